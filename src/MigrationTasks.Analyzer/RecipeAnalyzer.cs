using Microsoft.CodeAnalysis.Diagnostics;

namespace MigrationTasks.Analyzer;

/// <summary>Reports what it finds in one file.</summary>
internal delegate void FileCheck(SemanticModelAnalysisContext file);

/// <summary>Runs checks on each file of a project, for each recipe whose packages it uses.</summary>
internal abstract class RecipeAnalyzer : DiagnosticAnalyzer
{
    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(Start);
    }

    /// <summary>Every build pays for what is done here, so leave the work to the checks themselves.</summary>
    protected abstract IEnumerable<FileCheck> Checks(ProjectRecipe project);

    private static void Run(List<FileCheck> checks, SemanticModelAnalysisContext file, Exclusions excluded)
    {
        if (excluded.Covers(file.SemanticModel.SyntaxTree))
        {
            return;
        }

        foreach (var check in checks)
        {
            check(file);
        }
    }

    private void Start(CompilationStartAnalysisContext start)
    {
        var excluded = new Exclusions(start.Options);
        var recipes = ProjectRecipes.Of(start.Compilation, start.Options, excluded, start.CancellationToken);

        // Several recipes can ask for the same check of TODO comments.
        var checks = recipes.SelectMany(Checks).Distinct().ToList();
        if (checks.Count > 0)
        {
            start.RegisterSemanticModelAction(file => Run(checks, file, excluded));
        }
    }
}
