using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Analyzer;

/// <summary>Runs checks on each file of a project, for each recipe whose packages it uses.</summary>
internal abstract class RecipeAnalyzer : DiagnosticAnalyzer
{
    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var excluded = new Exclusions(start.Options);
            var checks = ActiveRecipes.Of(start.Options, start.CancellationToken)
                .SelectMany(active => Checks(active.Recipe, new(active.Recipe, new(start.Compilation, start.Compilation, MigrationStage.Migrated), excluded.Rules), active.IsMigrated)).Distinct().ToList();
            if (checks.Count > 0)
            {
                start.RegisterSemanticModelAction(file => checks.Where(_ => !excluded.Covers(file.SemanticModel.SyntaxTree)).ToList().ForEach(check => check(file)));
            }
        });
    }

    protected abstract IEnumerable<Action<SemanticModelAnalysisContext>> Checks(Recipe recipe, RuleHost host, bool isMigrated);

    /// <summary>Runs the rewriter's own rules, and reports each place that they would change or leave to a person.</summary>
    protected static Action<SemanticModelAnalysisContext> Rules(RuleHost host, DiagnosticDescriptor descriptor, Func<string, string> message)
    {
        var runner = new Lazy<RuleRunner?>(() => Bind(host));
        return file =>
        {
            var language = ((CSharpParseOptions)file.SemanticModel.SyntaxTree.Options).LanguageVersion;
            var results = runner.Value?.Run(file.SemanticModel, language, file.CancellationToken) ?? new();
            var open = results.Findings.Where(found => found.Finding.Code != SourceCodes.RuleFailed && !TodoCheck.StandsAbove(found.Site));
            foreach (var (site, text) in results.Changes.Select(change => (change.Site, message(change.Reason))).Concat(open.Select(found => (found.Site, found.Finding.Message))).Distinct())
            {
                file.ReportDiagnostic(Diagnostic.Create(descriptor, site.GetLocation(), text));
            }
        };
    }

    /// <summary>An exception here would be a warning that breaks some builds. A dry run reports the same fault.</summary>
    private static RuleRunner? Bind(RuleHost host)
    {
        try
        {
            return host.Bind(host.Projects[0]);
        }
        catch (MigrationException)
        {
            return null;
        }
    }
}
