using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Harness;

/// <summary>What a test can expect of a run.</summary>
internal sealed partial record Migration
{
    /// <summary>Expects exactly this result, with nothing left to a person. New <c>using</c> lines go first.</summary>
    public void Rewrites(string before, string after)
    {
        var outcome = Run(before);
        Assert.That(outcome.Warnings, Is.Empty, outcome.Code);
        Assert.That(outcome.Code, Is.EqualTo(after), outcome.Code);
    }

    public void Keeps(string code) => Rewrites(code, code);

    /// <summary>Expects these warnings in order. Compile errors count only if they are among the codes.</summary>
    public Outcome Reports(string code, params DiagnosticCode[] codes)
    {
        var outcome = Run(code);
        var reported = outcome.Warnings
            .Where(finding => finding.Code != SourceCodes.RemainingError || codes.Contains(finding.Code));
        Assert.That(
            reported.Select(finding => finding.Code.Id),
            Is.EqualTo(codes.Select(expected => expected.Id)),
            $"{outcome.Code}\n{string.Join("\n", outcome.Warnings)}");
        return outcome;
    }
}
