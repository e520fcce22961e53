using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Collections;

internal sealed class AcrossProjectsTests
{
    private const string Library = "public static class Library { "
        + "public static System.Collections.Generic.List<Message> Of(ReceiveMessageResponse page) => page.Messages; }";

    private const string Switch = "class Start { Start() { Amazon.AWSConfigs.InitializeCollections = true; } }";

    [TestCase("class App { }", true, "?? []")]
    [TestCase("class App { void Run(ReceiveMessageResponse page) => Library.Of(page).Add(null); }", true, "??= []")]
    [TestCase(Switch, true, "")]
    [TestCase(Switch, false, "?? []")]
    public void The_guard_in_a_library_depends_on_the_programs_that_use_it(
        string app, bool referencesLibrary, string guard) =>
        Assert.That(Inserted(Library, app, referencesLibrary), Is.EqualTo(guard));

    [Test]
    public void What_another_project_sets_is_guarded_because_the_analyzer_cannot_see_it()
    {
        var inserted = Inserted(
            "public static class Library { public static ReceiveMessageResponse Make() => new() { Messages = [] }; }",
            "class App { void Run() { foreach (var m in Library.Make().Messages) { } } }",
            referencesLibrary: true);

        Assert.That(inserted, Is.EqualTo("?? []"));
    }

    private static string Inserted(string libraryCode, string appCode, bool referencesLibrary)
    {
        var library = Project("Library", libraryCode, []);
        var app = Project("App", appCode, referencesLibrary ? [library.ToMetadataReference()] : []);

        var plan = Migration.Plan(new SourceIndex([Migrated(library), Migrated(app)], (_, _) => FileRole.Editable));

        return string.Concat(plan.Files.SelectMany(file => file.Changes).Select(change => change.NewText)).Trim();
    }

    private static BoundProject Migrated(CSharpCompilation project)
    {
        var compilation = new ProjectCompilation(project, []);
        var recipe = new ActiveRecipe(Migrations.BuiltInRecipe("aws-sdk-v4"), MigrationStage.Migrated);
        return new($"/{project.AssemblyName}.csproj", compilation, compilation, [recipe]);
    }

    private static CSharpCompilation Project(string name, string code, IEnumerable<MetadataReference> references) =>
        CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText($"using Amazon.SQS.Model; {code}", path: $"/{name}.cs")],
            [.. RealPackages.Platform, .. RealPackages.AwsV4, .. references],
            new(OutputKind.DynamicallyLinkedLibrary));
}
