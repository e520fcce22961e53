using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Rewrite;

public class TodoCommentTests
{
    private const string Todo = "// TODO(MIG9000): Look.";

    [TestCase("\t_ = box.Same + box.Same;", $"\t{Todo}\n\t_ = box.Same + box.Same;")]
    [TestCase("_ = 1;\r\n_ = box.Same;\r\n", $"_ = 1;\r\n{Todo}\r\n_ = box.Same;\r\n")]
    [TestCase("_ = @\"a\nb\" + box.Same;", $"{Todo}\n_ = @\"a\nb\" + box.Same;")]
    [TestCase("_ = $@\"a\n{box.Same}\";", $"{Todo}\n_ = $@\"a\n{{box.Same}}\";")]
    [TestCase("/* a\nb */ _ = box.Same;", $"{Todo}\n/* a\nb */ _ = box.Same;")]
    [TestCase($"{Todo}\n_ = box.Same;", $"{Todo}\n_ = box.Same;")]
    public void Puts_one_comment_where_it_is_a_comment(string before, string after) =>
        Assert.That(Reporting("Same").Run(before).Code, Is.EqualTo(after));

    [Test]
    public void Marks_a_compile_error_that_remains()
    {
        const string Message = "This does not compile with the new packages "
            + "(CS1061: 'Box' does not contain a definition for 'Gone'). Change it by hand.";

        var outcome = Lib.InMethod().Reports("_ = box.↓Gone;", SourceCodes.RemainingError.Saying(Message));

        Assert.That(outcome.Code, Does.StartWith($"// TODO(MIG3002): {Message}\n"));
        Assert.That(outcome.Plan.RemainingErrors, Is.EqualTo(1));
    }

    [TestCase("_ = ↓box.Gone;")]
    [TestCase("_ = ↓box\n    .Gone;")]
    public void Counts_an_error_that_has_better_advice_without_a_second_warning(string code)
    {
        var outcome = Reporting("Gone").Reports(code, Lib.Manual.Saying("Look."));

        var severities = outcome.Plan.Findings.Select(finding => finding.Severity);
        Assert.That(outcome.Code, Is.EqualTo($"{Todo}\n{TestCode.WithoutMarks(code)}"));
        Assert.That(severities, Is.EqualTo([Severity.Warning, Severity.Note]));
        Assert.That(outcome.Plan.RemainingErrors, Is.EqualTo(1));
    }

    private static Migration Reporting(string property) =>
        Lib.InMethod(Lib.On(property, (read, file) => file.Report(Lib.Manual, read, "Look.")));
}
