using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>What code that works by reflection, such as a serializer or a mapper, finds in an object.</summary>
internal static class ObjectGraphs
{
    /// <summary>The public properties that it finds from a type, nearest first, without the platform's own.</summary>
    public static IEnumerable<IPropertySymbol> ReachableProperties(this ITypeSymbol? root)
    {
        var opened = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Queue<ITypeSymbol?>([root]);
        while (pending.Count > 0)
        {
            var type = pending.Dequeue();
            foreach (var item in type.ItemTypes())
            {
                pending.Enqueue(item);
            }

            var owners = (type as INamedTypeSymbol)?.WithBases() ?? [];
            var unopened = owners.Where(owner => !owner.IsOfPlatform() && opened.Add(owner.OriginalDefinition));
            foreach (var property in unopened.SelectMany(PublicProperties))
            {
                pending.Enqueue(property.Type);
                yield return property;
            }
        }
    }

    /// <summary>An array's element type, or a generic type's arguments.</summary>
    public static IEnumerable<ITypeSymbol> ItemTypes(this ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol named => named.TypeArguments.AsEnumerable(),
        _ => [],
    };

    private static IEnumerable<IPropertySymbol> PublicProperties(ITypeSymbol type) => type.GetMembers()
        .OfType<IPropertySymbol>()
        .Where(property => property is { IsStatic: false, DeclaredAccessibility: Accessibility.Public });
}
