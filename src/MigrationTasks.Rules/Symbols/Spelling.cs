using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>
/// Finds a name in the new library, which may spell it in another case or with other underscores: EC2 as Ec2, US_EAST
/// as UsEast.
/// </summary>
internal static class Spelling
{
    /// <summary>The visible members and nested types of that name, else of the only name that is spelt alike.</summary>
    public static IReadOnlyList<ISymbol> Find(this INamespaceOrTypeSymbol container, string name)
    {
        INamespaceOrTypeSymbol[] owners = container is ITypeSymbol type ? [.. type.WithBases()] : [container];
        var exact = owners.SelectMany(owner => owner.GetMembers(name)).Where(IsVisible).ToList();
        if (exact.Count > 0)
        {
            return exact;
        }

        var alike = owners.SelectMany(owner => owner.GetMembers())
            .Where(member => IsAlike(member.Name, name) && IsVisible(member))
            .ToList();
        return alike.TrueForAll(member => member.Name == alike[0].Name) ? alike : [];
    }

    /// <summary>The namespace or type at a dotted path.</summary>
    public static INamespaceOrTypeSymbol? Find(this Compilation compilation, IEnumerable<string> path)
    {
        INamespaceOrTypeSymbol? found = compilation.GlobalNamespace;
        foreach (var part in path)
        {
            found = found?.Find(part).OfType<INamespaceOrTypeSymbol>().FirstOrDefault();
        }

        return found;
    }

    public static bool IsAlike(string first, string second) =>
        first.Replace("_", "").Equals(second.Replace("_", ""), StringComparison.OrdinalIgnoreCase);

    private static bool IsVisible(ISymbol symbol) => symbol.DeclaredAccessibility
        is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;
}
