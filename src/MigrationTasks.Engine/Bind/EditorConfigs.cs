using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// A project's .editorconfig and global config files, as the compiler and as generators ask for them.
/// </summary>
internal sealed class EditorConfigs(AnalyzerConfigSet set) : SyntaxTreeOptionsProvider
{
    private readonly ConcurrentDictionary<string, AnalyzerConfigOptionsResult> byPath = new();

    public AnalyzerConfigOptionsProvider ForGenerators => new GeneratorOptions(this, set.GlobalConfigOptions);

    public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken)
    {
        var setting = For(tree.FilePath).AnalyzerOptions.GetValueOrDefault("generated_code");
        if (!bool.TryParse(setting, out var isGenerated))
        {
            return GeneratedKind.Unknown;
        }

        return isGenerated ? GeneratedKind.MarkedGenerated : GeneratedKind.NotGenerated;
    }

    public override bool TryGetDiagnosticValue(
        SyntaxTree tree, string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity) =>
        For(tree.FilePath).TreeOptions.TryGetValue(diagnosticId, out severity);

    public override bool TryGetGlobalDiagnosticValue(
        string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity) =>
        set.GlobalConfigOptions.TreeOptions.TryGetValue(diagnosticId, out severity);

    private AnalyzerConfigOptionsResult For(string path) => byPath.GetOrAdd(path, set.GetOptionsForSourcePath);

    private sealed class GeneratorOptions(EditorConfigs configs, AnalyzerConfigOptionsResult global)
        : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(global);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options(configs.For(tree.FilePath));

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
            new Options(configs.For(textFile.Path));
    }

    private sealed class Options(AnalyzerConfigOptionsResult result) : AnalyzerConfigOptions
    {
        public override IEnumerable<string> Keys => result.AnalyzerOptions.Keys;

        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            result.AnalyzerOptions.TryGetValue(key, out value);
    }
}
