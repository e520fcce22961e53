using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>Finds a name in the new library, which may spell it in another case or with other underscores: EC2 as Ec2, US_EAST as UsEast.</summary>
internal static class Spelling
{
    /// <summary>The visible members and nested types of that name; else those of the only name that is spelt alike.</summary>
    public static IReadOnlyList<ISymbol> Find(this INamespaceOrTypeSymbol container, string name)
    {
        INamespaceOrTypeSymbol[] owners = container is ITypeSymbol type ? [.. type.WithBases()] : [container];
        List<ISymbol> found = [.. owners.SelectMany(owner => owner.GetMembers(name)).Where(IsVisible)];
        if (found.Count == 0)
        {
            found = [.. owners.SelectMany(owner => owner.GetMembers()).Where(member => IsAlike(member.Name, name) && IsVisible(member))];
        }

        return found.TrueForAll(member => member.Name == found[0].Name) ? found : [];
    }

    /// <summary>The namespace or type at a dotted path.</summary>
    public static INamespaceOrTypeSymbol? Find(this Compilation compilation, IEnumerable<string> path) =>
        path.Aggregate((INamespaceOrTypeSymbol?)compilation.GlobalNamespace, (outer, part) => outer?.Find(part).OfType<INamespaceOrTypeSymbol>().FirstOrDefault());

    public static bool IsAlike(string first, string second) => first.Replace("_", "").Equals(second.Replace("_", ""), StringComparison.OrdinalIgnoreCase);

    private static bool IsVisible(ISymbol symbol) => symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;
}
