using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

using System.Collections.Concurrent;
/// <summary>The type that takes an old one's place under another full name, and the rule that says so.</summary>
internal sealed record TypeRename(string RuleId, INamedTypeSymbol Type);

/// <summary>Looks the old library's types up in the new compilation, by all of a recipe's renames together.</summary>
internal sealed class TypeRenames(
    IReadOnlyList<RenameTable> tables, ApiDifference api, Compilation old, Compilation upgraded)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, TypeRename?> renames = new(SymbolEqualityComparer.Default);

    /// <summary>Null if the type keeps its name, or has no successor.</summary>
    public TypeRename? Of(INamedTypeSymbol type) =>
        tables.Count > 0 && api.IsOld(type) ? renames.GetOrAdd(type.OriginalDefinition, Find) : null;

    /// <summary>False if no type that is spelt so has been renamed, which saves binding the name.</summary>
    public bool MayRename(string name) => tables.Any(table => table.MayRenameType(name));

    /// <summary>The type of the same full name in the new compilation, which may have the old library too.</summary>
    public INamedTypeSymbol? Namesake(INamedTypeSymbol type) => NewContainer(type)?
        .GetTypeMembers(type.Name, type.Arity)
        .Where(candidate => candidate.IsPublic() || !type.IsPublic())
        .OrderByDescending(candidate => candidate.ContainingAssembly.Name == type.ContainingAssembly?.Name)
        .FirstOrDefault();

    private static IEnumerable<TypeRename> Resolve(
        Candidate candidate, int arity, IEnumerable<INamespaceOrTypeSymbol?> homes) => homes
        .SelectMany(home => home?.Find(candidate.Name) ?? [])
        .OfType<INamedTypeSymbol>()
        .Where(found => found.Arity == arity)
        .Select(found => new TypeRename(candidate.RuleId, found));

    private INamespaceOrTypeSymbol? NewContainer(INamedTypeSymbol type) =>
        api.Successor(type.ContainingSymbol) as INamespaceOrTypeSymbol;

    private TypeRename? Find(INamedTypeSymbol type)
    {
        var moves = Moves(type).ToList();
        var candidates = NewNames(type, byFullName: true).Concat(moves);

        // A pattern applies only where the old name is gone.
        if (!api.IsNew(Namesake(type)))
        {
            candidates = candidates.Concat(NewNames(type, byFullName: false));
        }

        // A new name without a path is looked for wherever the namespace went, and then where the type was.
        var homes = moves.Select(move => upgraded.Find(move.Path)).Append(NewContainer(type)).ToList();
        var found = candidates
            .SelectMany(next => Resolve(next, type.Arity, next.Path.Count > 0 ? [upgraded.Find(next.Path)] : homes))
            .FirstOrDefault();
        return found?.Type.FullName() == type.FullName() ? null : found;
    }

    /// <summary>What the entries under <c>types</c> make of it.</summary>
    private IEnumerable<Candidate> NewNames(INamedTypeSymbol type, bool byFullName) =>
        from table in tables
        from entry in table.Types
        where entry.Key.IsFullName == byFullName && entry.Key.Matches(type, old)
        select new Candidate(table.RuleId, entry.Value.Path, entry.Key.Name.Map(type.Name, entry.Value.Name)!);

    /// <summary>What the entries under <c>namespaces</c> make of it. A nested type follows its outer one.</summary>
    private IEnumerable<Candidate> Moves(INamedTypeSymbol type) =>
        from table in tables
        where type.ContainingType is null
        from path in table.Destinations(type.ContainingNamespace.FullName())
        select new Candidate(table.RuleId, path, type.Name);

    /// <summary>A name that the new library may have for the type.</summary>
    private sealed record Candidate(string RuleId, IReadOnlyList<string> Path, string Name);
}
