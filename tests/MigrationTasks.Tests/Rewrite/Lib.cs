using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Pipeline;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Rewrite;

/// <summary>A small library pair and rules written in C#, to test the engine apart from any kind of rule.</summary>
internal static class Lib
{
    public static readonly DiagnosticCode Manual = new("MIG9000", Severity.Warning, "Left to a person", "Do it.");

    public static readonly MetadataReference Old = Migrations.Library("Lib", """
        namespace Lib
        {
            public class Box
            {
                public int Size { get; set; }
                public int Gone { get; set; }
                public int Same { get; set; }
                public Box Inner { get; set; }
            }
        }
        namespace Lib.Legacy { public class Relic { } }
        """);

    public static readonly MetadataReference New = Migrations.Library("Lib", """
        namespace Lib
        {
            public class Box
            {
                public int? Size { get; set; }
                public int Same { get; set; }
                public Box Inner { get; set; }
            }
        }
        namespace Lib.Extras { public static class Boxes { public static int Weigh(Box box) => 0; } }
        """);

    public static Rule UnwrapSize { get; } = Replacing("Size", read => $"{read}.GetValueOrDefault()");

    public static Rule Replacing(string property, Func<MemberAccessExpressionSyntax, Snippet> code) =>
        On(property, (read, file) => file.Change(read, $"{property} changed.").ReplaceExpression(read, code(read)));

    public static Rule On(string property, Action<MemberAccessExpressionSyntax, SourceFile> action) =>
        new PropertyRule(property, action) { Id = property.ToLowerInvariant() };

    public static Recipe Recipe(params Rule[] rules) =>
        new([new() { Format = 1, Name = "lib", Assemblies = [new("Lib")], Rules = rules }]);

    public static Migration With(params Rule[] rules) => new(Recipe(rules), [Old], [New]) { GlobalUsings = [] };

    public static Migration InMethod(params Rule[] rules) =>
        With(rules).Using("System", "System.Threading.Tasks", "Lib").InMethod("Box box, bool flag");

    public static SyntaxTree File(
        string path, string code, LanguageVersion language = LanguageVersion.Latest, params string[] symbols) =>
        CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(language, preprocessorSymbols: symbols), path);

    public static BoundProject Project(
        string name,
        Recipe recipe,
        IEnumerable<SyntaxTree> files,
        BoundProject references = null,
        ISourceGenerator generator = null)
    {
        var old = Side(Old, references?.Old);
        var upgraded = Side(New, references?.New);
        return new($"/{name}.csproj", old, upgraded, [new(recipe, MigrationStage.All)]);

        ProjectCompilation Side(MetadataReference library, ProjectCompilation linked)
        {
            var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
            return new(
                CSharpCompilation.Create(name, files, [.. RealPackages.Platform, library], options),
                linked is null ? [] : [new(linked, MetadataReferenceProperties.Assembly)],
                generator is null ? null : new(Driver(), []));
        }

        CSharpGeneratorDriver Driver() =>
            CSharpGeneratorDriver.Create([generator], parseOptions: (CSharpParseOptions)files.First().Options);
    }

    public static SourcePlan Plan(params BoundProject[] projects) => Migration.Plan(new(projects, Migration.RoleOf));

    public static string After(this SourcePlan plan, SyntaxTree file) => Migration.TextAfter(plan, file);

    /// <summary>Each finding's code and place.</summary>
    public static IEnumerable<string> Places(this SourcePlan plan) =>
        plan.Findings.Select(finding => $"{finding.Code.Id} {finding.Location}");

    private sealed class PropertyRule(string property, Action<MemberAccessExpressionSyntax, SourceFile> action) : Rule
    {
        public override void Bind(RuleScope scope) =>
            scope.OnOperation<IPropertyReferenceOperation>((reference, file) =>
            {
                var isOldProperty = reference.Property.Name == property && scope.Api.IsOld(reference.Property);
                if (isOldProperty && reference.Syntax is MemberAccessExpressionSyntax read)
                {
                    action(read, file);
                }
            });
    }
}
