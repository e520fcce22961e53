namespace MigrationTasks.Rules.Symbols;

/// <summary>The new names that one rule gives to the old library's namespaces, types and members.</summary>
internal sealed record RenameTable(
    string RuleId,
    IReadOnlyDictionary<Wildcard, IReadOnlyList<Wildcard>> Namespaces,
    IReadOnlyDictionary<OldName, NewName> Types,
    IReadOnlyDictionary<OldName, NewName> Members)
{
    /// <summary>False if no type that is spelt so is renamed, which saves binding the name.</summary>
    public bool MayRenameType(string name) => Namespaces.Count > 0
        || Types.Keys.Any(type => type.Name.Matches(name) || type.Name.Matches(name + nameof(Attribute)));

    public bool MayRenameMember(string name) => Members.Keys.Any(member => member.Name.Matches(name));

    /// <summary>Where the types of an old namespace may have gone, each as its dotted parts.</summary>
    public IEnumerable<IReadOnlyList<string>> Destinations(string space)
    {
        var parts = space.Split('.');
        return from entry in Namespaces
               from length in Enumerable.Range(1, parts.Length).Reverse()
               from target in entry.Value
               let moved = entry.Key.Map(string.Join(".", parts.Take(length)), target)
               where moved is not null
               select (IReadOnlyList<string>)[.. moved.Split('.'), .. parts.Skip(length)];
    }
}
