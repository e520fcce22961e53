using System.ComponentModel;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Recipes;

/// <summary>Says what becomes of old packages: a new version or id, a split, an addition or a removal.</summary>
internal sealed class PackageRule : RecipeElement
{
    [Description("The old package's id; * stands for any text.")]
    public required Wildcard From { get; init; }

    [Description("The NuGet range of its versions that count as old. Default: all that are below 'version', or all "
        + "if the id changes.")]
    public string? FromVersions { get; init; }

    [Description("The new package's id; * repeats what it matched in 'from'. Default: the same id.")]
    public Wildcard? To { get; init; }

    [Description("Old ids whose successor does not follow the pattern in 'to', each with its new id.")]
    public IReadOnlyDictionary<string, string> Except { get; init; } = new Dictionary<string, string>();

    [Description("Old namespaces, each with the package that takes over it and those below it. Only packages that "
        + "the code needs are added. The old package stays while the code uses a namespace that is not listed.")]
    public IReadOnlyDictionary<string, string> Split { get; init; } = new Dictionary<string, string>();

    [Description("A package to add, beside the successor, where the code uses one of 'ifUsed' and nothing else "
        + "provides it.")]
    public string? Add { get; init; }

    [Description("For 'add': full names of old types or members; * stands for any text.")]
    public IReadOnlyList<Wildcard> IfUsed { get; init; } = [];

    [Description("Whether the old package goes with no successor. Default: false.")]
    public bool Remove { get; init; }

    [Description("Full names of old types or members. While the code uses one, the old package stays beside its "
        + "successor.")]
    public IReadOnlyList<Wildcard> KeepIfUsed { get; init; } = [];

    [Description("The NuGet range in which the newest stable version is chosen. Required, except with 'remove'.")]
    public string? Version { get; init; }

    [Description("The lowest version of a target framework that the new packages support, such as net472, where "
        + "NuGet would accept a lower one.")]
    public IReadOnlyList<string> MinimumFrameworks { get; init; } = [];

    [Description("Ids of packages that do not work with the new one, each with why and what to do. A project that "
        + "would have both stops the run, unless MigrationAcceptPackages names the package.")]
    public IReadOnlyDictionary<string, string> ConflictsWith { get; init; } = new Dictionary<string, string>();

    [Description("What to warn of for each other package that depends on the old one, and so keeps it beside its "
        + "successor. Default: no warning.")]
    public string? DependentsWarning { get; init; }

    /// <summary>Whether the rule maps each old package to exactly one new one.</summary>
    public bool IsOneToOne => Add is null && Split.Count == 0 && !Remove;

    /// <summary>The one successor of an id that <see cref="From"/> matches, if the rule has one.</summary>
    public string? Successor(string id)
    {
        if (!IsOneToOne)
        {
            return null;
        }

        var exception = Except.FirstOrDefault(pair => pair.Key.Equals(id, StringComparison.OrdinalIgnoreCase)).Value;
        return exception ?? (To is null ? id : From.Map(id, To, ignoreCase: true));
    }

    /// <summary>Whether the id is one of the new library's.</summary>
    public bool LeadsTo(string id) => IsOneToOne
        ? (To ?? From).Matches(id, ignoreCase: true) || Except.Values.Contains(id, StringComparer.OrdinalIgnoreCase)
        : Split.Values.Contains(id, StringComparer.OrdinalIgnoreCase);

    public override void Validate()
    {
        bool[] forms = [To is not null || Except.Count > 0, Split.Count > 0, Add is not null, Remove];
        Require(
            forms.Count(isGiven => isGiven) <= 1,
            "A package rule takes only one of 'to' (with 'except'), 'split', 'add' and 'remove'.");
        Require(!Remove || Version is null, "A rule with 'remove' takes no 'version'.");
        Require(Remove || Version is not null, "The package rule needs a 'version' range, such as \"[2.0,3.0)\".");
        Require(Add is null == (IfUsed.Count == 0), "'add' and 'ifUsed' go together.");
        Require(
            KeepIfUsed.Count == 0 || To is not null || Split.Count > 0 || Remove,
            "'keepIfUsed' needs 'to', 'split' or 'remove': two versions of one id cannot be kept side by side.");
        Require(
            DependentsWarning is null || To is not null || Split.Count > 0,
            "'dependentsWarning' needs 'to' or 'split': two versions of one id cannot be kept side by side.");
        Require(To is null || To.Stars <= From.Stars, "'to' has more * than 'from'.");
        foreach (var id in Except.Keys)
        {
            Require(From.Matches(id, ignoreCase: true), $"'{id}' in 'except' does not match '{From}'.");
        }
    }

    private void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw Invalid(message);
        }
    }
}
