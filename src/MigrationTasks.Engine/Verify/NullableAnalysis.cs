using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MigrationTasks.Engine.Verify;

/// <summary>The compiler's nullable analysis is a third of its work and gives only warnings, while verification looks for errors.</summary>
internal static class NullableAnalysis
{
    private static readonly string[] Warnings =
        [.. CSharpCommandLineParser.Default.Parse(["/warnaserror:nullable"], AppContext.BaseDirectory, sdkDirectory: null).CompilationOptions.SpecificDiagnosticOptions.Keys];

    public static Compilation OnlyIfItCanFail(Compilation compilation, CancellationToken cancellation) =>
        compilation.Options is CSharpCompilationOptions options && options.NullableContextOptions.WarningsEnabled() && !CanFail(compilation, cancellation)
            ? compilation.WithOptions(options.WithNullableContextOptions(options.NullableContextOptions & ~NullableContextOptions.Warnings))
            : compilation;

    private static bool CanFail(Compilation compilation, CancellationToken cancellation)
    {
        var options = compilation.Options;
        return options.GeneralDiagnosticOption == ReportDiagnostic.Error
            || Warnings.Any(id => options.SpecificDiagnosticOptions.GetValueOrDefault(id) == ReportDiagnostic.Error || IsConfiguredAsError(id));

        bool IsConfiguredAsError(string id) => options.SyntaxTreeOptionsProvider is { } configs
            && ((configs.TryGetGlobalDiagnosticValue(id, cancellation, out var everywhere) && everywhere == ReportDiagnostic.Error)
                || compilation.SyntaxTrees.Any(tree => configs.TryGetDiagnosticValue(tree, id, cancellation, out var here) && here == ReportDiagnostic.Error));
    }
}
