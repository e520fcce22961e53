using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.Check;

internal static class CheckCodes
{
    public static readonly DiagnosticCode OldPackage = new("MIG4001", Severity.Warning,
        "A project is still on an old package",
        "Run `MigrateDryRun`, then `MigrateApply`. To put it off, " +
        "add the code to `NoWarn` or set `MigrationCheck=off`.");
}
