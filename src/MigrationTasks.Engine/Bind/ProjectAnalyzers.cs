using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Bind;

/// <summary>The analyzers that a project's compiler is given. They are loaded only when asked for.</summary>
/// <param name="Paths">Their assemblies.</param>
/// <param name="Options">The additional files and settings that they read.</param>
/// <param name="WarningSettings">What MSBuild makes of the warnings that the compiler lets pass.</param>
/// <param name="Loader">Loads each assembly once.</param>
internal sealed record ProjectAnalyzers(
    IReadOnlyList<string> Paths, AnalyzerOptions Options, WarningSettings WarningSettings, GeneratorLoader Loader)
{
    public IEnumerable<DiagnosticAnalyzer> NotIn(ProjectAnalyzers other) =>
        Paths.Except(other.Paths).SelectMany(Loader.Analyzers);
}
