namespace MigrationTasks.Rules.Diagnostics;

internal static class ShapeCodes
{
    public static readonly DiagnosticCode Shared = new(
        "MIG3411",
        Severity.Warning,
        "Code changes an object that is now immutable, and may be shared",
        "Build a changed copy, and hand it to everything that holds the object.");

    public static readonly DiagnosticCode NotBuildable = new(
        "MIG3412",
        Severity.Warning,
        "This code cannot be moved to a builder as it is",
        "Write the builder by hand; the message names the setting that is in the way.");

    public static readonly DiagnosticCode NotAdaptable = new(
        "MIG3413",
        Severity.Warning,
        "A value has changed its type or meaning, and cannot be converted here",
        "Put the value in a variable, and convert or test it as the message says.");

    public static readonly DiagnosticCode HandedOn = new(
        "MIG3414",
        Severity.Note,
        "A collection that was null when absent is handed on, and arrives empty",
        "If the code that gets it tests for null, pass null where the flag is false.");
}
