using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Verify;

/// <summary>Right edits, which let the compiler see errors in the user's own text.</summary>
public class UncoveredErrorTests
{
    private const string Old = """
        namespace Before
        {
            public class Blob { public int Length; public string Name; public virtual void Close() { } }
            public interface IReader { void Read(); }
            public class Store
            {
                public Blob Reference(string name) => null;
                public Blob Latest() => null;
                public int Count() => 0;
                public void Send(int value) { }
                public void Open() { }
            }
        }
        """;

    private const string New = """
        #nullable enable
        namespace After
        {
            public class Client { public string? Name; }
            public interface ISource { void Read(); void Skip(); }
            public class Store
            {
                public Client Find(string name) => new();
                public Task<int> CountAsync() => Task.FromResult(0);
                public void Post(int value, bool urgent) { }
                public Task OpenAsync() => Task.CompletedTask;
            }
        }
        """;

    private const string Recipe = """
        format: 1
        name: stores
        assemblies: [Old]
        newAssemblies: [New]
        rules:
          - id: calls
            kind: template
            usings: [Before]
            newUsings: [After]
            placeholders: Store store
            table:
              store.Latest(): store.Find("latest")
              store.Open();: await store.OpenAsync();
          - id: names
            kind: rename
            namespaces: { Before: After }
            types: { Before.Blob: Client, Before.IReader: ISource }
            members: { Reference: Find, Count: CountAsync, Send: Post }
        """;

    private static readonly Migration Stores = Migrations.Between(Old, New, Recipe) with
    {
        Template = $"using Before;\n{Migration.Hole}",
    };

    [TestCase("int M(Store s) { var b = s.Reference(\"a\"); return b.↓Length; }", "s.Find(")]
    [TestCase("int M(Store s) { var b = s.Latest(); var c = b; return c.↓Length; }", "s.Find(")]
    [TestCase("int M(Store s) => s.Latest().↓Length;", "s.Find(")]
    [TestCase("int M(Store s) => ↓s.Count();", "s.CountAsync()")]
    [TestCase("void M(Store s) => s.↓Send(1);", "s.Post(1)")]
    [TestCase("Blob b; int M() => b.↓Length;", "Client b;")]
    [TestCase("int M(List<Blob> all) => all.Sum(b => b.↓Length);", "List<Client>")]
    [TestCase("void M(Blob[] all) { foreach (var b in all) { b.↓Close(); } }", "Client[]")]
    [TestCase("class D : Blob { public override void ↓Close() { } }", "D : Client")]
    [TestCase("class D : ↓IReader { public void Read() { } }", "D : ISource")]
    public void Keeps_an_edit_that_only_uncovers_an_error(string members, string kept)
    {
        var outcome = Stores.Reports($"class C {{ {members} }}", SourceCodes.RemainingError.Saying("does not compile"));

        Assert.That(outcome.Code, Does.Contain(kept));
    }

    /// <summary>Without the edit the compiler takes the call for LINQ's <c>Count</c>, and so for an int.</summary>
    [Test]
    public void Keeps_an_edit_whose_error_was_hidden_by_a_guessed_type()
    {
        var outcome = Stores.Run("class C { int M(Store s) { var n = s.Count(); return Math.Abs(n); } }");

        Assert.That(outcome.Code, Does.Contain("var n = s.CountAsync();"));
        Assert.That(outcome.Plan.Findings.Select(finding => finding.Code), Has.None.EqualTo(SourceCodes.TakenBack));
        Assert.That(outcome.Plan.RemainingErrors, Is.EqualTo(1));
    }

    [Test]
    public void Keeps_a_renamed_type_that_uncovers_an_error_in_another_file()
    {
        var outcome = Stores.Run("class C { public Blob Kept; }", "class D { int M(C c) => c.Kept.Length; }");

        Assert.That(outcome.Code, Does.Contain("public Client Kept;"));
        Assert.That(outcome.Warnings.Select(warning => warning.Code), Is.EqualTo([SourceCodes.RemainingError]));
    }

    [Test]
    public void Keeps_a_renamed_type_that_uncovers_a_warning_which_is_an_error()
    {
        const string Code = "class C { int M(Blob b) { var name = \"\"; name = b.Name; return ↓name.Length; } }";

        var outcome = (Stores with { Nullable = true, WarningsAsErrors = true })
            .Reports(Code, SourceCodes.RemainingError.Saying("CS8602"));

        Assert.That(outcome.Code, Does.Contain("M(Client b)"));
    }

    [Test]
    public void Takes_back_a_template_whose_own_text_cannot_stand_there()
    {
        var outcome = Stores.Run("class C { public C(Store s) { s.Open(); } }");

        Assert.That(outcome.Code, Does.Contain("s.Open(); }"));
    }
}
