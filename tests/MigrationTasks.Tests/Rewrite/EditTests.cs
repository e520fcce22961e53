using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Rewrite;

public class EditTests
{
    private static readonly Rule CoalesceInner = Lib.Replacing("Inner", read => $"{read} ?? new Box()");

    [Test]
    public void Nests_the_edits_of_different_rules() => Lib.InMethod(Lib.UnwrapSize, CoalesceInner).Rewrites(
        "int size = box.Inner.Inner.Size;",
        "int size = ((box.Inner ?? new Box()).Inner ?? new Box()).Size.GetValueOrDefault();");

    [Test]
    public void Puts_the_earlier_wrapper_inside() =>
        Lib.InMethod(Lib.UnwrapSize, Lib.Replacing("Size", read => $"Math.Abs({read})")).Rewrites(
            "int size = box.Size;",
            "int size = Math.Abs(box.Size.GetValueOrDefault());");

    [Test]
    public void Lets_the_earlier_of_two_replacements_win() =>
        Lib.InMethod(Lib.Replacing("Gone", _ => "1"), Lib.Replacing("Gone", _ => "2"))
            .Rewrites("_ = box.Gone;", "_ = 1;");

    [Test]
    public void Drops_edits_inside_source_that_goes() =>
        Lib.InMethod(CoalesceInner, Lib.Replacing("Gone", _ => "0")).Rewrites("_ = box.Inner.Gone + 1;", "_ = 0 + 1;");

    [TestCase("int n = box.Size;", "int n = box.Size ?? 0;")]
    [TestCase("int n = box.Size + 1;", "int n = (box.Size ?? 0) + 1;")]
    [TestCase("Math.Abs(box.Size);", "Math.Abs(box.Size ?? 0);")]
    [TestCase("box.Size.ToString();", "(box.Size ?? 0).ToString();")]
    [TestCase("int n = flag ? box.Size : -box.Size;", "int n = flag ? box.Size ?? 0 : -(box.Size ?? 0);")]
    public void Parenthesizes_only_where_needed(string before, string after) =>
        Lib.InMethod(Lib.Replacing("Size", read => $"{read} ?? 0")).Rewrites(before, after);

    [TestCase("    Math.Abs(box.Same);", "    Console.Beep();\n    Math.Abs(box.Same);")]
    [TestCase(
        "if (flag)\n    Math.Abs(box.Same); // why",
        "if (flag)\n{\n    Console.Beep();\n    Math.Abs(box.Same); // why\n}")]
    [TestCase("if (flag) Math.Abs(box.Same);", "if (flag) { Console.Beep(); Math.Abs(box.Same); }")]
    public void Adds_a_statement_in_the_layout_around_it(string before, string after)
    {
        var beep = Lib.On("Same", (read, file) =>
            file.Change(read, "Beep.").InsertBefore(read.FirstAncestorOrSelf<StatementSyntax>(), "Console.Beep();"));

        Lib.InMethod(beep).Rewrites(before, after);
    }

    [TestCase("flag = true;\n\nbox.Gone = 1;\n\nflag = false;", "flag = true;\n\nflag = false;")]
    [TestCase("// why\nbox.Gone = 1; // and\nflag = false;", "// why\n// and\nflag = false;")]
    [TestCase("if (flag) box.Gone = 1;", "if (flag) { }")]
    public void Removes_a_statement_and_keeps_comments(string before, string after)
    {
        var remove = Lib.On("Gone", (read, file) =>
            file.Change(read, "Gone.").RemoveStatement(read.FirstAncestorOrSelf<StatementSyntax>()));

        Lib.InMethod(remove).Rewrites(before, after);
    }

    [Test]
    public void Reports_an_edit_that_lies_half_in_another()
    {
        var first = Lib.On("Same", (read, file) =>
            file.Change(read, "First.").Replace(TextSpan.FromBounds(read.SpanStart, read.Span.End + 2), "1 +"));
        var second = Lib.On("Same", (read, file) =>
            file.Change(read, "Second.").Replace(TextSpan.FromBounds(read.Name.SpanStart, read.Span.End + 4), "Same"));

        var outcome = Lib.InMethod(first, second).Reports(
            "_ = ↓box.Same + 2;",
            SourceCodes.Overlap.Saying("Second. Make that change by hand: it overlaps another."));

        Assert.That(outcome.Code, Does.EndWith("\n_ = 1 + 2;"));
    }

    [Test]
    public void Goes_on_after_a_rule_fails_at_one_site()
    {
        var failing = Lib.On("Same", (_, _) => throw new InvalidOperationException("oops"));

        var outcome = Lib.InMethod(failing, Lib.UnwrapSize).Reports(
            "int a = ↓box.Same;\nint b = box.Size;",
            SourceCodes.RuleFailed.Saying("Rule 'same' failed here (oops)."));

        Assert.That(outcome.Code, Is.EqualTo("""
            // TODO(MIG3004): Rule 'same' failed here (oops). Check this code by hand.
            int a = box.Same;
            int b = box.Size.GetValueOrDefault();
            """));
    }

    [Test]
    public void Leaves_ignored_lines() => Lib.InMethod(Lib.UnwrapSize).Rewrites(
        "_ = box.Size; // migration-ignore\n// migration-ignore\n_ = box.Size;\n_ = \"migration-ignore\" + box.Size;",
        """
        _ = box.Size; // migration-ignore
        // migration-ignore
        _ = box.Size;
        _ = "migration-ignore" + box.Size.GetValueOrDefault();
        """);

    [Test]
    public void Leaves_out_an_excluded_rule() =>
        (Lib.InMethod(Lib.UnwrapSize) with { ExcludedRules = ["size"] }).Keeps("_ = box.Size;");

    [Test]
    public void Gives_a_fallback_finding_only_where_no_rule_answers()
    {
        var fallback = Lib.On("Gone", (read, file) => file.ReportUnlessHandled(Lib.Manual, read, "It is gone."));
        Lib.InMethod(fallback, Lib.Replacing("Gone", _ => "0")).Rewrites("_ = box.Gone;", "_ = 0;");
        Lib.InMethod(fallback).Reports("_ = ↓box.Gone;", Lib.Manual.Saying("It is gone."));
    }
}
