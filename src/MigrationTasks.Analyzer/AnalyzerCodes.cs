using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Analyzer;

internal static class AnalyzerCodes
{
    public static readonly DiagnosticCode MissedSite = new("MIG4101", Severity.Warning,
        "Code on the new library still expects the old behaviour",
        "Check or set the value first, or let `MigrateApply` add the guard.");

    public static readonly DiagnosticCode UpcomingSite = new("MIG4102", Severity.Note,
        "Code will behave differently on the new library",
        "Nothing yet: `MigrateApply` changes it. With `MigrationStage=prepare` it does so on the old version.");

    public static readonly DiagnosticCode OldApi = new("MIG4103", Severity.Warning,
        "A project on the new library uses the old one",
        "Use the new library's type, or run `MigrateApply` again.");

    public static DiagnosticDescriptor Describe(this DiagnosticCode code)
    {
        var severity = code.Severity == Severity.Note ? DiagnosticSeverity.Info : DiagnosticSeverity.Warning;
        return new(code.Id, code.Title, "{0}", "Migration", severity, isEnabledByDefault: true, code.Advice);
    }
}
