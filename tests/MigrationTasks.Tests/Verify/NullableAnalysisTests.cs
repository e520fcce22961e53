using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Verify;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Verify;

internal sealed class NullableAnalysisTests
{
    [TestCase("/warnaserror", "")]
    [TestCase("/warnaserror:nullable", "")]
    [TestCase("/warnaserror:8603", "")]
    [TestCase("/warn:9", "[*.cs]\ndotnet_diagnostic.CS8603.severity = error")]
    [TestCase("/warn:9", "is_global = true\ndotnet_diagnostic.CS8603.severity = error")]
    public void Runs_where_its_warning_is_an_error(string argument, string editorConfig) =>
        Assert.That(Diagnose(argument, editorConfig), Is.EqualTo(new[] { ("CS8603", DiagnosticSeverity.Error) }));

    [Test]
    public void Is_skipped_elsewhere() => Assert.That(Diagnose("/warnaserror:CS0618", ""), Is.Empty);

    private static IEnumerable<(string, DiagnosticSeverity)> Diagnose(string argument, string editorConfig)
    {
        var arguments = CSharpCommandLineParser.Default.Parse(["/target:library", "/nullable", argument], "/", null);
        var configs = AnalyzerConfigSet.Create(new[] { AnalyzerConfig.Parse(editorConfig, "/.editorconfig") });
        var options = arguments.CompilationOptions.WithSyntaxTreeOptionsProvider(new EditorConfigs(configs));
        var tree = CSharpSyntaxTree.ParseText("class C { string M(string? text) => text; }", path: "/C.cs");
        var compilation = CSharpCompilation.Create("C", [tree], RealPackages.Platform, options);
        return NullableAnalysis.OnlyIfItCanFail(compilation, default)
            .GetDiagnostics().Select(found => (found.Id, found.Severity));
    }
}
