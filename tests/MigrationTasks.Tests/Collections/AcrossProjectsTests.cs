using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Collections;

internal sealed class AcrossProjectsTests
{
    private const string Library = "public static class Library { public static System.Collections.Generic.List<Message> Of(ReceiveMessageResponse page) => page.Messages; }";
    private const string Switch = "class Start { Start() { Amazon.AWSConfigs.InitializeCollections = true; } }";

    [TestCase("class App { }", true, "?? []")]
    [TestCase("class App { void Run(ReceiveMessageResponse page) => Library.Of(page).Add(null); }", true, "??= []")]
    [TestCase(Switch, true, "")]
    [TestCase(Switch, false, "?? []")]
    public void The_guard_in_a_library_depends_on_the_programs_that_use_it(string app, bool referencesLibrary, string guard)
    {
        var library = Project("Library", Library);
        var projects = new[] { library, Project("App", app, referencesLibrary ? [library.ToMetadataReference()] : []) };
        var recipe = Migrations.BuiltInRecipe("aws-sdk-v4");
        var bound = projects.Select(project => (project.AssemblyName, Compilation: new ProjectCompilation(project, [])))
            .Select(project => new BoundProject($"/{project.AssemblyName}.csproj", project.Compilation, project.Compilation, [new(recipe, MigrationStage.Migrated)]));

        var plan = Migration.Plan(new SourceIndex([.. bound], (_, _) => FileRole.Editable));

        Assert.That(string.Concat(plan.Files.SelectMany(file => file.Changes).Select(change => change.NewText)).Trim(), Is.EqualTo(guard));
    }

    private static CSharpCompilation Project(string name, string code, params IEnumerable<MetadataReference> references) => CSharpCompilation.Create(
        name,
        [CSharpSyntaxTree.ParseText($"using Amazon.SQS.Model; {code}", path: $"/{name}.cs")],
        [.. RealPackages.Platform, .. RealPackages.AwsV4, .. references],
        new(OutputKind.DynamicallyLinkedLibrary));
}
