using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Kinds.NullableValues;

internal static class ValueCodes
{
    public static readonly DiagnosticCode NoSafeRewrite = new(
        "MIG3101",
        Severity.Warning,
        "A value can now be null where no rewrite is safe",
        "Treat null as the type's default (`0`, `false`, `DateTime.MinValue`), which is what the old library gave.");

    public static readonly DiagnosticCode LiveNullCheck = new(
        "MIG3102",
        Severity.Warning,
        "A null check that had one outcome now has two",
        "Review the branch that never ran. It now runs when the value is unset.");

    public static readonly DiagnosticCode MemberSelector = new(
        "MIG3104",
        Severity.Note,
        "An expression tree selects a member that is now nullable",
        "Nothing, if the tree only names the member. If its value is used, add `GetValueOrDefault()`.");
}
