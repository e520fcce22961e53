using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Verify;

/// <summary>A draft, and what compiling it showed.</summary>
/// <param name="Draft">The source.</param>
/// <param name="Errors">Those that the old code did not have.</param>
/// <param name="UnneededUsings">Directives in edited files that the migration added or left without a use.</param>
internal sealed record CompiledDraft(
    Draft Draft, IReadOnlyList<CompileError> Errors, IReadOnlyList<FileUsing> UnneededUsings);

/// <summary>Compiles drafts in memory.</summary>
internal sealed class DraftCompiler(
    SourceIndex index, IReadOnlyList<BoundProject> projects, CompilationSet unedited, CancellationToken cancellation)
{
    private readonly Baseline baseline = new(index, unedited, cancellation);

    /// <exception cref="MigrationException">The code did not compile before either.</exception>
    public CompiledDraft Compile(Draft draft)
    {
        var results = Workers.Map(projects, project => DiagnoseAll(project, draft));
        var errors = Errors(results, draft);
        var added = Added(errors);
        return new(draft, added, new UnneededUsings(index, baseline).In(draft, results, errors));
    }

    /// <summary>Compiles one project, and gives the errors that the old code did not have.</summary>
    public IReadOnlyList<CompileError> ErrorsIn(Draft draft, BoundProject project) =>
        [.. Errors([DiagnoseAll(project, draft)], draft).Where(baseline.IsNew)];

    /// <summary>The same for one file of it.</summary>
    public IReadOnlyList<CompileError> ErrorsIn(Draft draft, BoundProject project, string path) =>
        [.. Errors([DiagnoseFile(project, draft, path)], draft).Where(baseline.IsNew)];

    private static List<CompileError> Errors(IEnumerable<ProjectDiagnostics> results, Draft draft) =>
    [
        .. from result in results
           from diagnostic in result.Diagnostics
           where diagnostic.Severity == DiagnosticSeverity.Error
           let error = CompileError.InDraft(result.Project, diagnostic, draft)
           where result.Project.Branches is not { } branches || branches.Contains(error.Span.Start)
           select error,
    ];

    private List<CompileError> Added(List<CompileError> errors)
    {
        baseline.RefuseBrokenCode(errors);
        var added = errors.Where(baseline.IsNew).DistinctBy(error => error.Key);
        return [.. added.OrderBy(error => error.Path, StringComparer.Ordinal).ThenBy(error => error.Span.Start)];
    }

    private ProjectDiagnostics DiagnoseAll(BoundProject project, Draft draft)
    {
        if (project.Branches is { } branches)
        {
            return DiagnoseFile(project, draft, branches.Path);
        }

        var compilation = NullableAnalysis.OnlyIfItCanFail(draft.Compilations[project.Target], cancellation);
        return new(project, compilation.GetDiagnostics(cancellation));
    }

    private ProjectDiagnostics DiagnoseFile(BoundProject project, Draft draft, string path) =>
        new(project, ProjectDiagnostics.InFile(draft.Compilations[project.Target], path, cancellation));
}
