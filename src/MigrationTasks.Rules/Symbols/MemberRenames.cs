using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>What takes an old member's place.</summary>
/// <param name="Rule">The rule that says so.</param>
/// <param name="Overloads">The new members, all of one name and kind.</param>
/// <param name="Via">The members that lead to them from the old receiver.</param>
/// <param name="MovedTo">The other type that a static member now belongs to.</param>
internal sealed record MemberRename(RenameTable Rule, IReadOnlyList<ISymbol> Overloads, IReadOnlyList<ISymbol> Via, INamedTypeSymbol? MovedTo)
{
    public ISymbol Member => Overloads[0];

    /// <summary>The chain, without the last member's arguments.</summary>
    public string Text => string.Concat(Via.Select(step => step is IMethodSymbol ? $"{step.Name}()." : $"{step.Name}.")) + Member.Name;
}

/// <summary>Looks the old library's members up in the successors of their types, by all of a recipe's rename rules together.</summary>
internal sealed class MemberRenames(IReadOnlyList<RenameTable> rules, ApiDifference api, Compilation old, Compilation upgraded)
{
    private readonly ConcurrentDictionary<ISymbol, MemberRename?> renames = new(SymbolEqualityComparer.Default);

    /// <summary>Null if the member keeps its name, or has no successor. The user's overrides and implementations follow the library's member.</summary>
    public MemberRename? Of(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.ReducedExtension or MethodKind.ExplicitInterfaceImplementation } or IPropertySymbol or IFieldSymbol or IEventSymbol
            ? member.Definition().WithInherited().Where(api.IsOld).Select(declared => renames.GetOrAdd(declared.OriginalDefinition, Find)).FirstOrDefault(rename => rename is not null)
            : null;

    private MemberRename? Find(ISymbol member)
    {
        var entries = rules.SelectMany(rule => rule.Members.Where(entry => entry.Key.Matches(member, old)).Select(entry => (Rule: rule, From: entry.Key, To: entry.Value))).ToList();
        var owner = entries.Count == 0 ? null : api.Successor(member.ContainingType) as ITypeSymbol;
        var isGone = owner?.Find(member.Name).Any(namesake => namesake.Name == member.Name && namesake is IMethodSymbol == member is IMethodSymbol) != true;
        return entries.Where(entry => entry.From.Symbol is not null || isGone).OrderBy(entry => entry.From.Symbol is null)
            .Select(entry => Resolve(entry.Rule, member, owner, entry.To.Path, entry.From.Name.Map(member.Name, entry.To.Name)!))
            .FirstOrDefault(rename => rename is not null);
    }

    private MemberRename? Resolve(RenameTable rule, ISymbol member, ITypeSymbol? owner, IReadOnlyList<string> path, string name)
    {
        var movedTo = member.IsStatic ? upgraded.Find(path) as INamedTypeSymbol : null;
        var via = new List<ISymbol>();
        foreach (var step in movedTo is null ? path : [])
        {
            var next = owner?.Find(step).FirstOrDefault(IsValue);
            via.AddRange(next is null ? [] : [next]);
            owner = next?.ValueType();
        }

        var overloads = ((movedTo ?? owner)?.Find(name) ?? [])
            .Where(candidate => candidate is not ITypeSymbol && (via.Count > 0 || candidate.IsStatic == member.IsStatic))
            .Where(candidate => candidate is IMethodSymbol == member is IMethodSymbol || (IsValue(candidate) && IsValue(member))).ToList();
        return overloads.Count == 0 ? null : new(rule, overloads, via, movedTo);
    }

    private static bool IsValue(ISymbol member) => member is IFieldSymbol or IPropertySymbol { IsIndexer: false } or IMethodSymbol { Parameters: [], Arity: 0, ReturnsVoid: false };
}
