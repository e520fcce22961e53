using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Renames;
using MigrationTasks.Tests.Harness;
using static MigrationTasks.Tests.Names.RenamedLibrary;

namespace MigrationTasks.Tests.Names;

internal sealed class TypeRenameTests
{
    [TestCase(
        "using Shop.Services.EC2;\nclass A { ShopEC2Client c; ListResult r; Tag t; }",
        "using Store.Ec2;\nclass A { Ec2Client c; ListResponse r; Tag t; }",
        TestName = "Renames_by_pattern_in_the_new_spelling")]
    [TestCase(
        "using Shop;\n\nclass A { Credentials.Scope s; Handler h; }",
        "using Store.Auth;\nusing Store.Core;\n\nclass A { Credentials.Scope s; Handler h; }",
        TestName = "Splits_a_namespace")]
    [TestCase(
        "class A { Shop.PageResult<global::Shop.Regions> p; }",
        "class A { Store.Core.PageResponse<global::Store.Core.Region> p; }",
        TestName = "Keeps_names_qualified")]
    [TestCase(
        "using R = Shop.Services.EC2.ListResult;\nclass A { R r; }",
        "using R = Store.Ec2.ListResponse;\nclass A { R r; }",
        TestName = "Follows_a_type_alias")]
    [TestCase(
        "using S = Shop;\nclass A { S.Regions r; S::Handler h; S.Credentials c; }",
        "using S = Store.Core;\nclass A { S.Region r; S::Handler h; Store.Auth.Credentials c; }",
        TestName = "Follows_a_namespace_alias")]
    [TestCase(
        "using S = Shop.Services;\nclass A { S.EC2.Tag t; }",
        "class A { Store.Ec2.Tag t; }",
        TestName = "Removes_an_alias_that_has_no_successor")]
    [TestCase(
        "/// <see cref=\"Shop.Services.EC2\"/>\nclass A { }",
        "/// <see cref=\"Store.Ec2\"/>\nclass A { }",
        TestName = "Follows_a_cref_to_a_namespace")]
    [TestCase(
        "using static Shop.Regions;\nclass A { int UsEast1; object r = US_EAST_1; }",
        "using Store.Core;\nclass A { int UsEast1; object r = Region.UsEast1; }",
        TestName = "Qualifies_a_static_member_that_is_hidden")]
    [TestCase(
        "using static Shop.Regions;\nclass A { object r = US_EAST_1; }",
        "using static Store.Core.Region;\nclass A { object r = UsEast1; }",
        TestName = "Follows_using_static")]
    [TestCase(
        "class A { [Shop.HashKey] int a; [Shop.HashKeyAttribute] int b; }",
        "class A { [Store.Core.PartitionKey] int a; [Store.Core.PartitionKeyAttribute] int b; }",
        TestName = "Spells_attributes_as_they_were")]
    [TestCase(
        "using Shop;\n\nclass A { int n = 1.Twice(); }",
        "using Store.Core;\n\nclass A { int n = 1.Twice(); }",
        TestName = "Imports_a_moved_extension_method")]
    [TestCase(
        "using Shop; // errors\nclass A : ShopException { }",
        "using Store.Core; // errors\nclass A : ServiceException { }",
        TestName = "Keeps_a_directive_with_its_comment")]
    [TestCase(
        "#if !NONE\nusing Shop;\n#endif\nclass A : ShopException { }",
        "#if !NONE\nusing Store.Core;\n#endif\nclass A : ServiceException { }",
        TestName = "Keeps_a_directive_under_its_condition")]
    [TestCase(
        "namespace App\n{\n    using Shop;\n    class A : Handler { }\n}",
        "namespace App\n{\n    using Store.Core;\n    class A : Handler { }\n}",
        TestName = "Keeps_a_directive_in_its_namespace")]
    [TestCase(
        "namespace Shop.Services { class A { EC2.Tag t; } }",
        "namespace Shop.Services { class A { Store.Ec2.Tag t; } }",
        TestName = "Completes_a_partly_qualified_name")]
    [TestCase(
        "namespace App.Store { class A { Shop.Handler h; } }",
        "namespace App.Store { class A { global::Store.Core.Handler h; } }",
        TestName = "Reaches_past_a_namespace_of_the_same_name")]
    [TestCase(
        "class A { object c = new Shop.Credentials(id: \"\"); }",
        "class A { object c = new Store.Auth.Credentials(key: \"\"); }",
        TestName = "Follows_a_named_argument")]
    public void Rewrites(string before, string after) => Shop.Rewrites(before, after);

    [Test]
    public void Follows_cref_and_catch_and_leaves_strings_and_comments() => Shop.Rewrites(
        """
        using Shop;

        /// <summary>A ShopException: <see cref="ShopException"/>, <see cref="Shop.PageResult{T}"/>, \
            <see cref="Credentials.Credentials(string)"/>.</summary>
        class A { void M() { try { } catch (ShopException) { var name = "Shop.ShopException"; _ = name; } } }
        """,
        """
        using Store.Auth;
        using Store.Core;

        /// <summary>A ShopException: <see cref="ServiceException"/>, <see cref="Store.Core.PageResponse{T}"/>, \
            <see cref="Credentials.Credentials(string)"/>.</summary>
        class A { void M() { try { } catch (ServiceException) { var name = "Shop.ShopException"; _ = name; } } }
        """);

    [Test]
    public void Leaves_the_users_own_type_of_the_same_name() =>
        Shop.Keeps("class ListResult { }\nclass A { ListResult r = new(); }");

