using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

using System.Collections.Concurrent;
/// <summary>What takes an old member's place.</summary>
/// <param name="RuleId">The rule that says so.</param>
/// <param name="Overloads">The new members, all of one name and kind.</param>
/// <param name="Via">The members that lead to them from the old receiver.</param>
/// <param name="MovedTo">The other type that a static member now belongs to.</param>
internal sealed record MemberRename(
    string RuleId, IReadOnlyList<ISymbol> Overloads, IReadOnlyList<ISymbol> Via, INamedTypeSymbol? MovedTo)
{
    public ISymbol Member => Overloads[0];

    /// <summary>The chain, without the last member's arguments.</summary>
    public string Text => string.Concat(Via.Select(step => $"{step.Name}{Parentheses(step)}.")) + Member.Name;

    /// <summary>How a message names it.</summary>
    public string Description => (MovedTo is null ? "" : $"{MovedTo.Name}.") + Text + Parentheses(Member);

    /// <summary>Whether the new member is found on the same receiver or type as the old one.</summary>
    public bool StaysInPlace => Via.Count == 0 && MovedTo is null;

    /// <summary>Whether nothing but the old member's name changes.</summary>
    public bool OnlyRenames(ISymbol old) => StaysInPlace && Member.IsUsedLike(old);

    private static string Parentheses(ISymbol member) => member is IMethodSymbol ? "()" : "";
}

/// <summary>Looks old members up in the successors of their types, by all of a recipe's renames together.</summary>
internal sealed class MemberRenames(
    IReadOnlyList<RenameTable> tables, ApiDifference api, Compilation old, Compilation upgraded)
{
    private readonly ConcurrentDictionary<ISymbol, MemberRename?> renames = new(SymbolEqualityComparer.Default);

    /// <summary>
    /// Null if the member keeps its name, or has no successor. The user's overrides and implementations follow the
    /// library's member.
    /// </summary>
    public MemberRename? Of(ISymbol member)
    {
        if (!CanBeRenamed(member))
        {
            return null;
        }

        return member.Definition().WithInherited()
            .Where(api.IsOld)
            .Select(declared => renames.GetOrAdd(declared.OriginalDefinition, Find))
            .FirstOrDefault(rename => rename is not null);
    }

    private static bool CanBeRenamed(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: var kind } =>
            kind is MethodKind.Ordinary or MethodKind.ReducedExtension or MethodKind.ExplicitInterfaceImplementation,
        _ => member is IPropertySymbol or IFieldSymbol or IEventSymbol,
    };

    /// <summary>Whether it gives a value without being given anything.</summary>
    private static bool IsValue(ISymbol member) => member is IFieldSymbol
        or IPropertySymbol { IsIndexer: false }
        or IMethodSymbol { Parameters: [], Arity: 0, ReturnsVoid: false };

    private static bool HasNamesake(ITypeSymbol owner, ISymbol member) =>
        owner.Find(member.Name).Any(other => other.Name == member.Name && other.IsUsedLike(member));

    private static bool CanStandFor(ISymbol candidate, ISymbol member) =>
        candidate is not ITypeSymbol && (candidate.IsUsedLike(member) || (IsValue(candidate) && IsValue(member)));

    /// <summary>The members of these names, each in the type of the one before; null if one is missing.</summary>
    private static List<ISymbol>? Chain(ITypeSymbol? start, IReadOnlyList<string> names)
    {
        var chain = new List<ISymbol>();
        var owner = start;
        foreach (var name in names)
        {
            if (owner?.Find(name).FirstOrDefault(IsValue) is not { } step)
            {
                return null;
            }

            chain.Add(step);
            owner = step.ValueType();
        }

        return chain;
    }

    private MemberRename? Find(ISymbol member)
    {
        var candidates = Candidates(member).ToList();
        if (candidates.Count == 0)
        {
            return null;
        }

        // A full name always applies, and comes first. A pattern applies only where the old name is gone.
        var owner = api.Successor(member.ContainingType) as ITypeSymbol;
        var isGone = owner is null || !HasNamesake(owner, member);
        return candidates.Where(candidate => candidate.IsByFullName || isGone)
            .OrderByDescending(candidate => candidate.IsByFullName)
            .Select(candidate => Resolve(candidate, member, owner))
            .FirstOrDefault(rename => rename is not null);
    }

    private IEnumerable<Candidate> Candidates(ISymbol member) =>
        from table in tables
        from entry in table.Members
        where entry.Key.Matches(member, old)
        let name = entry.Key.Name.Map(member.Name, entry.Value.Name)
        select new Candidate(table.RuleId, entry.Key.IsFullName, entry.Value.Path, name);

    private MemberRename? Resolve(Candidate candidate, ISymbol member, ITypeSymbol? owner)
    {
        // For a static member the path may name a type. Otherwise it is a chain of members.
        var movedTo = member.IsStatic ? upgraded.Find(candidate.Path) as INamedTypeSymbol : null;
        var via = movedTo is null ? Chain(owner, candidate.Path) : [];
        if (via is null)
        {
            return null;
        }

        var home = via is [.., var last] ? last.ValueType() : movedTo ?? owner;
        var overloads = (home?.Find(candidate.Name) ?? [])
            .Where(found => via.Count > 0 || found.IsStatic == member.IsStatic)
            .Where(found => CanStandFor(found, member))
            .ToList();
        return overloads.Count == 0 ? null : new(candidate.RuleId, overloads, via, movedTo);
    }

    /// <summary>A name that the new library may have for the member.</summary>
    private sealed record Candidate(string RuleId, bool IsByFullName, IReadOnlyList<string> Path, string Name);
}
