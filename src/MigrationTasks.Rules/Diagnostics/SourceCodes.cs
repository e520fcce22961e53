namespace MigrationTasks.Rules.Diagnostics;

internal static class SourceCodes
{
    public static readonly DiagnosticCode BrokenBefore = new(
        "MIG3001",
        Severity.Error,
        "The code does not compile before the migration",
        "Fix the error and run again. If `dotnet build` passes, see that each target that generates source runs "
        + "before `BeforeCompile`: `BeforeBuild` is not run.");

    public static readonly DiagnosticCode RemainingError = new(
        "MIG3002",
        Severity.Warning,
        "A compile error remains after the migration",
        "Fix it by hand after the apply. `MigrationStrict=true` refuses such an apply.");

    public static readonly DiagnosticCode TakenBack = new(
        "MIG3003",
        Severity.Warning,
        "An edit was taken back because it did not compile",
        "Make the change by hand; the message gives the reason for it.");

    public static readonly DiagnosticCode RuleFailed = new(
        "MIG3004",
        Severity.Warning,
        "A rule failed",
        "Migrate that place by hand, and report the message with the code as a bug.");

    public static readonly DiagnosticCode Overlap = new(
        "MIG3005",
        Severity.Warning,
        "Two edits overlap, so only one was made",
        "Make the other change by hand.");

    public static readonly DiagnosticCode NotWritable = new(
        "MIG3006",
        Severity.Warning,
        "A file that is never written needs an edit",
        "Change the Razor file, the generator's input or the file outside the repository by hand.");

    public static readonly DiagnosticCode InactiveBranch = new(
        "MIG3007",
        Severity.Warning,
        "An inactive `#if` branch could not be checked",
        "Review the branch, or run with the configuration that compiles it.");

    public static readonly DiagnosticCode TooDeep = new(
        "MIG3008",
        Severity.Error,
        "Code is nested too deeply",
        "Split the expression, or leave the file out with `MigrationExclude`.");

    public static readonly DiagnosticCode GeneratorFailed = new(
        "MIG3009",
        Severity.Warning,
        "A source generator could not run",
        "Build the solution once and run again; code that it generates was not checked.");

    public static readonly DiagnosticCode MissingInput = new(
        "MIG3010",
        Severity.Error,
        "A file that the compiler needs is missing",
        "Restore the file, or build the project that produces it, and run again.");

    public static readonly DiagnosticCode Unexplained = new(
        "MIG3011",
        Severity.Warning,
        "A use of the library still compiles, but has changed in a way that no rule explains",
        "Check it as the message says. If you write the recipe, add a rule for it.");

    public static readonly DiagnosticCode OpenTodo = new(
        "MIG4104",
        Severity.Warning,
        "A TODO comment of the migration is still open",
        "Do what the comment says, and delete it.");
}