    [Test]
    public void Edits_a_global_using_and_no_file_that_relies_on_it()
    {
        var outcome = Shop.Run("class A : Handler { Credentials c; }", "global using Shop;\n", "class B : Handler { }");

        Assert.That(outcome.Files, Is.EqualTo(
        [
            "using Store.Auth;\n\nclass A : Handler { Credentials c; }",
            "global using Store.Core;\n",
            "class B : Handler { }",
        ]));
    }

    [Test]
    public void Drops_a_global_using_that_would_clash_in_another_file()
    {
        var outcome = Shop.Run(
            "class A { Tag t; }",
            "global using Shop.Services.EC2;\n",
            "using Mine;\nclass B { Filter f; }\nnamespace Mine { class Filter { } }");

        Assert.That(outcome.Warnings, Is.Empty);
        Assert.That(outcome.Files.Take(2), Is.EqualTo(new[] { "using Store.Ec2;\n\nclass A { Tag t; }", "" }));
    }

    [TestCase(
        "class Region { }\nclass A { Regions r; Handler h; }",
        "class Region { }\nclass A { Store.Core.Region r; Handler h; }",
        TestName = "Qualifies_a_name_that_the_user_has_taken")]
    [TestCase(
        "class A { string Region; Regions r = Regions.EU_WEST_1; }",
        "class A { string Region; Region r = Store.Core.Region.EuWest1; }",
        TestName = "Qualifies_a_name_that_a_member_hides")]
    [TestCase(
        "class A { Regions Region = Regions.EU_WEST_1; }",
        "class A { Region Region = Region.EuWest1; }",
        TestName = "Lets_a_member_share_the_name_of_its_type")]
    public void Settles(string before, string after) =>
        Shop.Rewrites($"using Shop;\n\n{before}", $"using Store.Core;\n\n{after}");

    [Test]
    public void Qualifies_a_name_that_two_new_namespaces_have() => Shop.Rewrites(
        "using Shop.Services.EC2;\nusing Shop.Services.Files;\n\nclass A { Tag t; Bucket b; ListResult r; }",
        "using Store.Ec2;\nusing Store.Files;\n\nclass A { Store.Ec2.Tag t; Bucket b; ListResponse r; }");

    [Test]
    public void Replaces_the_directive_where_the_old_library_stays() =>
        SideBySide.Rewrites("using Shop;\nclass A : Handler { }", "using Store.Core;\nclass A : Handler { }");

    [Test]
    public void Keeps_the_directive_for_a_type_that_stays_on_the_old_library() =>
        SideBySide.Rewrites(
            "using Shop;\nclass A : Handler { Legacy l; }",
            "using Shop;\nclass A : Store.Core.Handler { Legacy l; }");

    [TestCase("class A : Shop.Handler { }", true)]
    [TestCase("#if !PLATFORM\nclass A : Shop.Handler { }\n#endif", false)]
    public void Stops_where_a_framework_that_gets_no_new_package_compiles_the_name(string code, bool stops)
    {
        var old = Shop.Compile([code], Shop.Old);
        var upgraded = Shop.Compile([code], Shop.New);
        var platform = new ProjectCompilation(old.Defining("PLATFORM"), []);
        BoundProject[] frameworks =
        [
            new("/Subject.csproj", new(old, []), new(upgraded, []), [new(Shop.Recipe, MigrationStage.All)]),
            new("/Subject.csproj", platform, platform, []),
        ];
        var refusal = Throws.TypeOf<MigrationException>().With.Message.Contains("File0.cs(1,16): error MIG3403");

        Assert.That(
            () => Migration.Plan(new SourceIndex(frameworks, (_, _) => FileRole.Editable)).Files,
            stops ? refusal : Is.Not.Empty);
    }

    [Test]
    public void Leaves_a_type_that_the_new_assemblies_lack()
    {
        var outcome = Shop.Reports(
            "class A { ↓Shop.Legacy l; }",
            SourceCodes.RemainingError.Saying("CS0246: The type or namespace name 'Shop' could not be found"));

        Assert.That(outcome.Code, Does.Contain("Shop.Legacy"));
    }

    [Test]
    public void Tells_of_a_nameof_that_changes() => (Shop with { Language = LanguageVersion.CSharp7_3 }).OnlyNotes(
        "class A { string n = nameof(Shop.↓Regions) + nameof(Shop.Handler); }",
        NameCodes.NameAsText.Saying("""This nameof now gives "Region", not "Regions"."""));

    [TestCase("types: { Shop.Regoins: Store.Core.Region }", "recipe.yaml(8,12): error MIG1003")]
    [TestCase("types: { Shop.Regions: Store.Core.Regoin }", "recipe.yaml(8,26): error MIG1003")]
    [TestCase(
        "namespaces: { Shop: Store.Core }\n  members: { Shop.Handler.Before: After }",
        "recipe.yaml(9,35): error MIG1003")]
    [TestCase("namespaces: { Shopp: Store.Core }", "recipe.yaml(8,17): error MIG1003")]
    [TestCase("namespaces: { Shop: Store.Cor }", "recipe.yaml(8,23): error MIG1003")]
    [TestCase("types: { Result: '*Response' }", "recipe.yaml(6,3): error MIG1001")]
    [TestCase("types: { 'A B': C }", "recipe.yaml(8,12): error MIG1001")]
    [TestCase("reason: none", "recipe.yaml(6,3): error MIG1001")]
    public void Refuses_a_wrong_recipe_at_its_line(string keys, string expected) => Assert.That(
        () => With($"- id: wrong\n  kind: rename\n  {keys}").Run("class A { Shop.Handler h; }"),
        Throws.TypeOf<MigrationException>().With.Message.Contains(expected));
}
