using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.AwsApi;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class TemplateTests
{
    private static Migration Templates => Store.With("""
        - id: store
          kind: template
          usings: [System, Acme]
          placeholders: Client client, Options options, string key, string other, int millis, int version = 0
          table:
            client.Get(key, version): client.Get(new GetRequest(key, version))
            client.Copy(key, other): client.CopyTo(other, key)
            client.Exists(key): Keys.Exists(client, key)
            new Client(key): Client.Create(key)
            options.Millis = millis;: options.Timeout = TimeSpan.FromMilliseconds(millis);
            client.Warm();: ""
        """);

    [Test]
    public void Matches_by_meaning_and_fits_the_place() => Templates.RewritesEach(
        ("client.Get(key);", "client.Get(new GetRequest(key));"),
        ("client.Get(version: 2, key: key);", "client.Get(new GetRequest(key, 2));"),
        ("client?.Get(client.Get(Next()));", "client?.Get(new GetRequest(client.Get(new GetRequest(Next()))));"),
        ("client.Copy(key, /* why */ null);", "/* why */ client.CopyTo(null, key);"),
        ("client.Copy(key, Next());", "client.CopyTo(Next(), key);"),
        ("_ = client?.Exists(key) ?? false;",
            "_ = (client == null ? (bool?)null : Keys.Exists(client, key)) ?? false;"),
        ("Client made = new(key);", "Client made = Client.Create(key);"),
        ("options.Millis = 5;", "options.Timeout = TimeSpan.FromMilliseconds(5);"),
        ("_ = new Options { Millis = 5 };", "_ = new Options { Timeout = TimeSpan.FromMilliseconds(5) };"),
        ("if (key is null) client.Warm();", "if (key is null) { }"),
        ("_ = nameof(client.Get);", "_ = nameof(client.Get);"));

    [Test]
    public void Applies_where_an_imported_namespace_is_gone() => Migrations.Between(
        "namespace One; public static class Clock { public static int Now() => 0; }",
        "namespace Two; public static class Time { public static int Now => 0; }",
        """
        { format: 1, name: time, assemblies: Old, newAssemblies: New, \
            rules: [{ id: now, kind: template, usings: One, before: Clock.Now(), after: Two.Time.Now }] }
        """)
        .Rewrites("using One;\nclass C { int M() => Clock.Now(); }", "using Two;\nclass C { int M() => Time.Now; }");

    [TestCase("↓client.Copy(Next(), Next());", "would evaluate `Next()` before `Next()`")]
    [TestCase("↓new Client().Warm();", "drop `new Client()`")]
    [TestCase("_ = ↓new Client(key) { Options = options };", "does not fit")]
    public void Reports_a_rewrite_that_would_change_what_runs(string code, string cause) =>
        Templates.Reports(code, TemplateCodes.Unsafe.Saying(cause));

    [TestCase("before: client.Get(key), after: client.Get(other)", "MIG1001", "placeholder 'other'")]
    [TestCase("before: client.Warm();, after: client.Flush()", "MIG1001", "only one is a statement")]
    [TestCase("before: key, after: key", "MIG1001", "cannot be searched for")]
    [TestCase("before: client.Get(, after: key", "MIG1001", "is not a C# expression")]
    [TestCase("before: client.Gte(key), after: key", "MIG3300", "against the old library")]
    [TestCase("before: client.Get(key), after: client.Gte(key)", "MIG3300", "against the new library")]
    public void Refuses_a_wrong_template_at_its_line(string keys, string code, string cause)
    {
        const string Placeholders = "Client client, string key, string other";
        var rule = $"- {{ id: wrong, kind: template, usings: Acme, placeholders: '{Placeholders}', {keys} }}";

        var error = Assert.Throws<MigrationException>(() => Store.With(rule).Run("client.Get(key);"));
        Assert.That(error.Message, Does.Contain("recipe.yaml(6,").And.Contain(code).And.Contain(cause));
    }
}
