using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Rewrite;

namespace MigrationTasks.Tests.Verify;

public class VerifierTests
{
    private static readonly Rule Wrong = Lib.Replacing("Same", read => $"{read}.Nonsense()");

    private static readonly ExpectedFinding NonsenseTakenBack = SourceCodes.TakenBack.Saying(
        "the automatic one did not compile (CS1061: 'int' does not contain a definition for 'Nonsense')");

    [Test]
    public void Takes_back_only_the_edit_that_adds_an_error()
    {
        var outcome = Lib.InMethod(Lib.UnwrapSize, Wrong).Reports("int n = box.Size + ↓box.Same;", NonsenseTakenBack);

        Assert.That(outcome.Code, Does.StartWith("// TODO(MIG3003): Same changed."));
        Assert.That(outcome.Code, Does.EndWith("\nint n = box.Size.GetValueOrDefault() + box.Same;"));
        Assert.That(outcome.Plan.RemainingErrors, Is.Zero);
    }

    [Test]
    public void Takes_back_an_edit_whose_error_shows_elsewhere()
    {
        var outcome = Lib.InMethod(Lib.Replacing("Same", read => $"{read}.ToString()")).Reports(
            "var n = ↓box.Same;\nint m = n;",
            SourceCodes.TakenBack.Saying("did not compile (CS0029: Cannot implicitly convert type 'string' to 'int')"));

        Assert.That(outcome.Code, Does.EndWith("\nvar n = box.Same;\nint m = n;"));
    }

    [Test]
    public void Takes_back_every_wrong_edit_of_a_long_method()
    {
        var code = string.Concat(Enumerable.Repeat("_ = ↓box.Same;\n", 40));

        var outcome = Lib.InMethod(Wrong).Reports(code, [.. Enumerable.Repeat(NonsenseTakenBack, 40)]);

        Assert.That(outcome.Plan.RemainingErrors, Is.Zero);
    }

    [Test]
    public void Takes_back_every_wrong_edit_of_one_statement()
    {
        var code = $"_ = new[] {{\n{string.Concat(Enumerable.Repeat("↓box.Same,\n", 40))}}};";

        var outcome = Lib.InMethod(Wrong).Reports(code, [.. Enumerable.Repeat(NonsenseTakenBack, 40)]);

        Assert.That(outcome.Plan.RemainingErrors, Is.Zero);
    }

    [Test]
    public void Keeps_a_right_edit_beside_an_error_that_it_did_not_cause()
    {
        var outcome = Lib.InMethod(Lib.UnwrapSize).Reports(
            "int n = box.Size + box.↓Gone;",
            SourceCodes.RemainingError.Saying("'Box' does not contain a definition for 'Gone'"));

        Assert.That(outcome.Code, Does.EndWith("int n = box.Size.GetValueOrDefault() + box.Gone;"));
    }

    [Test]
    public void Never_blames_an_edit_for_an_error_that_went_with_another([Range(0, 5)] int order)
    {
        var stays = Lib.On("Gone", (read, file) =>
        {
            if (read.Parent is ArgumentSyntax)
            {
                file.Change(read, "Renamed.").Replace(read, $"{read.Expression}.Inner.Missing").Confirmed();
            }
        });
        string[] lines = ["_ = box.Gone;", "_ = box.Size;", "Math.Abs(box.Gone);"];
        var code = lines[(order % 3)..].Concat(lines[..(order % 3)]);
        var outcome = Lib.InMethod(Lib.UnwrapSize, stays).Run(string.Join("\n", order < 3 ? code : code.Reverse()));
        Assert.That(outcome.Code, Does.Contain("box.Size.GetValueOrDefault()"));
    }

    [Test]
    public void Says_nothing_of_an_edit_that_the_prepare_stage_cannot_make()
    {
        var coalesce = Lib.On("Size", (read, file) =>
            file.Change(read, "Nullable.").Replace(read, $"{read} ?? 0").HarmlessOnOld());

        (Lib.InMethod(coalesce) with { Stage = MigrationStage.Prepare }).Keeps("_ = box.Size;");
    }

    [Test]
    public void Takes_back_an_edit_whose_warning_is_an_error()
    {
        var migration = Lib.With(Lib.Replacing("Inner", _ => "null")) with { Nullable = true, WarningsAsErrors = true };
        migration.Reports(
            "class C { Lib.Box M(Lib.Box box) => ↓box.Inner; }",
            SourceCodes.TakenBack.Saying("did not compile (CS8603: Possible null reference return)"));
    }

    [Test]
    public void Refuses_code_that_did_not_compile_before()
    {
        var broken = Lib.File("/Broken.cs", "class B\n{ int M() => missing; }");
        var project = Lib.Project("P", Lib.Recipe(Lib.UnwrapSize), [broken]);

        var refusal = Assert.Throws<MigrationException>(() => Lib.Plan(project));

        Assert.That(refusal.Message, Does.StartWith("/Broken.cs(2,14): error MIG3001"));
        Assert.That(refusal.Message, Does.Contain("CS0103").And.Contain("BeforeCompile"));
    }

    [Test]
    public void Verifies_the_projects_that_reference_an_edited_one()
    {
        var recipe = Lib.Recipe(Lib.UnwrapSize);
        var store = Lib.Project("Store", recipe, [Lib.File("/Store.cs", "public class Crate : Lib.Box { }")]);
        var file = Lib.File("/C.cs", "class C { int M(Crate crate) => crate.Gone; }");

        var plan = Lib.Plan(store, Lib.Project("App", recipe, [file], store));

        Assert.That(plan.Places(), Is.EqualTo(["MIG3002 /C.cs(1,39)"]));
        Assert.That(plan.Findings[0].Message, Does.Contain("'Crate' does not contain a definition for 'Gone'"));
    }
}
