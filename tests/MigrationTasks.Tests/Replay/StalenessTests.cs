using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Pipeline.Replay;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Replay;

internal sealed class StalenessTests
{
    [TestCase("App/Main.cs")]
    [TestCase("App/App.csproj")]
    [TestCase("App/obj/project.assets.json")]
    [TestCase("App/packages.lock.json")]
    [TestCase("App/app.config")]
    [TestCase("App/lib/a b.dll")]
    [TestCase("nuget.config")]
    [TestCase("Other/Other.csproj")]
    [TestCase("Directory.Build.props")]
    [TestCase("Directory.Build.targets")]
    [TestCase("Directory.Packages.props")]
    [TestCase("global.json")]
    [TestCase(".editorconfig")]
    [TestCase("Shared/.editorconfig")]
    public void A_plan_is_stale_once_an_input_changes_or_appears(string path) =>
        Assert.That(PlanSurvives(folder => folder.Write(path, "changed")), Is.False);

    [Test]
    public void A_plan_is_stale_once_a_source_is_removed() =>
        Assert.That(PlanSurvives(folder => File.Delete(folder["App/Main.cs"])), Is.False);

    [Test]
    public void A_plan_is_stale_after_an_edit_that_keeps_the_size_and_the_time() => Assert.That(PlanSurvives(folder =>
    {
        var time = File.GetLastWriteTimeUtc(folder["App/Main.cs"]);
        File.SetLastWriteTimeUtc(folder.Write("App/Main.cs", "class B;"), time);
    }), Is.False);

    [TestCase("README.md")]
    [TestCase("App/bin/App.dll")]
    public void A_plan_outlives_what_it_does_not_read(string path) =>
        Assert.That(PlanSurvives(folder => folder.Write(path, "changed")), Is.True);

    [TestCase("App/New.cs", false)]
    [TestCase(".editorconfig", false)]
    [TestCase("Generator/Emitter.cs", false)]
    [TestCase("App/Tools/bin/New.cs", false)]
    [TestCase("App/Tools/bin/migration/New.cs", false)]
    [TestCase("App/node_modules/tool/New.cs", false)]
    [TestCase("App/obj/migration/current/App/App.AssemblyInfo.cs", true)]
    [TestCase("App/obj/App.dll", true)]
    [TestCase(".git/index", true)]
    [TestCase("out/report.html", true)]
    public void Any_new_file_but_output_makes_MSBuild_look_again(string path, bool skipsMSBuild)
    {
        using var folder = new TemporaryFolder();
        var before = Surroundings.Hash(folder.Root, folder["out"]);

        folder.Write(path, "");

        Assert.That(Surroundings.Hash(folder.Root, folder["out"]) == before, Is.EqualTo(skipsMSBuild));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Making a link needs a privilege.")]
    public void A_new_file_in_a_linked_folder_makes_MSBuild_look_again()
    {
        using var folder = new TemporaryFolder();
        folder.Write("repository/App/App.csproj", "");
        folder.Write("shared/inner/Old.cs", "");
        Directory.CreateSymbolicLink(folder["repository/App/Shared"], folder["shared"]);
        Directory.CreateSymbolicLink(folder["shared/loop"], folder["repository"]);
        string Now() => Surroundings.Hash(folder["repository"], folder["out"]);
        var before = Now();
        Assert.That(Now(), Is.EqualTo(before));

        folder.Write("shared/inner/New.cs", "");

        Assert.That(Now(), Is.Not.EqualTo(before));
    }

    [TestCase("""<Compile Include="../../shared/**/*.cs" />""", true)]
    [TestCase("""<Compile Include="A.cs;$(MSBuildThisFileDirectory)..\..\shared\?.cs" />""", true)]
    [TestCase("""<Compile Include="$(Shared)/*.cs" />""", true)]
    [TestCase("""<PropertyGroup><Sources>../../shared/*.cs</Sources></PropertyGroup>""", true)]
    [TestCase("""<Import Project="../../*.props" />""", true)]
    [TestCase("""<Import Project="../../My.props" Condition="Exists('../../My.props')" />""", true)]
    [TestCase("""<Compile Include="../Shared/**/*.cs;$(MSBuildProjectDirectory)/*.cs;../../One.cs" />""", false)]
    [TestCase("""<PackageReference Include="Lib" Version="3.*" Condition="Exists('lib')" />""", false)]
    public void MSBuild_is_always_asked_if_a_project_looks_for_files_outside(string xml, bool isAsked)
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("repository/App/App.csproj", $"<Project>{xml}</Project>");
        var project = new ProjectDescription(path, "net10.0")
        {
            CompilerArguments = [],
            OutputAssemblies = [],
            AssetsFile = folder["repository/App/obj/project.assets.json"],
            BuildFiles = [path],
        };

        Assert.That(OutsidePaths.MayMatter(new(folder["repository"], [project])), Is.EqualTo(isAsked));
    }

    [Test]
    public void A_damaged_or_foreign_cache_reads_as_none()
    {
        using var folder = new TemporaryFolder();
        CacheFile.Write(folder["cache"], "key", new[] { "value" });

        Assert.That(CacheFile.Read<string[]>(folder["cache"], "key"), Is.EqualTo(new[] { "value" }));
        Assert.That(CacheFile.Read<string[]>(folder["cache"], "other"), Is.Null);
        Assert.That(CacheFile.Read<string[]>(folder.Write("cache", "key\n[\"val"), "key"), Is.Null);
    }

    private static bool PlanSurvives(Action<TemporaryFolder> change)
    {
        using var folder = new TemporaryFolder();
        var project = folder.Write("App/App.csproj", "<Project />");
        folder.Write("App/Main.cs", "class A;");
        folder.Write("Shared/Linked.cs", "class L;");
        var request = new MigrationRequest(project, folder["out"]);
        var solution = new SolutionDescription(folder.Root,
        [
            new(project, "net10.0")
            {
                CompilerArguments =
                    ["/reference:alias=\"lib/a b.dll\"", "/out:bin/App.dll", "Main.cs", "../Shared/Linked.cs"],
                OutputAssemblies = [folder["App/bin/App.dll"]],
                AssetsFile = folder["App/obj/project.assets.json"],
                BuildFiles = [project],
            },
        ]);
        string Now() => Fingerprint.Of(request, PlanInputs.Facts(solution), PlanInputs.Files(request, solution));

        var before = Now();
        change(folder);
        return Now() == before;
    }
}
