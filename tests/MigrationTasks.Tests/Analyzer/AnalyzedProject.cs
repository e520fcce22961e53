using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Analyzer;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Analyzer;

/// <summary>One file, compiled with the analyzers and with what the build passes to them.</summary>
/// <param name="References">The packages.</param>
/// <param name="RecipeFiles">Each path with its text, the recipe's main file last.</param>
/// <param name="State">Old or New.</param>
internal sealed record AnalyzedProject(
    IReadOnlyList<MetadataReference> References,
    IReadOnlyList<(string Path, string Text)> RecipeFiles,
    string State)
{
    public static readonly string SourcePath = Path.GetFullPath("/repository/App/Legacy/Code.cs");

    public Dictionary<string, string> Properties { get; init; } = [];

    /// <summary>Each diagnostic as its severity, its code and the source that it points at.</summary>
    public async Task<string[]> Analyze(string code)
    {
        var compilation = CSharpCompilation.Create(
            "App",
            [CSharpSyntaxTree.ParseText(code, path: SourcePath)],
            [.. RealPackages.Platform, .. References],
            new(OutputKind.DynamicallyLinkedLibrary));
        Assert.That(compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);

        var recipes = RecipeFiles.Select(file => new RecipeText(file.Path, file.Text));
        var options = new AnalyzerOptions([.. recipes], new BuildOptions(this));
        var found = await compilation
            .WithAnalyzers([new AfterMigrationAnalyzer(), new BeforeMigrationAnalyzer()], options)
            .GetAnalyzerDiagnosticsAsync();
        return [.. found.OrderBy(one => one.Location.SourceSpan.Start).Select(one => Describe(one, code))];
    }

    private static string Describe(Diagnostic diagnostic, string code)
    {
        var span = diagnostic.Location.SourceSpan;
        return $"{diagnostic.Severity} {diagnostic.Id} {code[span.Start..span.End]}";
    }

    private sealed class RecipeText(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    private sealed class Values(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) =>
            values.TryGetValue(key[(key.LastIndexOf('.') + 1)..], out value);
    }

    private sealed class BuildOptions(AnalyzedProject project) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => new Values(project.Properties);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Values([]);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile)
        {
            var isMainFile = textFile.Path == project.RecipeFiles[^1].Path;
            return new Values(new() { ["MigrationRecipeState"] = isMainFile ? project.State : "Included" });
        }
    }
}
