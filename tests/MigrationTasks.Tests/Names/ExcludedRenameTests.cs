using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Names;

/// <summary>An excluded rename still tells other rules the new names, but they must import those themselves.</summary>
internal sealed class ExcludedRenameTests
{
    private static readonly Migration OldGone = RenamedLibrary.Shop with { ExcludedRules = ["types"] };
    private static readonly Migration OldKept = RenamedLibrary.SideBySide with { ExcludedRules = ["types"] };

    [Test]
    public void Another_rule_imports_the_namespace_that_the_rename_would_have() => OldGone.Rewrites(
        "using Shop;\nclass C { int Run() => Util.Parse(\"1\"); }",
        "using Store.Core;\nclass C { int Run() => Parser.Read(\"1\"); }");

    [Test]
    public void The_old_import_stays_for_the_types_that_keep_their_names() => OldKept.Rewrites(
        "using Shop;\nclass C { int Run(Credentials key) => Shop.Util.Parse(\"1\"); }",
        "using Shop;\nusing Store.Core;\nclass C { int Run(Credentials key) => Parser.Read(\"1\"); }");

    [Test]
    public void Another_rule_qualifies_a_name_whose_import_would_clash_with_an_old_type() => OldKept.Rewrites(
        "using Shop;\nclass C { int Run(Handler handler) => Shop.Util.Parse(\"1\"); }",
        "using Shop;\nclass C { int Run(Handler handler) => Store.Core.Parser.Read(\"1\"); }");

    [Test]
    public void Types_are_renamed_when_the_rule_for_members_is_excluded()
    {
        var migration = RenamedLibrary.Shop with { ExcludedRules = ["members"] };

        migration.Rewrites(
            "using Shop;\nclass C { int Run(ShopException error) => 1.Twice(); }",
            "using Store.Core;\nclass C { int Run(ServiceException error) => 1.Twice(); }");
    }
}
