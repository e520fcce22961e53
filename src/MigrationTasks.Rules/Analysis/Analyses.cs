using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The analyses of one project, which all its rules share, so that nothing is searched for twice.</summary>
internal sealed class Analyses
{
    /// <param name="solution">As the project sees it.</param>
    /// <param name="api">The library.</param>
    public Analyses(SolutionIndex solution, ApiDifference api)
    {
        Solution = solution;
        References = new(solution);
        Origins = new(solution, References);
        Escapes = new(solution, References, api);
        Fills = new(Escapes, References, api);
        Settings = new(References, Escapes);
    }

    public SolutionIndex Solution { get; }

    public ReferenceSearch References { get; }

    public OriginAnalysis Origins { get; }

    public EscapeAnalysis Escapes { get; }

    public FillAnalysis Fills { get; }

    public SettingAnalysis Settings { get; }
}
