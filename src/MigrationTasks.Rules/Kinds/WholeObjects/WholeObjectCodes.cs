using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Kinds.WholeObjects;

internal static class WholeObjectCodes
{
    public static readonly DiagnosticCode Serialized = new(
        "MIG3103",
        Severity.Warning,
        "An object whose members changed is serialized",
        "Check that whoever reads the text accepts the change, such as null in place of `0`, `false` or `[]`. "
        + "Or write out a type of your own.");

    public static readonly DiagnosticCode ReadByName = new(
        "MIG3105",
        Severity.Warning,
        "An object whose members changed goes to a mapper, an assertion or reflection",
        "Check what that code does with the member that the message names, and with others like it.");

    public static readonly DiagnosticCode HandedToUnseenCode = new(
        "MIG3106",
        Severity.Note,
        "An object whose members changed goes to code that cannot be seen",
        "Nothing, unless that code serializes or maps the object.");
}
