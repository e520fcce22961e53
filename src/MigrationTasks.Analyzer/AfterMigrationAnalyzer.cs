using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MigrationTasks.Analyzer;

/// <summary>Keeps a migrated project right.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AfterMigrationAnalyzer : RecipeAnalyzer
{
    private static readonly DiagnosticDescriptor MissedSite = AnalyzerCodes.MissedSite.Describe();

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(MissedSite, OldApiCheck.Descriptor, TodoCheck.Descriptor);

    protected override IEnumerable<FileCheck> Checks(ProjectRecipe project)
    {
        if (project.IsMigrated && project.Recipe.Rules.Any(rule => rule.AppliesAfterMigration))
        {
            yield return new RulesCheck(project, MissedSite, AskForGuard).Run;
        }

        // An old package that comes back makes the project count as not migrated, so here the new assemblies decide.
        if (HasReplacementAssembly(project))
        {
            yield return new OldApiCheck(project.Recipe, project.Api).Run;
            yield return TodoCheck.Warn;
        }
        else if (project.IsMigrated)
        {
            yield return TodoCheck.Suggest;
        }
    }

    private static string AskForGuard(string reason) =>
        $"{reason} Check or set it first, or let MigrateApply add the guard.";

    private static bool HasReplacementAssembly(ProjectRecipe project)
    {
        var recipe = project.Recipe;
        var swapsPackages = recipe.Files.Any(file => file.NewAssemblies.Count > 0);
        return swapsPackages && project.Api.NewAssemblies.Any(assembly => !recipe.IsOldAssembly(assembly.Name));
    }
}
