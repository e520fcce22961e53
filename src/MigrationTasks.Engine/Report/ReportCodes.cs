using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

internal static class ReportCodes
{
    public static readonly DiagnosticCode CannotWrite = new("MIG5201", Severity.Error,
        "The patch or a report cannot be written",
        "Free disk space, or set `MigrationOutputDir` to a folder that you can write.");
}
