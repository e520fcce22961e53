using Microsoft.CodeAnalysis;

namespace MigrationTasks.Engine.Verify;

internal static class ConfiguredSeverity
{
    /// <summary>Whether the project, a global config or the .editorconfig of any file makes the id an error.</summary>
    public static bool MakesError(this Compilation compilation, string id, CancellationToken cancellation)
    {
        if (compilation.Options.SpecificDiagnosticOptions.GetValueOrDefault(id) == ReportDiagnostic.Error)
        {
            return true;
        }

        if (compilation.Options.SyntaxTreeOptionsProvider is not { } configs)
        {
            return false;
        }

        if (configs.TryGetGlobalDiagnosticValue(id, cancellation, out var global) && global == ReportDiagnostic.Error)
        {
            return true;
        }

        bool IsPromotedIn(SyntaxTree tree) =>
            configs.TryGetDiagnosticValue(tree, id, cancellation, out var here) && here == ReportDiagnostic.Error;

        return compilation.SyntaxTrees.Any(IsPromotedIn);
    }
}
