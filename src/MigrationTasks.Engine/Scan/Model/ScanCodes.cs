using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Scan.Model;

internal static class ScanCodes
{
    public static readonly DiagnosticCode MissingPath = new("MIG6001", Severity.Error,
        "A path to scan, or a file of scan definitions, does not exist",
        "Correct `MigrationScanPaths`, `MigrationScanDefinitions` or the path on the command line.");

    public static readonly DiagnosticCode Unreadable = new("MIG6002", Severity.Warning,
        "The scan could not read all of a file",
        "Repair or unpack it and scan it again, or exclude it. What was found before the fault is kept.");

    public static readonly DiagnosticCode OverLimit = new("MIG6003", Severity.Warning,
        "A file is beyond the scan's limits",
        "Unpack or split it, and scan the parts.");

    public static readonly DiagnosticCode UnknownVersion = new("MIG6004", Severity.Warning,
        "A build file does not say whether a package is old",
        "Restore the project and scan again, or look up the version by hand.");

    public static readonly DiagnosticCode Found = new("MIG6005", Severity.Error,
        "An old SDK is in use, and the scan was asked to fail on that",
        "Migrate what the scan lists, or exclude it.");

    public static readonly DiagnosticCode NotRestored = new("MIG6006", Severity.Warning,
        "The scan could not restore a project, and read only its files",
        "Fix the error that the message quotes, and scan again.");
}
