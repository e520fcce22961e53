namespace MigrationTasks.Rules.Diagnostics;

internal static class CollectionCodes
{
    public static readonly DiagnosticCode LiveNullCheck = new(
        "MIG3201",
        Severity.Warning,
        "A null check that never found null now can",
        "Read the branch for null: it now runs where the value used to be empty. Keep it if that is right, else "
        + "remove the check.");

    public static readonly DiagnosticCode Unguarded = new(
        "MIG3202",
        Severity.Warning,
        "A value can now be null where no guard fits",
        "Put the owner in a local variable, and create or check the value before this use.");

    public static readonly DiagnosticCode EmptyIsSent = new(
        "MIG3203",
        Severity.Warning,
        "An empty collection is now sent",
        "Just before the request is sent, set the property to null if the collection is empty.");

    public static readonly DiagnosticCode SwitchedOn = new(
        "MIG3204",
        Severity.Note,
        "A process-wide switch keeps the old collections, so no guards were added",
        "Make sure that every program that runs this code sets the switch first. To get guards instead, remove the "
        + "switch and run again.");
}
