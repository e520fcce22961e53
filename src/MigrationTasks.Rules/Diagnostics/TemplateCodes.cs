namespace MigrationTasks.Rules.Diagnostics;

internal static class TemplateCodes
{
    public static readonly DiagnosticCode Invalid = new(
        "MIG3300",
        Severity.Error,
        "A recipe's C# does not compile",
        "Correct the line named, or set `missingSymbols: ignore` if only some versions of the library have what it "
        + "uses.");

    public static readonly DiagnosticCode Unsafe = new(
        "MIG3301",
        Severity.Warning,
        "A known rewrite is not safe here",
        "Make the change that the message gives by hand, for example after moving an argument into a variable.");
}
