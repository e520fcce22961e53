using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>The type that takes an old one's place under another full name, and the rule that says so.</summary>
internal sealed record TypeRename(RenameTable Rule, INamedTypeSymbol Type);

/// <summary>Looks the old library's types up in the new compilation, by all of a recipe's rename rules together.</summary>
internal sealed class TypeRenames(IReadOnlyList<RenameTable> rules, ApiDifference api, Compilation old, Compilation upgraded)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, TypeRename?> renames = new(SymbolEqualityComparer.Default);

    /// <summary>Null if the type keeps its name, or has no successor.</summary>
    public TypeRename? Of(INamedTypeSymbol type) => rules.Count > 0 && api.IsOld(type) ? renames.GetOrAdd(type.OriginalDefinition, Find) : null;

    /// <summary>False if no type that is spelt so has been renamed, which saves binding the name.</summary>
    public bool MayRename(string name) => rules.Any(rule => rule.MayRenameType(name));

    /// <summary>The type that has the same full name in the new compilation, where the old library may be present too.</summary>
    public INamedTypeSymbol? Namesake(INamedTypeSymbol type) => (api.Successor(type.ContainingSymbol) as INamespaceOrTypeSymbol)?.GetTypeMembers(type.Name, type.Arity)
        .Where(candidate => candidate.DeclaredAccessibility == Accessibility.Public || type.DeclaredAccessibility != Accessibility.Public)
        .OrderByDescending(candidate => candidate.ContainingAssembly.Name == type.ContainingAssembly?.Name)
        .FirstOrDefault();

    private TypeRename? Find(INamedTypeSymbol type)
    {
        var entries = rules.SelectMany(rule => rule.Types.Where(entry => entry.Key.Matches(type, old))
            .Select(entry => new Entry(rule, entry.Key.Symbol is not null, entry.Value.Path, entry.Key.Name.Map(type.Name, entry.Value.Name)!))).ToList();
        var moves = type.ContainingType is null ? rules.SelectMany(rule => rule.Destinations(type.ContainingNamespace.FullName()).Select(path => new Entry(rule, false, path, type.Name))).ToList() : [];
        var homes = moves.Select(move => upgraded.Find(move.Path)).Append(api.Successor(type.ContainingSymbol) as INamespaceOrTypeSymbol).ToList();
        var guesses = api.IsNew(Namesake(type)) ? moves : moves.Concat(entries);
        var found = entries.Where(entry => entry.IsTable).Concat(guesses)
            .SelectMany(entry => (entry.Path.Count > 0 ? [upgraded.Find(entry.Path)] : homes).SelectMany(home => home?.Find(entry.Name) ?? [])
                .OfType<INamedTypeSymbol>().Where(candidate => candidate.Arity == type.Arity).Select(candidate => new TypeRename(entry.Rule, candidate)))
            .FirstOrDefault();
        return found?.Type.FullName() == type.FullName() ? null : found;
    }

    private sealed record Entry(RenameTable Rule, bool IsTable, IReadOnlyList<string> Path, string Name);
}
