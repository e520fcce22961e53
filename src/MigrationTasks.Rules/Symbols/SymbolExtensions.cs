using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

internal static class SymbolExtensions
{
    /// <summary>Dotted, without type arguments or parameters; the same in both compilations.</summary>
    public static string FullName(this ISymbol symbol) => symbol.ContainingSymbol is null or IModuleSymbol or INamespaceSymbol { IsGlobalNamespace: true }
        ? symbol.Name
        : $"{symbol.ContainingSymbol.FullName()}.{symbol.Name}";

    /// <summary>The declaration behind a constructed generic or a reduced extension method.</summary>
    public static ISymbol Definition(this ISymbol symbol) => ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;

    public static int Arity(this ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type => type.Arity,
        IMethodSymbol method => method.Arity,
        _ => 0,
    };

    public static IReadOnlyList<IParameterSymbol> Parameters(this ISymbol symbol) => symbol switch
    {
        IMethodSymbol method => method.Parameters,
        IPropertySymbol property => property.Parameters,
        _ => Array.Empty<IParameterSymbol>(),
    };

    /// <summary>The type of the value that the symbol holds or returns.</summary>
    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        IPropertySymbol property => property.Type,
        IFieldSymbol field => field.Type,
        IMethodSymbol method => method.ReturnType,
        IEventSymbol @event => @event.Type,
        ILocalSymbol local => local.Type,
        IParameterSymbol parameter => parameter.Type,
        _ => null,
    };

    /// <summary>The <c>T</c> of a <c>Nullable&lt;T&gt;</c>; null for any other type.</summary>
    public static ITypeSymbol? NullableUnderlyingType(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0] : null;

    /// <summary>The type, then what it inherits members from.</summary>
    public static IEnumerable<ITypeSymbol> WithBases(this ITypeSymbol type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }

        foreach (var inherited in type.AllInterfaces.Where(_ => type.TypeKind == TypeKind.Interface))
        {
            yield return inherited;
        }
    }

    /// <summary>The member, then every member that it overrides or implements.</summary>
    public static IEnumerable<ISymbol> WithInherited(this ISymbol member)
    {
        for (var current = member; current is not null; current = current.Overridden())
        {
            yield return current;
            foreach (var implemented in current.Implemented())
            {
                yield return implemented;
            }
        }
    }

    /// <summary>Every type in the namespace or type, at any depth.</summary>
    public static IEnumerable<INamedTypeSymbol> AllTypes(this INamespaceOrTypeSymbol container)
    {
        var own = container.GetTypeMembers();
        var inner = container is INamespaceSymbol space ? space.GetNamespaceMembers().SelectMany(AllTypes) : [];
        return own.Concat(own.SelectMany(AllTypes)).Concat(inner);
    }

    public static bool Is(this ISymbol? symbol, ISymbol? other) => symbol is not null && SymbolEqualityComparer.Default.Equals(symbol, other);

    private static ISymbol? Overridden(this ISymbol member) => member switch
    {
        IMethodSymbol method => method.OverriddenMethod,
        IPropertySymbol property => property.OverriddenProperty,
        IEventSymbol @event => @event.OverriddenEvent,
        _ => null,
    };

    private static IEnumerable<ISymbol> Implemented(this ISymbol member)
    {
        if (member is not (IMethodSymbol or IPropertySymbol or IEventSymbol) || member.ContainingType is not { } owner)
        {
            return [];
        }

        // An explicit implementation is named after its interface too.
        var name = member.Name.Substring(member.Name.LastIndexOf('.') + 1);
        return owner.AllInterfaces.SelectMany(contract => contract.GetMembers(name))
            .Where(declared => member.Is(owner.FindImplementationForInterfaceMember(declared)));
    }
}
