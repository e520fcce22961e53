using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Write;

internal static class WriteCodes
{
    public static readonly DiagnosticCode Busy = new("MIG5101", Severity.Error,
        "Another apply or undo is running in this repository",
        "Wait for it to end, then run again.");

    public static readonly DiagnosticCode NotWritable = new("MIG5102", Severity.Error,
        "A file that must change cannot be written",
        "Make it writable, or close the program that holds it, and run again.");

    public static readonly DiagnosticCode ChangedSincePlanned = new("MIG5103", Severity.Error,
        "A file changed while the migration was running",
        "Run again, so that the plan takes the change in.");

    public static readonly DiagnosticCode ChangedSinceApplied = new("MIG5104", Severity.Error,
        "Undo would overwrite later work",
        "Set that work aside (commit or stash it, and put the file back as the apply left it), "
        + "or revert with version control.");

    public static readonly DiagnosticCode WriteFailed = new("MIG5105", Severity.Error,
        "A write failed, and no file was left changed",
        "Free disk space or correct the permissions, and run again.");

    public static readonly DiagnosticCode RollbackFailed = new("MIG5106", Severity.Error,
        "Files that were already written could not be put back",
        "Remove the cause and run any dry run, apply or undo: it restores them from the journal first.");

    public static readonly DiagnosticCode Recovered = new("MIG5107", Severity.Note,
        "An interrupted apply or undo was rolled back",
        "Nothing: the files are as they were before it started.");

    public static readonly DiagnosticCode EditedSinceInterrupted = new("MIG5108", Severity.Warning,
        "A file was edited after an interrupted run, and was not rolled back",
        "Compare it with the copy that the message names; it may hold part of the migration.");

    public static readonly DiagnosticCode UnreadableJournal = new("MIG5109", Severity.Error,
        "The journal is damaged, or from a newer version",
        "Use the version of MigrationTasks that wrote it, "
        + "or restore the files from version control and delete the journal.");

    public static readonly DiagnosticCode OutsideRoot = new("MIG5110", Severity.Error,
        "A file that must change lies outside the repository",
        "Exclude it, or move it into the repository.");
}
