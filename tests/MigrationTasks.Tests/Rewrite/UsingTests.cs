using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Tests.Rewrite;

public class UsingTests
{
    private const string Before = "class C { int M(Lib.Box box) => box.Gone; }\n";
    private const string After = "class C { int M(Lib.Box box) => Boxes.Weigh(box); }\n";

    private static readonly Rule Weigh = Lib.On("Gone", (read, file) =>
    {
        var boxes = file.Scope.New.GetTypeByMetadataName("Lib.Extras.Boxes");
        file.Change(read, "Moved.").Replace(read, $"{boxes}.Weigh({read.Expression})");
    });

    [TestCase("", "using Lib.Extras;\n\n")]
    [TestCase("// Licence\n\n", "// Licence\n\nusing Lib.Extras;\n\n")]
    [TestCase(
        "using System;\nusing Lib;\nusing Microsoft.Win32;\n",
        "using System;\nusing Lib;\nusing Lib.Extras;\nusing Microsoft.Win32;\n")]
    [TestCase("using Microsoft.Win32;\nusing System;\n", "using Lib.Extras;\nusing Microsoft.Win32;\nusing System;\n")]
    [TestCase("using System;\r\nusing System.IO;\r\n", "using System;\r\nusing System.IO;\r\nusing Lib.Extras;\r\n")]
    [TestCase(
        "using System;\nusing static System.Math;\n",
        "using System;\nusing Lib.Extras;\nusing static System.Math;\n")]
    [TestCase("namespace N;\n\nusing System;\n", "namespace N;\n\nusing System;\nusing Lib.Extras;\n")]
    [TestCase("using System;\nusing Lib.Legacy;\n\n", "using System;\nusing Lib.Extras;\n\n")]
    public void Adds_an_import_in_the_files_own_order(string before, string after) =>
        Lib.With(Weigh).Rewrites(before + Before, after + After);

    [Test]
    public void Qualifies_a_name_that_would_clash() => Lib.With(Weigh).Rewrites(
        "class Boxes { }\n" + Before,
        "class Boxes { }\n" + After.Replace("Boxes", "Lib.Extras.Boxes"));

    [Test]
    public void Removes_an_import_whose_namespace_is_gone() =>
        Lib.With().Rewrites("using Lib.Legacy;\n\nclass C { }\n", "class C { }\n");

    [Test]
    public void Keeps_an_import_through_an_extern_alias() =>
        (Lib.With() with { Old = [Lib.Old.WithAliases(["lib"])], New = [Lib.New.WithAliases(["lib"])] })
            .Keeps("extern alias lib;\nusing lib::Lib;\n\nclass C { Box M() => null; }\n");

    [Test]
    public void Removes_only_the_imports_that_the_edit_left_unused() =>
        Lib.With(Lib.Replacing("Gone", _ => "0")).Rewrites(
            "using System.IO;\nusing Lib;\nclass C { int M() => new Box().Gone; }\n",
            "using System.IO;\nclass C { int M() => 0; }\n");
}
