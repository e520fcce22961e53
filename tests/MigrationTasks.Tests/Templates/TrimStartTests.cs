using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class TrimStartTests
{
    private const string Advice = "Drop the slash.";
    private const string Trimmed = "path?.IndexOf('/') == 0 ? path.Substring(1) : path";

    private static Migration Trimming => Mailer.With(
        "kind: trim-start, symbols: Acme.Letter.Path, character: /, unlessSet: Acme.Letter.KeepsSlash, "
        + $"message: {Advice}");

    [TestCase("void Run() { Of(\"/a\"); Array.ConvertAll([\"b\"], Of); }")]
    [TestCase("void Run() { Of(\"/a\"); Of(null); }")]
    [TestCase("void Run(dynamic other) { Of(\"/a\"); Of(other); }")]
    public void Tests_a_string_that_may_lack_the_character(string callers) => Trimming.InClass().Rewrites(
        $"Letter Of(string path) => new() {{ Path = path }}; {callers}",
        $"Letter Of(string path) => new() {{ Path = {Trimmed} }}; {callers}");

    [Test]
    public void Cuts_a_string_that_every_caller_starts_with_it() => Trimming.InClass().Rewrites(
        "Letter Of(string path) => new() { Path = path }; void Run() => Of(\"/a\");",
        "Letter Of(string path) => new() { Path = path.Substring(1) }; void Run() => Of(\"/a\");");

    [Test]
    public void Tests_a_field_that_may_be_unset() => Trimming.InClass().Rewrites(
        "string path; void Set() => path = \"/a\"; Letter Of() => new() { Path = path };",
        $"string path; void Set() => path = \"/a\"; Letter Of() => new() {{ Path = {Trimmed} }};");

    [Test]
    public void Trusts_a_string_that_is_declared_not_null() => (Trimming with { Nullable = true }).Rewrites(
        "var path = flag ? \"/a\" : name; letter.Path = path;",
        "var path = flag ? \"/a\" : name; letter.Path = path.IndexOf('/') == 0 ? path.Substring(1) : path;");

    [Test]
    public void Drops_one_character_of_a_string_that_is_computed() => Trimming.Rewrites(
        "letter.Path = flag ? \"//a\" : \"b\";",
        "using System.Text.RegularExpressions;\nletter.Path = Regex.Replace(flag ? \"//a\" : \"b\", \"^/\", \"\");");

    [Test]
    public void Names_a_computed_string_that_may_be_null() => Trimming.Rewrites(
        "letter.Path = flag ? \"/a\" : name;",
        $"var path = flag ? \"/a\" : name;\nletter.Path = {Trimmed};");

    [Test]
    public void Reports_a_computed_string_that_cannot_be_named() => Trimming.InClass().Reports(
        "Letter Of(bool isRoot) => new() { Path = ↓isRoot ? \"/\" : null };",
        TemplateCodes.Unsafe.Saying(Advice));

    [Test]
    public void Leaves_a_literal_that_is_not_the_value_itself() => Trimming.Rewrites(
        "var path = \"//a\"; letter.Path = path; other.Path = \"//a\"; other.Path = '/' + name.Length + \"a\";",
        "var path = \"//a\"; letter.Path = path.Substring(1); other.Path = \"/a\"; "
        + "other.Path = '/' + name.Length + \"a\";");

    [Test]
    public void Does_not_know_the_text_of_a_users_struct() => Trimming.InClass().OnlyNotes(
        "struct Route { } Letter Of(Route route) => new() { Path = ↓$\"{route}.txt\" };",
        AdviceCodes.Review.Saying(Advice));

    [Test]
    public void A_switch_counts_only_on_its_own_object() => Trimming.Rewrites(
        "var kept = new Letter { Path = \"/a\" }; kept.KeepsSlash = true; _ = new Letter { Path = \"/b\" };",
        "var kept = new Letter { Path = \"/a\" }; kept.KeepsSlash = true; _ = new Letter { Path = \"b\" };");

    [TestCase("letter.KeepsSlash = flag;")]
    [TestCase("if (flag) letter.KeepsSlash = true;")]
    [TestCase("other.KeepsSlash = true;")]
    public void Reports_where_the_switch_may_be_on(string setting) =>
        Trimming.Reports($"letter.Path = ↓\"/a\"; {setting}", TemplateCodes.Unsafe.Saying(Advice));

    [Test]
    public void Reports_a_switch_that_another_method_sets() => Trimming.InClass().Reports(
        "void Run() => Keep(new Letter { Path = ↓\"/a\" }); void Keep(Letter letter) => letter.KeepsSlash = true;",
        TemplateCodes.Unsafe.Saying(Advice));

    [Test]
    public void Carries_other_rules_edits_into_the_test() => Migrations.AwsSdkV4.InClass().Rewrites(
        "object Of(Uri[] uris, S3Object item) => new CopyObjectRequest { SourceKey = uris[item.Size].LocalPath };",
        "object Of(Uri[] uris, S3Object item) => new CopyObjectRequest { SourceKey = "
        + "uris[item.Size.GetValueOrDefault()].LocalPath.IndexOf('/') == 0 "
        + "? uris[item.Size.GetValueOrDefault()].LocalPath.Substring(1) "
        + ": uris[item.Size.GetValueOrDefault()].LocalPath };");

    [TestCase(Trimmed)]
    [TestCase("System.Text.RegularExpressions.Regex.Replace(path, \"^/\", \"\")")]
    public void Says_nothing_of_its_own_result(string value)
    {
        var code = $"var path = flag ? \"/a\" : name; letter.Path = {value};";

        Assert.That(Trimming.OnlyNotes(code).Code, Is.EqualTo(code));
    }
}
