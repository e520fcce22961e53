namespace MigrationTasks.Rules.Diagnostics;

internal static class AdviceCodes
{
    public static readonly DiagnosticCode Manual = new(
        "MIG3302",
        Severity.Warning,
        "This code needs a person's decision",
        "Do what the message says, then delete the TODO comment.");

    public static readonly DiagnosticCode SolutionNote = new(
        "MIG3303",
        Severity.Note,
        "The new library behaves differently across the solution",
        "Read the note, and check whether your deployment relies on the old behaviour.");

    public static readonly DiagnosticCode Review = new(
        "MIG3304",
        Severity.Note,
        "This code may behave differently",
        "Check whether the case in the message can arise here. Most often it cannot, so no TODO comment is written.");

    public static readonly DiagnosticCode Obsolete = new(
        "MIG3305",
        Severity.Note,
        "This code uses API that has become obsolete",
        "It still works. Follow the library's advice, or suppress the compiler's warning.");

    public static readonly DiagnosticCode Gone = new(
        "MIG3306",
        Severity.Warning,
        "This code uses API that the new library lacks",
        "Replace it as the message says; the code does not compile until then.");

    public static readonly DiagnosticCode Setting = new(
        "MIG3307",
        Severity.Warning,
        "A settings file holds a value whose meaning changes",
        "Change the line as the message says, also in copies outside the repository.");
}
