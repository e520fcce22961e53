using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Rewrite;

namespace MigrationTasks.Tests.Bind;

public class LibraryReachTests
{
    [TestCase("class Holder { public Lib.Box Held; }", "_ = holder.Held;", true)]
    [TestCase("class Holder { public int Number; public Lib.Box Held; }", "_ = holder.Number;", false)]
    [TestCase("class Holder { public Lib.Box this[int index] => null; }", "_ = holder[0];", true)]
    [TestCase("class Holder : Lib.Box { }", "_ = holder.Same;", true)]
    [TestCase("class Holder : System.Collections.Generic.List<Lib.Box> { }", "foreach (var item in holder) { }", true)]
    [TestCase(
        "class Holder { public void Each(System.Action<Lib.Box> action) { } }",
        "holder.Each(item => _ = item.Same);",
        true)]
    [TestCase("delegate Lib.Box Maker(); class Holder { public Maker Make; }", "_ = holder.Make().Same;", true)]
    [TestCase("class Holder { public (int, Lib.Box[]) Pair; }", "_ = holder.Pair;", true)]
    [TestCase("global using Alias = Lib.Box; class Holder { }", "_ = new Alias();", true)]
    public void Binds_a_file_only_if_a_word_in_it_leads_to_the_library(
        string declarations,
        string statement,
        bool expected)
    {
        var file = Lib.File("/User.cs", $"class User {{ void Use(Holder holder) {{ {statement} }} }}");
        var project = Lib.Project("P", Lib.Recipe(), [Lib.File("/Holder.cs", declarations), file]);
        var reach = new LibraryReach(Lib.Recipe(), project.Old.Sources);
        Assert.That(reach.MayTouch(file), Is.EqualTo(expected));
    }

    [TestCase("", "_ = string.Join(',', 1, 2);", false)]
    [TestCase("", "Lib.Tools.Join(1);", true)]
    [TestCase("global using Lib;", "1.Join();", true)]
    public void Counts_a_static_member_by_its_own_name_only_under_a_global_using(
        string globals,
        string statement,
        bool expected)
    {
        var library = Migrations.Library(
            "Lib",
            "namespace Lib { public static class Tools { public static void Join(this int size) { } } }");
        var file = Lib.File("/User.cs", $"class User {{ void Use() {{ {statement} }} }}");
        var code = CSharpCompilation.Create(
            "P",
            [Lib.File("/Globals.cs", globals), file],
            [.. RealPackages.Platform, library]);
        Assert.That(
            new LibraryReach(Lib.Recipe(), code).MayTouch(file),
            Is.EqualTo(expected));
    }
}
