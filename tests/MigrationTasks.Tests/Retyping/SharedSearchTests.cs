using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Retyping;

/// <summary>Projects share the search for retyped code, and each must still get its own answer.</summary>
internal sealed class SharedSearchTests
{
    private static readonly Recipe Recipe = Migrations.Recipe("""
        format: 1
        name: db
        assemblies: [Old, New]
        rules:
          - { id: cursors, kind: class-to-interface, namespaces: Db }
        """);

    private static readonly MetadataReference Old = Library("Old", "public class Cursor { }", opens: "Cursor");
    private static readonly MetadataReference GivesInterface = NewLibrary(opens: "ICursor");
    private static readonly MetadataReference GivesClass = NewLibrary(opens: "Cursor");

    [Test]
    public void Builds_of_the_library_that_share_a_version_are_searched_apart()
    {
        const string Kept = "class A { Db.Cursor cursor = Db.Store.Open(); }";
        const string Retyped = "class B { Db.«I»Cursor cursor = Db.Store.Open(); }";

        AssertMigrates((Project("A", Kept, GivesClass), Kept), (Project("B", Retyped, GivesInterface), Retyped));
    }

    [Test]
    public void A_statement_is_followed_as_each_target_framework_reads_it()
    {
        const string Code = """
            class A
            {
                Db.«I»Cursor first;
                Db.«I»Cursor second;
                Db.Cursor unreached;
                void Run()
                {
                    var cursor = Db.Store.Open();
                    (_,
            #if FIRST
                        first
            #else
                        second
            #endif
                        ) = (0, cursor);
                }
            }
            """;

        AssertMigrates((Project("A", Code, GivesInterface, "FIRST"), Code), (Project("A", Code, GivesInterface), Code));
    }

    private static PortableExecutableReference NewLibrary(string opens) =>
        Library("New", "public interface ICursor { } public class Cursor : ICursor { }", opens);

    private static PortableExecutableReference Library(string name, string types, string opens) => Migrations.Library(
        name, $"namespace Db {{ {types} public class Store {{ public static {opens} Open() => null; }} }}");

    private static BoundProject Project(string name, string code, MetadataReference upgrade, params string[] symbols)
    {
        var options = new CSharpParseOptions(preprocessorSymbols: symbols);
        var file = CSharpSyntaxTree.ParseText(MarkedCode.Before(code), options, $"/{name}.cs");
        return new($"/{name}.csproj", On(Old), On(upgrade), [new(Recipe, MigrationStage.All)]);

        ProjectCompilation On(MetadataReference library) => new(
            CSharpCompilation.Create(
                name, [file], [.. RealPackages.Platform, library], new(OutputKind.DynamicallyLinkedLibrary)),
            []);
    }

    private static void AssertMigrates(params (BoundProject Project, string Code)[] expected)
    {
        var plan = Migration.Plan(new([.. expected.Select(entry => entry.Project)], (_, _) => FileRole.Editable));

        var files = expected.Select(entry => Migration.TextAfter(plan, entry.Project.Old.Sources.SyntaxTrees[0]));
        Assert.That(files, Is.EqualTo(expected.Select(entry => MarkedCode.After(entry.Code))));
        Assert.That(plan.Findings, Is.Empty);
    }
}
