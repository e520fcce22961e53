using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Harness;

/// <summary>
/// What a test can expect of a run. In the code, a <c>↓</c> stands where each expected finding starts, and the
/// findings are listed in the order of their marks.
/// </summary>
internal sealed partial record Migration
{
    /// <summary>Expects exactly this result, with nothing left to a person. New <c>using</c> lines go first.</summary>
    public void Rewrites(string before, string after)
    {
        var outcome = Run(before);
        Assert.That(outcome.Warnings, Is.Empty, outcome.Code);
        Assert.That(outcome.Code, Is.EqualTo(TestCode.Unfold(after)), outcome.Code);
    }

    public void Keeps(string code) => Rewrites(code, code);

    /// <summary>Expects exactly these warnings. Remaining compile errors count only if one is expected.</summary>
    public Outcome Reports(string code, params ExpectedFinding[] expected) => Reports(code, [], expected);

    /// <summary>The same, with whole further files in the project.</summary>
    public Outcome Reports(string code, string[] otherFiles, params ExpectedFinding[] expected)
    {
        var outcome = Run(TestCode.WithoutMarks(code), otherFiles);
        var countsErrors = expected.Any(finding => finding.Name == SourceCodes.RemainingError.Id);
        var warnings = outcome.Warnings.Where(finding => countsErrors || finding.Code != SourceCodes.RemainingError);
        AssertFindings(outcome, code, warnings, expected);
        return outcome;
    }

    /// <summary>Expects exactly these notes, and no warning.</summary>
    public Outcome OnlyNotes(string code, params ExpectedFinding[] expected)
    {
        var outcome = Run(TestCode.WithoutMarks(code));
        AssertFindings(outcome, code, outcome.Plan.Findings, expected);
        return outcome;
    }

    /// <summary>Expects each line to get exactly the warning or note beside it.</summary>
    public Outcome Finds(params ExpectedLine[] lines)
    {
        var code = string.Join("\n", lines.Select(line => line.Code));
        var outcome = Run(TestCode.WithoutMarks(code));
        var placed = outcome.Warnings.Concat(outcome.Notes).Where(finding => finding.Location is not null);
        AssertFindings(outcome, code, placed, [.. lines.SelectMany(line => line.Findings)]);
        return outcome;
    }

    /// <summary>Expects exactly these notes about the whole solution, by the ids of their rules.</summary>
    public void NotesOfTheSolution(string code, params (string Rule, string Says)[] notes)
    {
        var outcome = Run(code);
        var found = outcome.Notes.Where(note => note.Location is null).OrderBy(note => note.RuleId);
        var expected = notes.OrderBy(note => note.Rule).Select(note => new ExpectedFinding(note.Rule, note.Says));
        AssertFindings(outcome, code, found, [.. expected.Select(note => note with { HasPlace = false })]);
    }

    private void AssertFindings(Outcome outcome, string code, IEnumerable<Finding> findings, ExpectedFinding[] expected)
    {
        var marks = new Queue<FileLocation>(MarkedPlaces(outcome, code));
        Assert.That(marks, Has.Count.EqualTo(expected.Count(finding => finding.HasPlace)), "Each finding needs a mark");

        var found = findings.OrderBy(finding => (finding.Location?.Line, finding.Location?.Column)).ToList();
        var explanation = $"{outcome.Code}\n{string.Join("\n", outcome.Plan.Findings)}";
        Assert.That(found, Has.Count.EqualTo(expected.Length), explanation);
        foreach (var (finding, wanted) in found.Zip(expected))
        {
            Assert.That(wanted.Describes(finding), $"Expected {wanted}\nbut found {finding.RuleId} {finding}");
            Assert.That(finding.Location, Is.EqualTo(wanted.HasPlace ? marks.Dequeue() : null), explanation);
        }
    }

    private IEnumerable<FileLocation> MarkedPlaces(Outcome outcome, string code)
    {
        var file = outcome.Start.SyntaxTrees[0];
        var codeStart = Imports.Length + Template.IndexOf(Hole, StringComparison.Ordinal);
        return TestCode.MarkedPositions(code)
            .Select(position => FileLocation.From(file.GetLineSpan(new(codeStart + position, 0))));
    }
}
