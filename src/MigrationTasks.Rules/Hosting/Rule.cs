using System.ComponentModel;

namespace MigrationTasks.Rules.Hosting;

/// <summary>
/// One entry under <c>rules:</c>. A kind of rule is a subclass with a <see cref="RuleKindAttribute"/>. Instances are shared
/// between compilations and threads, so state belongs in what <see cref="Bind"/> creates.
/// </summary>
internal abstract class Rule : RecipeElement
{
    [Description("The rule's name in reports and in MigrationExcludeRules.")]
    public required string Id { get; init; }

    [Description("Why the code changes, in a sentence, for the report.")]
    public string? Reason { get; init; }

    [Description("An address where a person can read more.")]
    public string? Link { get; init; }

    /// <summary>Whether it still has work in a project that is on the new library. The analyzer runs these.</summary>
    public virtual bool AppliesAfterMigration => false;

    /// <summary>Resolves symbols once for a compilation, and registers callbacks unless the symbols are absent.</summary>
    public abstract void Bind(RuleScope scope);
}

/// <summary>Names a kind of rule: the value of <c>kind:</c> in a recipe.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class RuleKindAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}
