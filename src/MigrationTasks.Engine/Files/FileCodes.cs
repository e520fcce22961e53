using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Files;

internal static class FileCodes
{
    public static readonly DiagnosticCode Unreadable = new("MIG5001", Severity.Error,
        "A file cannot be read", "Restore the file or its permissions, and run again.");

    public static readonly DiagnosticCode TooLarge = new("MIG5002", Severity.Error,
        "A file is over the size limit", "Split the file, or take it out of the project while you migrate.");

    public static readonly DiagnosticCode CannotEncode = new("MIG5003", Severity.Error,
        "A file's encoding cannot hold an edit", "Save the file as UTF-8 and run again.");
}
