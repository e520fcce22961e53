using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>Compares an old type with a new one. Each compilation has its own symbols, so names decide.</summary>
internal static class TypeCompatibility
{
    /// <summary>
    /// Whether a value that had the first type is the same thing under the second: the type is the same, renamed,
    /// derived from it, or one of its own bases or interfaces.
    /// </summary>
    public static bool IsSameKindOfValue(this ApiDifference api, ITypeSymbol? before, ITypeSymbol? after)
    {
        if (before is null or ITypeParameterSymbol || after is null or ITypeParameterSymbol or IErrorTypeSymbol)
        {
            return true;
        }

        if (before is IArrayTypeSymbol array && after is IArrayTypeSymbol newArray)
        {
            return array.Rank == newArray.Rank && api.IsSameKindOfValue(array.ElementType, newArray.ElementType);
        }

        if (api.AreNamesakes(before, after))
        {
            return true;
        }

        var successor = api.Successor(before) as ITypeSymbol ?? before;
        return Supertypes(after).Any(inherited => api.AreNamesakes(before, inherited))
            || Supertypes(successor).Any(inherited => api.AreNamesakes(inherited, after));
    }

    /// <summary>That a struct is boxed, or that two things are both objects, makes them no more alike.</summary>
    private static IEnumerable<ITypeSymbol> Supertypes(ITypeSymbol type) => type.IsValueType
        ? []
        : type.WithBases().Concat(type.AllInterfaces).Where(other => other.SpecialType != SpecialType.System_Object);

    private static bool AreNamesakes(this ApiDifference api, ITypeSymbol before, ITypeSymbol after)
    {
        if (before is not INamedTypeSymbol old || after is not INamedTypeSymbol now)
        {
            return before is IDynamicTypeSymbol && after is IDynamicTypeSymbol;
        }

        var name = (api.TypeRenames.Of(old)?.Type ?? old).FullName();
        return (now.FullName() == name || now.FullName() == old.FullName())
            && old.Arity == now.Arity
            && old.TypeArguments.Zip(now.TypeArguments, api.IsSameKindOfValue).All(same => same);
    }
}
