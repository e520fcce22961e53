using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Pipeline;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Harness;

/// <param name="Code">The code under test afterwards, behind any <c>using</c> lines that the template got.</param>
/// <param name="Files">Every whole file afterwards.</param>
/// <param name="Plan">What the engine planned.</param>
/// <param name="Compilation">The result on its new references.</param>
internal sealed record Outcome(string Code, IReadOnlyList<string> Files, SourcePlan Plan, CSharpCompilation Compilation)
{
    /// <summary>The code before the run, to which the findings' lines and columns refer.</summary>
    public required CSharpCompilation Start { get; init; }

    public IReadOnlyList<Finding> Warnings => [.. Plan.Findings.Where(finding => finding.Severity != Severity.Note)];

    public IReadOnlyList<Finding> Notes => [.. Plan.Findings.Where(IsNote)];

    private static bool IsNote(Finding finding) =>
        finding.Severity == Severity.Note && finding.Code != SourceCodes.RemainingError;
}
