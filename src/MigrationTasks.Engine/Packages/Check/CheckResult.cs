using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.Check;

/// <param name="Findings">At most one for the project.</param>
/// <param name="ActiveFiles">What the analyzer needs.</param>
/// <param name="Inputs">Every recipe file that was read, so that a change to one runs the check again.</param>
internal sealed record CheckResult(
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<ActiveRecipeFile> ActiveFiles,
    IReadOnlyList<string> Inputs);

/// <param name="TargetFramework">As the project spells it.</param>
/// <param name="State"><c>Old</c> or <c>New</c> for a recipe's main file, else <c>Included</c>.</param>
/// <param name="Path">The full path.</param>
internal sealed record ActiveRecipeFile(string TargetFramework, string State, string Path);
