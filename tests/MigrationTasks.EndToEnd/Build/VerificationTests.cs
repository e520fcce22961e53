namespace MigrationTasks.EndToEnd.Build;

internal sealed class VerificationTests
{
    private const string Tests = """
        using NUnit.Framework;
        public class PageTests
        {
            [Test] public void Passes() { }
            [Test] public void Never_passed() => Assert.Fail();
            [Test] public void Has_a_size() => Assert.That(new Pages().Size(new Acme.Page()), Is.EqualTo(0));
        }
        """;

    // No rule can rewrite reflection.
    private const string Pages = """
        public class Pages
        {
            public int Plain(Acme.Page page) => page.Size;
            public int Size(object page) => (int)page.GetType().GetProperty("Size").GetValue(page);
        }
        """;

    [Test]
    public void A_strict_apply_that_breaks_a_test_is_undone()
    {
        var repository = new TestRepository("my shop").WithAcme().Install();
        var project = repository.Project("Tests")
            .Package("Acme.Sdk", "1.0.0")
            .Package("Microsoft.NET.Test.Sdk", "18.0.1")
            .Package("NUnit", "4.4.0")
            .Package("NUnit3TestAdapter", "6.3.1")
            .Property("MigrationOnBuild", "true")
            .Property("MigrationCheck", "error")
            .Source("Pages.cs", Pages)
            .Source("PageTests.cs", Tests);
        repository.Append(project.Path, """
            <Target Name="Own" BeforeTargets="Build" DependsOnTargets="MigrateDryRun">
              <Error Condition="'$(Own)' != 'a b;c'" Text="Own is '$(Own)'." />
            </Target>
            """);
        repository.Solution().Snapshot();

        var run = repository.Target("MigrateApply", "-p:MigrationVerify=test;MigrationStrict=true;Own=a b%3Bc");

        Assert.That(run.FailsWith("MIG5306").Errors, Has.Count.EqualTo(2).And.One.Match(
            @"Pages.cs\(4,1\): error MIG5302: PageTests.Has_a_size now fails: .* Tests/Pages.cs:3 \(acme-values\)"));
        Assert.That(run.Warnings, Has.Count.EqualTo(1).And.One.Contain("PageTests.cs(6,52): warning MIG3105"));
        Assert.That(repository.Changes(), Is.Empty);
        Assert.That(repository.Read("Tests/obj/project.assets.json"), Does.Contain("Acme.Sdk/1.0.0"));
        Assert.That(
            repository.Read("obj/migration/report.html"),
            Does.Contain("The result has 1 broken test.").And.Contain("Never_passed failed before the apply too"));
    }

    [Test]
    public void The_verdict_names_what_it_does_not_cover_and_strict_refuses_what_will_not_restore()
    {
        var repository = new TestRepository().WithAcme();
        var library = repository.Project("Library")
            .Package("Acme.Sdk", "1.0.0")
            .Property("NoWarn", "MIG3302")
            .Source("Pages.cs", Acme.Reader("Pages"))
            .Source("Old.cs", "class Old { object Read(Acme.Page page) => page.Size; }")
            .Source("Live.cs", "class Live;")
            .Source("Done.cs", "// TODO(MIG3302): Accepted.\nclass Done;\n// TODO(MIG3301): Open.\nclass Open;");
        repository.Append(library.Path, """
            <ItemGroup Condition="'$(Configuration)' != 'Release'"><Compile Remove="Live.cs" /></ItemGroup>
            """);
        repository.Project("Pinned", ".vbproj").References(library).Package("Acme.Sdk", "1.0.0");
        repository.Project("Locked", ".fsproj").References(library).Source("packages.lock.json", "{}");
        repository.Project("Apart", ".vbproj").Property("NoWarn", "MIG0104");
        repository.Solution().Snapshot();
        string[] options = ["--recipe-file", "acme.yaml", "--exclude", "Library/Old.cs"];

        var refusal = repository.Engine(["apply", "--strict", .. options]).FailsWith("MIG0007");
        var gate = repository.Engine(["dry-run", "--fail-on-findings", .. options]).FailsWith("MIG0010");

        Assert.That((refusal.ExitCode, gate.ExitCode), Is.EqualTo((3, 3)));
        Assert.That(repository.Changes(), Is.Empty);
        Assert.That(gate.Warnings, Is.EqualTo(refusal.Warnings).And.One.Contain("Done.cs(3,4): warning MIG4104"));
        Assert.That(gate.Output, Does.Contain("Nothing has changed since the last plan").And.Contain("""
            The result will not build yet: 2 causes to remove. 2 findings are accepted. 5 places need a person.
              Will not build: Locked/Locked.fsproj (MIG5401)
              Will not build: Pinned/Pinned.vbproj (MIG5402)
              Not checked: Locked/Locked.fsproj, Pinned/Pinned.vbproj (not migrated, but given the new packages)
              Not checked: the Release configuration of Library.csproj (other source files)
              Not checked: Library/Old.cs (excluded)
            Report:
            """));
    }
}
