using MigrationTasks.EndToEnd.Build;

namespace MigrationTasks.EndToEnd.Source;

/// <summary>One apply on a solution with each kind of source that only a real build reveals.</summary>
internal sealed class RealCompilationTests
{
    private const string Branches = """
        public class Branches
        {
        #if NET
            public int Modern(Acme.Page page) => page.Size;
        #else
            public int Standard(Acme.Page page) => page.Size;
        #endif
        #if NIGHTLY
            public int Inactive(Acme.Page page) => page.Size;
        #endif
        }
        """;

    private TestRepository repository;
    private RunResult apply;
    private IReadOnlyList<string> changes;

    [OneTimeSetUp]
    public void Apply()
    {
        repository = new TestRepository("Acme, Inc", publicFeeds: true).WithAcme();
        repository.Write("../Outside.cs", Reader("Outside", "object")).Write("Linked.cs", Reader("Linked"));
        var core = repository.Project("Core")
            .Frameworks("netstandard2.0", "net10.0")
            .Package("Acme.Sdk", "1.0.0")
            .Property("ProduceReferenceAssembly", "false")
            .Item("Compile", "../Linked.cs")
            .Item("Compile", "../../Outside.cs")
            .Source("Branches.cs", Branches)
            .Source("Made.Designer.cs", Reader("Made", "object"))
            .Source("Vendor/Theirs.cs", Reader("Theirs", "object"));
        var basic = repository.Project("Basic", ".vbproj")
            .Source("Limits.vb", "Public Class Limits\nPublic Const None = 0\nEnd Class\n");
        repository.Project("Web")
            .References(basic)
            .References(core, ("SetConfiguration", "Configuration=Release"))
            .Item("Compile", "../Linked.cs")
            .Property("AddRazorSupportForMvc", "true")
            .Source("View.cshtml", "<p></p>")
            .Source("Page.razor", "<p>@Current.Size</p>\n@code {\n    Acme.Page Current = new();\n}\n")
            .Source("Texts.resx", """<root><data name="Word"><value>a</value></data></root>""")
            .Source("Kept.resx", "<root />")
            .Source("Kept.Designer.cs", "class Kept { }")
            .Source("Words.cs", """
                public partial class Words
                {
                    public int Count(Acme.Page page) => Word().IsMatch(Web.Texts.Word) ? page.Size : Basic.Limits.None;

                    [System.Text.RegularExpressions.GeneratedRegex("a")]
                    private static partial System.Text.RegularExpressions.Regex Word();
                }
                """);
        var razorProject = repository.Read("Web/Web.csproj")
            .Replace("Microsoft.NET.Sdk", "Microsoft.NET.Sdk.Razor")
            .Replace("</ItemGroup>", """<FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>""");
        repository.Write("Web/Web.csproj", razorProject);
        repository.Append("Web/Web.csproj", """
            <ItemGroup>
              <EmbeddedResource Update="Texts.resx" StronglyTypedLanguage="C#" StronglyTypedFileName="$(IntermediateOutputPath)Texts.cs" StronglyTypedNamespace="Web" StronglyTypedClassName="Texts" />
              <EmbeddedResource Update="Kept.resx" StronglyTypedLanguage="C#" StronglyTypedFileName="Kept.Designer.cs" />
            </ItemGroup>
            """);
        repository.Solution().Snapshot();
        apply = repository.Engine("apply", "--recipe-file", "acme.yaml", "--exclude", "Core/Vendor").Succeeds();

        // Taken now, as a build writes Kept.Designer.cs.
        changes = repository.Changes();
    }

    [Test]
    public void Writes_only_the_repositorys_own_files() => Assert.That(
        changes,
        Is.EquivalentTo(new[] { "Core/Core.csproj", "Core/Branches.cs", "Linked.cs", "Web/Words.cs" }),
        apply.Output);

    [Test]
    public void Migrates_every_branch() => Assert.That(
        repository.Read("Core/Branches.cs"),
        Is.EqualTo(Branches.Replace("Size", "Size.GetValueOrDefault()")));

    [Test]
    public void Edits_a_linked_file_once() => Assert.That(
        repository.Read("Linked.cs"),
        Is.EqualTo(Reader("Linked").Replace("Size", "Size.GetValueOrDefault()")));

    [Test]
    public void Reports_Razor_generated_and_outside_files_but_not_excluded_ones()
    {
        var places = apply.Lines("warning MIG3").Select(PlaceAndCode);
        Assert.That(
            places,
            Is.EquivalentTo(new[] { "Page.razor(1 MIG3006", "Made.Designer.cs(1 MIG3006", "Outside.cs(1 MIG3006" }),
            apply.Output);
        Assert.That(repository.Read("../Outside.cs"), Is.EqualTo(Reader("Outside", "object")));
    }

    [Test]
    public void The_result_builds() => Assert.That(repository.Build().ExitCode, Is.Zero);

    private static string PlaceAndCode(string warning)
    {
        var fileAndLine = Path.GetFileName(warning.Split("): ")[0]).Split(',')[0];
        var code = warning.Split("warning ")[1].Split(':')[0];
        return $"{fileAndLine} {code}";
    }

    private static string Reader(string name, string type = "int") =>
        $"class {name} {{ {type} Read(Acme.Page page) => page.Size; }}\n";
}
