using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Analyzer;

/// <summary>
/// Runs the rewriter's own rules, and reports each place that they would change or leave to a person.
/// </summary>
/// <param name="project">The recipe and the project.</param>
/// <param name="descriptor">What to report.</param>
/// <param name="describeChange">Makes the message from a change's reason.</param>
internal sealed class RulesCheck(
    ProjectRecipe project, DiagnosticDescriptor descriptor, Func<string, string> describeChange)
{
    private readonly Lazy<RuleRunner?> runner = new(() => TryBind(project));

    public void Run(SemanticModelAnalysisContext file)
    {
        if (runner.Value is not { } rules)
        {
            return;
        }

        var language = ((CSharpParseOptions)file.SemanticModel.SyntaxTree.Options).LanguageVersion;
        var results = rules.Run(file.SemanticModel, language, file.CancellationToken);
        var changes = results.Changes.Select(change => new Report(change.Site, describeChange(change.Reason)));
        var findings = results.Findings.Where(IsOpen).Select(found => new Report(found.Site, found.Finding.Message));
        foreach (var report in changes.Concat(findings).Distinct())
        {
            file.ReportDiagnostic(Diagnostic.Create(descriptor, report.Site.GetLocation(), report.Message));
        }
    }

    private static bool IsOpen(SiteFinding found) =>
        found.Finding.Code != SourceCodes.RuleFailed && !TodoCheck.StandsAbove(found.Site);

    /// <summary>
    /// An exception here would be a warning that breaks some builds. A dry run reports the same fault.
    /// </summary>
    private static RuleRunner? TryBind(ProjectRecipe project)
    {
        try
        {
            return project.BindRules();
        }
        catch (MigrationException)
        {
            return null;
        }
    }

    private sealed record Report(SyntaxNode Site, string Message);
}
