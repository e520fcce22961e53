using System.ComponentModel;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Hosting;

/// <summary>A rule that can depend on what the rest of the solution uses.</summary>
internal abstract class ConditionalRule : Rule
{
    [Description("The rule applies only if the solution uses one of these types or members somewhere.")]
    public IReadOnlyList<SymbolName> IfUsed { get; init; } = [];

    [Description("The rule applies only if the solution uses none of these types or members.")]
    public IReadOnlyList<SymbolName> UnlessUsed { get; init; } = [];

    [Description("The rule applies only if the project's old version is so early that it lacks this symbol of the "
        + "new library.")]
    public NewSymbolName? IfOldLacks { get; init; }

    /// <summary>Searching the solution costs time, so ask only once there is a match.</summary>
    public bool Holds(RuleContext context)
    {
        if (IfOldLacks?.Resolve(context.Old).Count > 0)
        {
            return false;
        }

        var isWanted = IfUsed.Count == 0 || IfUsed.Any(context.Solution.Uses);
        return isWanted && !UnlessUsed.Any(context.Solution.Uses);
    }
}
