using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Renames;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Names;

internal sealed class MemberRenameTests
{
    private static readonly Migration Method = RenamedLibrary.Shop with
    {
        Template =
            $"class Subject\n{{\nvoid Run()\n{{\nvar (error, handler) = Source.Get();\n{Migration.Hole}\n}}\n}}\n",
    };

    private const string Source =
        "static class Source { public static (Shop.ShopException, Shop.Handler) Get() => default; }";

    [TestCase("_ = handler.GetName().Length;", "_ = handler.Name.Length;")]
    [TestCase("_ = handler?.GetName();", "_ = handler?.Name;")]
    [TestCase("_ = handler.GetKept();", "_ = handler.GetKept();")]
    [TestCase("_ = handler.Size + 1;", "_ = handler.Measure() + 1;")]
    [TestCase("Action before = handler.Before;", "Action before = handler.OnRequest;")]
    [TestCase("_ = error?.Code;", "_ = error?.Details.Code;")]
    [TestCase("error.Code = \"\";", "error.Details.Code = \"\";")]
    [TestCase("_ = error is { Code: \"x\" };", "_ = error is { Details.Code: \"x\" };")]
    [TestCase("_ = error is { Code.Length: 1 };", "_ = error is { Details.Code.Length: 1 };")]
    [TestCase("_ = new { handler.Size };", "_ = new { Size = handler.Measure() };")]
    [TestCase(
        "var pair = (handler.Size, 1); _ = pair.Size;",
        "var pair = (Size: handler.Measure(), 1); _ = pair.Size;")]
    [TestCase("_ = Shop.Util.Parse(\"1\");", "using Store.Core;\n_ = Parser.Read(\"1\");")]
    public void Rewrites(string before, string after)
    {
        var outcome = Method.Run(before, Source);

        Assert.That(outcome.Warnings, Is.Empty);
        Assert.That(outcome.Code, Is.EqualTo(after));
    }

    [Test]
    public void Nests_a_pattern_before_CSharp_10()
    {
        var outcome = (Method with { Language = LanguageVersion.CSharp8 }).Run("_ = error is { Code: \"x\" };", Source);

        Assert.That(outcome.Code, Is.EqualTo("_ = error is { Details: { Code: \"x\" } };"));
    }

    [TestCase("Func<string> name = handler.↓GetName;", "GetName is now Name")]
    [TestCase("handler.↓GetName();", "GetName is now Name")]
    [TestCase("handler.↓Size = 1;", "Size is now Measure()")]
    [TestCase("_ = new Shop.ShopException { ↓Code = \"\" };", "Code is now Details.Code")]
    public void Reports_where_the_new_form_cannot_stand(string code, string change)
    {
        var outcome = Method.Reports(code, [Source], NameCodes.DoesNotFit.Saying($"{change}, which does not fit here"));

        Assert.That(outcome.Warnings, Has.Count.EqualTo(1));
    }

    [Test]
    public void Renames_an_override_with_its_callers() => RenamedLibrary.Shop.Rewrites(
        "class A : Shop.Handler { public override void Before() => base.Before(); void M(A a) => a.Before(); }",
        """
        class A : Store.Core.Handler { public override void OnRequest() => base.OnRequest(); \
            void M(A a) => a.OnRequest(); }
        """);

    [TestCase("class A", "override string GetName() => base.GetName();", "override string Name => base.Name;")]
    [TestCase("class A", "override string GetName()\n{\n    return \"a\";\n}", "override string Name => \"a\";")]
    [TestCase("abstract class A", "abstract override string GetName();", "abstract override string Name { get; }")]
    public void Makes_a_property_of_an_overriding_getter(string head, string before, string after) =>
        RenamedLibrary.Shop.Rewrites(
            $"{head} : Shop.Handler {{ public {before} object M(A a) => a.GetName(); }}",
            $"{head} : Store.Core.Handler {{ public {after} object M(A a) => a.Name; }}");

    [Test]
    public void Reports_an_override_that_does_more_than_a_property_should() => RenamedLibrary.Shop.Reports(
        "class A : Shop.Handler { ↓public override string GetName() { Console.Beep(); return \"\"; } }",
        NameCodes.DoesNotFit.Saying("The GetName that this overrides or implements is now Name."));

    [TestCase("class A : Shop.Handler { public string Name = \"\"; }\nclass B { object M(A a) => a.↓GetName(); }")]
    [TestCase("class A : Shop.Handler { object M(string Name) => ↓GetName(); }")]
    public void Reports_a_new_name_that_would_find_something_of_the_users(string code) =>
        RenamedLibrary.Shop.Reports(code, NameCodes.DoesNotFit.Saying("GetName is now Name, which does not fit here"));

    [Test]
    public void Tells_once_of_an_enum_whose_text_changes() => RenamedLibrary.Shop.OnlyNotes(
        "class A { object[] all = [Shop.Regions.EU_WEST_1, Shop.Regions.US_EAST_1]; }",
        NameCodes.NameAsText.SayingOfTheSolution("Constants of Regions have new names"));

    [TestCase("_ = $\"{↓region}\";", 1)]
    [TestCase("_ = \"in \" + ↓region;", 1)]
    [TestCase("_ = ↓region.ToString();", 1)]
    [TestCase("Console.WriteLine(↓region);", 1)]
    [TestCase("_ = ↓Enum.Parse<Shop.Regions>(\"\");", 1)]
    [TestCase("_ = ↓Enum.Parse(typeof(Shop.Regions), \"\");", 1)]
    [TestCase("_ = Equals(region, 1) + $\"{(int)region} {DayOfWeek.Monday}\";", 0)]
    public void Tells_where_such_an_enum_meets_text(string code, int count)
    {
        var note = NameCodes.NameAsText.Saying("""text of a Regions has changed, as from "US_EAST_1" to "UsEast1".""");

        RenamedLibrary.Shop.OnlyNotes(
            $"class A {{ void M(Shop.Regions region) {{ {code} }} }}",
            [.. Enumerable.Repeat(note, count)]);
    }

    [Test]
    public void Follows_cref() => RenamedLibrary.Shop.Rewrites(
        "using Shop;\n\n/// <see cref=\"Handler.GetName()\"/> <see cref=\"ShopException.Code\"/>\nclass A { }",
        "using Store.Core;\n\n/// <see cref=\"Handler.Name\"/> <see cref=\"Details.Code\"/>\nclass A { }");

    [TestCase(true, "_ = Api.Now + Api.Late;")]
    [TestCase(false, "_ = Api.Then + Api.Late;")]
    public void Prepares_only_harmless_names_that_the_old_library_has(bool harmless, string expected)
    {
        var migration = Migrations.Between(
            "public class Api { public static int Then, Now, Late; }",
            "public class Api { public static int Now, Later; }",
            RenamedLibrary.Header
                + $"- {{ id: a, kind: rename, harmlessOnOld: {harmless}, "
                + "members: { Api.Then: Now, Api.Late: Later } }");

        (migration with { Stage = MigrationStage.Prepare }).InMethod().Rewrites("_ = Api.Then + Api.Late;", expected);
    }
}
