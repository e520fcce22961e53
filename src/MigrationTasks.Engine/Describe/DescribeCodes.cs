using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Describe;

internal static class DescribeCodes
{
    public static readonly DiagnosticCode UnreadableSolution = new("MIG0101", Severity.Error,
        "The solution cannot be read",
        "Correct the solution file, or remove the project that no longer exists from it.");

    public static readonly DiagnosticCode CannotLoad = new("MIG0102", Severity.Error,
        "A project does not restore or load",
        "Fix the error quoted, so that `dotnet build` gets as far as the compiler, and run again.");

    public static readonly DiagnosticCode NothingToMigrate = new("MIG0103", Severity.Error,
        "There is no C# project with `PackageReference`",
        "Convert packages.config to `PackageReference` first. Other languages are migrated by hand.");

    public static readonly DiagnosticCode Unsupported = new("MIG0104", Severity.Warning,
        "A project is not C#, or uses packages.config, and is not migrated",
        "If it uses the library, migrate it by hand in the same change.");

    public static readonly DiagnosticCode CannotBuild = new("MIG0105", Severity.Error,
        "A source generator or a referenced project in another language does not build",
        "Fix the error quoted. The C# that depends on it cannot be read without its assembly.");

    public static readonly DiagnosticCode LeftBehind = new("MIG0106", Severity.Warning,
        "A project that depends on a migrated one does not restore or load, and is not migrated",
        "Fix the error quoted and run again, so that it moves with the rest.");

    public static readonly DiagnosticCode NotRestored = new("MIG2001", Severity.Error,
        "A project is not restored",
        "Run again with `-restore`.");
}
