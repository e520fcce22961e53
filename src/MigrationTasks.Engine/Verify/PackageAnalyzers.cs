using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Verify;

/// <summary>
/// Runs the analyzers that come with the new packages over the result, where what they report can fail the build.
/// </summary>
internal sealed class PackageAnalyzers(
    SourceIndex index, Draft draft, CompilationSet unedited, CancellationToken cancellation)
{
    public IEnumerable<Finding> Check()
    {
        var errors = Workers.Map(index.Projects, NewErrors).SelectMany(found => found);
        return errors.GroupBy(error => (error.Text, Location: error.Location(index))).Select(Report);
    }

    private static Finding Report(IGrouping<(string Text, FileLocation Location), CompileError> same)
    {
        List<string> projects = [.. same.Select(error => error.Project.Path).Distinct()];
        var names = Sentences.List(projects.Select(Path.GetFileName)!);
        var code = PackageCodes.WarningIsError;
        var message = $"The build of {names} will fail, as a new package's analyzer reports what is an error under " +
            $"its settings: {same.Key.Text}. {code.Advice}";
        return code.At(same.Key.Location, message) with { BreaksBuild = true, Projects = projects };
    }

    private List<CompileError> NewErrors(BoundProject project)
    {
        if (project is not { IsPreparing: false, Old.Analyzers: { } before, New.Analyzers: { } after })
        {
            return [];
        }

        // Only today's description has the project's own settings: the restore aside switches them off.
        var settings = before.WarningSettings;
        var added = after.NotIn(before).Where(analyzer => CanFail(analyzer, project.New.Sources, settings)).ToList();
        if (added.Count == 0)
        {
            return [];
        }

        var errors = Run(added, draft.Compilations[project.New], after)
            .Where(diagnostic => IsError(diagnostic, settings))
            .Select(diagnostic => CompileError.InDraft(project, diagnostic, draft))
            .ToList();
        if (errors.Count == 0)
        {
            return [];
        }

        var known = Run([.. before.NotIn(after)], unedited[project.Old], before)
            .Where(diagnostic => IsError(diagnostic, settings))
            .Select(diagnostic => CompileError.InUnedited(project, diagnostic).Key)
            .ToHashSet();
        return errors.FindAll(error => !known.Contains(error.Key));
    }

    private static bool IsError(Diagnostic diagnostic, WarningSettings settings) =>
        diagnostic.Severity == DiagnosticSeverity.Error
        || (diagnostic.Severity == DiagnosticSeverity.Warning && settings.IsError(diagnostic.Id));

    private static ImmutableArray<DiagnosticDescriptor> RulesOf(DiagnosticAnalyzer analyzer)
    {
        try
        {
            return analyzer.SupportedDiagnostics;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // It is someone else's code, and the compiler too goes on without an analyzer that throws.
            return [];
        }
    }

    /// <summary>Running an analyzer costs about as much as compiling, so it is spared where it can only warn.</summary>
    private bool CanFail(DiagnosticAnalyzer analyzer, Compilation compilation, WarningSettings settings) =>
        compilation.Options.GeneralDiagnosticOption == ReportDiagnostic.Error
        || RulesOf(analyzer).Any(rule => rule.DefaultSeverity == DiagnosticSeverity.Error
            || settings.IsError(rule.Id)
            || compilation.MakesError(rule.Id, cancellation));

    private IEnumerable<Diagnostic> Run(
        List<DiagnosticAnalyzer> analyzers, Compilation compilation, ProjectAnalyzers project)
    {
        if (analyzers.Count == 0)
        {
            return [];
        }

        var analysis = compilation.WithAnalyzers([.. analyzers], project.Options);
        var diagnostics = analysis.GetAnalyzerDiagnosticsAsync(cancellation).GetAwaiter().GetResult();

        // That an analyzer fails here says nothing of the real build.
        return diagnostics.Where(diagnostic =>
            !diagnostic.Descriptor.CustomTags.Contains(WellKnownDiagnosticTags.AnalyzerException));
    }
}
