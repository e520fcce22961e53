using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.BuildAndTest;

internal static class VerificationCodes
{
    public static readonly DiagnosticCode NewError = new("MIG5301", Severity.Error,
        "Your build has an error that it did not have before the apply",
        "Fix it by hand, starting from the edits that the message names.");

    public static readonly DiagnosticCode TestFails = new("MIG5302", Severity.Error,
        "A test fails that did not fail before the apply",
        "Read the edits that the message names, and correct the code or the test.");

    public static readonly DiagnosticCode TestVanished = new("MIG5303", Severity.Error,
        "A test that passed before the apply no longer runs",
        "Run `dotnet test` on its project, and see whether it is skipped, is not found, or follows a crash.");

    public static readonly DiagnosticCode Unverified = new("MIG5304", Severity.Warning,
        "Something could not be built, run or compared",
        "Check it by hand. Or undo, remove the cause, and apply again.");

    public static readonly DiagnosticCode OldFailure = new("MIG5305", Severity.Note,
        "An error or a failing test was there before the apply too",
        "Nothing, as far as the migration goes.");

    public static readonly DiagnosticCode Failed = new("MIG5306", Severity.Error,
        "The apply broke your build or your tests",
        "Fix the failures reported, or undo the apply. With `MigrationStrict` it is undone already.");
}
