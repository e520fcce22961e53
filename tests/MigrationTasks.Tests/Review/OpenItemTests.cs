using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Pipeline.Review;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Review;


[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class OpenItemTests : IDisposable
{
    private const string Todo = "// TODO(MIG3302): Decide.";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestCase("A.cs", $"{Todo}\nclass A;", 1)]
    [TestCase("A.cs", "class A; /* TODO(MIG3302): Decide. */", 1)]
    [TestCase("A.cs", $"#if NEVER\n{Todo}\n#endif", 2)]
    [TestCase("A.razor", "<p>\n@* TODO(MIG3302): Decide. *@\n</p>", 2)]
    [TestCase("A.vb", "' TODO(MIG3302): Decide.", 1)]
    public void Lists_a_TODO_comment(string name, string text, int line)
    {
        var finding = Review(name, text).Open.Single();

        Assert.That(
            (finding.Code.Id, finding.Location.Line, finding.Message),
            Is.EqualTo(("MIG4104", line, "TODO(MIG3302): Decide.")));
    }

    [TestCase($"class A {{ string s = \"{Todo}\"; }}")]
    [TestCase("// TODO(someone): Decide.")]
    public void Passes_over_what_only_looks_like_one(string text) => Assert.That(Review("A.cs", text).Open, Is.Empty);

    [TestCase($"// migration-ignore\n{Todo}\nclass A;", true)]
    [TestCase($"{Todo}\n// migration-ignore\nclass A;", true)]
    [TestCase($"{Todo}\nclass A; // migration-ignore", true)]
    [TestCase($"{Todo} migration-ignore\nclass A;", true)]
    [TestCase($"class B; // migration-ignore\n{Todo}\nclass A;", false)]
    [TestCase($"{Todo}\nclass A;\n// migration-ignore\nclass B;", false)]
    [TestCase($"{Todo}\nclass A {{ string s = \"migration-ignore\"; }}", false)]
    public void A_comment_accepts_the_TODO_of_its_line(string text, bool isAccepted)
    {
        var items = Review("A.cs", text);

        Assert.That((items.Accepted.Count, items.Open.Count), Is.EqualTo(isAccepted ? (1, 0) : (0, 1)));
    }

    [TestCase("1701,MIG3302", true)]
    [TestCase("mig4104", true)]
    [TestCase("MIG3301", false)]
    public void NoWarn_accepts_a_TODO_by_either_code(string noWarn, bool isAccepted) =>
        Assert.That(Review("A.cs", Todo, noWarn).Accepted, Has.Count.EqualTo(isAccepted ? 1 : 0));

    [Test]
    public void A_finding_and_its_comment_are_one_thing_to_do()
    {
        var finding = AdviceCodes.Manual.At(new FileLocation(folder["A.cs"], 2), "Decide.");

        Assert.That(Review("A.cs", $"{Todo}\nclass A;", "", finding).Open, Is.EqualTo([finding]));
    }

    [Test]
    public void A_comment_accepts_a_finding_in_Razor()
    {
        var finding = SourceCodes.NotWritable.At(new FileLocation(folder["A.razor"], 2), "By hand.");

        var items = Review("A.razor", "@* migration-ignore *@\n@page.Size", "", finding);

        Assert.That(items.Accepted, Is.EqualTo([finding]));
    }

    [Test]
    public void NoWarn_holds_only_for_its_own_project()
    {
        var acceptance = AcceptanceWith("MIG3302");
        var finding = AdviceCodes.Manual.At(new FileLocation(folder["A.cs"], 1), "Decide.");
        bool Covers(params string[] projects) =>
            acceptance.Covers(finding with { Projects = [.. projects.Select(project => folder[project])] });

        Assert.That(Covers("App.csproj"), Is.True);
        Assert.That(Covers("Other.csproj"), Is.False);
        Assert.That(Covers("App.csproj", "Other.csproj"), Is.False);
        Assert.That(acceptance.Covers(DescribeCodes.Unsupported.At(folder["Basic.vbproj"], "Left out.")), Is.True);
    }

    [Test]
    public void What_fails_a_build_cannot_be_accepted()
    {
        var acceptance = AcceptanceWith("MIG3302,MIG3002");
        var project = folder["App.csproj"];

        Assert.That(acceptance.Covers(AdviceCodes.Manual.At(project, "") with { BreaksBuild = true }), Is.False);
        Assert.That(acceptance.Covers(SourceCodes.RemainingError.At(project, "")), Is.False);
    }

    private OpenItems Review(string name, string text, string noWarn = "", params Finding[] findings)
    {
        string[] files = [folder.Write(name, text)];
        return OpenItems.Of(findings, files.ToLookup(file => file, _ => folder["App.csproj"]), AcceptanceWith(noWarn));
    }

    private Acceptance AcceptanceWith(string noWarn)
    {
        ProjectDescription[] projects = [Project("App.csproj", $"/nowarn:{noWarn}"), Project("Other.csproj", "A.cs")];
        return new(new(folder.Root, projects), noWarnOfLeftOut: _ => ";MIG0104");
    }

    private ProjectDescription Project(string name, string argument) =>
        new(folder[name], "net10.0") { CompilerArguments = [argument], OutputAssemblies = [], AssetsFile = "" };
}
