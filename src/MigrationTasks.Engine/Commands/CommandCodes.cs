using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Commands;

/// <summary>The first four are also raised by the MSBuild tasks, before the engine starts.</summary>
internal static class CommandCodes
{
    public static readonly DiagnosticCode InvalidSetting = new("MIG0001", Severity.Error,
        "A setting has a wrong value, or projects disagree on it",
        "Use one of the values that the message lists, "
        + "and set it once, in Directory.Build.props or on the command line.");

    public static readonly DiagnosticCode UnknownProperty = new("MIG0002", Severity.Warning,
        "A property on the command line looks like ours, but is not",
        "Check its spelling against the reference.");

    public static readonly DiagnosticCode PackageMissing = new("MIG0003", Severity.Error,
        "A project in the solution lacks the MigrationTasks package",
        "Install it for every project, in Directory.Build.props, or use the .NET tool.");

    public static readonly DiagnosticCode EngineFailed = new("MIG0004", Severity.Error,
        "The engine failed unexpectedly",
        "Run again with `MIGRATIONTASKS_DEBUG=1` set, and report the output as a bug.");

    public static readonly DiagnosticCode NoEntry = new("MIG0005", Severity.Error,
        "There is no project or solution, or there are several",
        "Name the project, `.sln` or `.slnx`.");

    public static readonly DiagnosticCode WouldChange = new("MIG0006", Severity.Error,
        "The dry run would change something, and `MigrationFailOnChanges` is set",
        "Run `MigrateApply` and commit the result.");

    public static readonly DiagnosticCode WouldNotCompile = new("MIG0007", Severity.Error,
        "The result would not build, and `MigrationStrict` is set",
        "Change the code at the lines reported first, or apply without `MigrationStrict` and fix them afterwards.");

    public static readonly DiagnosticCode DiskFailure = new("MIG0008", Severity.Error,
        "A file or folder cannot be read or written",
        "Check the path, its permissions and the free space.");

    public static readonly DiagnosticCode Cancelled = new("MIG0009", Severity.Error,
        "The run was cancelled",
        "Run it again. A cancelled apply puts back what it had written.");

    public static readonly DiagnosticCode Unfinished = new("MIG0010", Severity.Error,
        "The migration is not finished, and `MigrationFailOnFindings` is set",
        "Apply what is pending, and settle each warning and TODO comment, "
        + "or accept it with `NoWarn` or `// migration-ignore`.");
}
