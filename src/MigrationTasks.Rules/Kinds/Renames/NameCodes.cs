using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Kinds.Renames;

internal static class NameCodes
{
    public static readonly DiagnosticCode DoesNotFit = new("MIG3401", Severity.Warning,
        "A member's new form does not fit here",
        "Use the member that the message names by hand; an override or a method group needs code around it.");

    public static readonly DiagnosticCode NameAsText = new("MIG3402", Severity.Note,
        "A renamed name gives other text, in `nameof` or as an enum's constant",
        "If the text is stored or compared, keep the old name in a string.");

    public static readonly DiagnosticCode Stranded = new("MIG3403", Severity.Error,
        "A target framework would not get the new package",
        "Reference the old package for every target framework that compiles the code, and run again.");
}
