using System.ComponentModel;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Reports;

[RuleKind("settings-file")]
[Description("Replaces or reports text in files that are not C#, in each project's folder and the folders directly "
    + "in it.")]
internal sealed class SettingsFileRule : ConditionalRule
{
    [Description("The files' names; * stands for any text.")]
    public required IReadOnlyList<Wildcard> Files { get; init; }

    [Description("A .NET regular expression. A match that overlaps one of an earlier rule is passed over.")]
    public required TextPattern Find { get; init; }

    [Description("What each match becomes. Default: it stays, and is reported.")]
    public string? Replace { get; init; }

    [Description("What changed and what to do, in a sentence or two.")]
    public required string Message { get; init; }

    /// <summary>Rules read no files, so the engine runs this kind itself.</summary>
    public override void Bind(RuleScope scope)
    {
    }
}
