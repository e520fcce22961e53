using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>What types and members inherit, override and implement.</summary>
internal static class Inheritance
{
    /// <summary>The type, then what it inherits members from.</summary>
    public static IEnumerable<ITypeSymbol> WithBases(this ITypeSymbol type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }

        if (type.TypeKind == TypeKind.Interface)
        {
            foreach (var inherited in type.AllInterfaces)
            {
                yield return inherited;
            }
        }
    }

    /// <summary>The member, then every member that it overrides or implements.</summary>
    public static IEnumerable<ISymbol> WithInherited(this ISymbol member)
    {
        for (var current = member; current is not null; current = Overridden(current))
        {
            yield return current;
            foreach (var implemented in Implemented(current))
            {
                yield return implemented;
            }
        }
    }

    public static bool CanBeOverridden(this ISymbol member) =>
        member.IsVirtual || member.IsAbstract || member is { IsOverride: true, IsSealed: false };

    /// <summary>An explicit implementation is named after its interface too; this is the name without that.</summary>
    public static string PlainName(this ISymbol member) => member.Name.Substring(member.Name.LastIndexOf('.') + 1);

    private static ISymbol? Overridden(ISymbol member) => member switch
    {
        IMethodSymbol method => method.OverriddenMethod,
        IPropertySymbol property => property.OverriddenProperty,
        IEventSymbol @event => @event.OverriddenEvent,
        _ => null,
    };

    private static IEnumerable<ISymbol> Implemented(ISymbol member)
    {
        if (member is not (IMethodSymbol or IPropertySymbol or IEventSymbol) || member.ContainingType is not { } owner)
        {
            return [];
        }

        var name = member.PlainName();
        return owner.AllInterfaces
            .SelectMany(contract => contract.GetMembers(name))
            .Where(declared => member.Is(owner.FindImplementationForInterfaceMember(declared)));
    }
}
