using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.Edits;

internal static class LeftOutCodes
{
    public static readonly DiagnosticCode StaleLockFile = new("MIG5401", Severity.Warning,
        "The lock file of a project that is not migrated will be out of date",
        "After the apply, run `dotnet restore --force-evaluate` without locked mode, and commit the lock file.");

    public static readonly DiagnosticCode Conflict = new("MIG5402", Severity.Warning,
        "A project that is not migrated would have both the old and the new library",
        "Update its packages and its code by hand in the same change.");
}
