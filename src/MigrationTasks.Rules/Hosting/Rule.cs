using System.ComponentModel;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Hosting;

/// <summary>
/// One entry under <c>rules:</c>. A kind of rule is a subclass with a <see cref="RuleKindAttribute"/>. Instances are
/// shared between compilations and threads, so they keep no state of a run.
/// </summary>
internal abstract class Rule : RecipeElement, IChangeAuthor
{
    [Description("The rule's name in reports and in MigrationExcludeRules.")]
    public required string Id { get; init; }

    [Description("Why the code changes, in a sentence, for the report.")]
    public string? Reason { get; init; }

    [Description("An address where a person can read more.")]
    public string? Link { get; init; }

    /// <summary>Whether it still has work in a project that is on the new library. The analyzer runs these.</summary>
    public virtual bool AppliesAfterMigration => false;

    /// <summary>First, before any code is read: tells other rules what this one's keys say.</summary>
    public virtual void Publish(FactPublisher facts)
    {
    }

    /// <summary>Second, once for the whole solution: works out what no single file can tell.</summary>
    public virtual void Survey(SolutionScope solution)
    {
    }

    /// <summary>Last, for each project: resolves symbols, and registers callbacks unless they are absent.</summary>
    public abstract void Bind(RuleScope scope);
}

/// <summary>Names a kind of rule: the value of <c>kind:</c> in a recipe.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class RuleKindAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}
