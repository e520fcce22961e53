using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

internal static class ObjectGraphs
{
    /// <summary>The public properties that a serializer or a mapper finds from a type, nearest first. The framework's own are left out.</summary>
    public static IEnumerable<IPropertySymbol> ReachableProperties(this ITypeSymbol? root)
    {
        var opened = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Queue<ITypeSymbol?>([root]);
        while (pending.Count > 0)
        {
            var type = pending.Dequeue();
            if (type is IArrayTypeSymbol array)
            {
                pending.Enqueue(array.ElementType);
            }
            else if (type is INamedTypeSymbol named)
            {
                named.TypeArguments.ToList().ForEach(pending.Enqueue);
                foreach (var property in named.WithBases().Where(owner => !IsFramework(owner) && opened.Add(owner.OriginalDefinition)).SelectMany(PublicProperties))
                {
                    pending.Enqueue(property.Type);
                    yield return property;
                }
            }
        }
    }

    private static bool IsFramework(ITypeSymbol type) => type.FullName().StartsWith("System.", StringComparison.Ordinal);

    private static IEnumerable<IPropertySymbol> PublicProperties(ITypeSymbol type) =>
        type.GetMembers().OfType<IPropertySymbol>().Where(property => property is { IsStatic: false, DeclaredAccessibility: Accessibility.Public });
}
