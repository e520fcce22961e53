using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Verify;

/// <summary>What the compiler says of the old code. That is compiled only where a draft makes it necessary.</summary>
internal sealed class Baseline(SourceIndex index, CompilationSet unedited, CancellationToken cancellation)
{
    private const int MostErrorsShown = 20;

    private readonly ConcurrentDictionary<ProjectCompilation, IReadOnlyList<Diagnostic>> byProject = new();
    private readonly ConcurrentDictionary<(ProjectCompilation, string), IReadOnlyList<Diagnostic>> byFile = new();

    public IEnumerable<Diagnostic> InFile(BoundProject project, string path) => byFile
        .GetOrAdd((project.Old, path), _ => ProjectDiagnostics.InFile(unedited[project.Old], path, cancellation))
        .Where(diagnostic => CompileError.PathOf(diagnostic) == path);

    /// <summary>Whether the error counts against the draft that has it.</summary>
    public bool IsNew(CompileError error)
    {
        // A migrated project's errors are all left to do.
        if (error.Project is { IsMigrated: true, IsVariant: false } && !error.Diagnostic.IsWarningAsError)
        {
            return true;
        }

        // A promoted warning that the old code has too is one that a real build suppresses.
        return !ErrorsInFileOf(error).Any(old => IsSame(old, error));
    }

    /// <exception cref="MigrationException">A file with one of these errors did not compile before either.</exception>
    public void RefuseBrokenCode(IEnumerable<CompileError> errors)
    {
        var onePerFile = errors
            .Where(error => error.Project is { IsMigrated: false, IsVariant: false })
            .Where(error => !error.Diagnostic.IsWarningAsError)
            .DistinctBy(error => (error.Project.Old, error.Path))
            .ToList();
        var broken = Workers.Map(onePerFile, TrueErrorsInFileOf)
            .SelectMany(found => found)
            .DistinctBy(old => old.Key)
            .Take(MostErrorsShown)
            .Select(BrokenBefore)
            .ToList();
        if (broken.Count > 0)
        {
            throw new MigrationException(broken);
        }
    }

    /// <summary>Positions in a generator's output cannot be compared.</summary>
    private bool IsSame(Diagnostic old, CompileError error) => old.Id == error.Diagnostic.Id
        && (old.Location.SourceSpan.IntersectsWith(error.Span) || !index.Contains(error.Path));

    private IEnumerable<Diagnostic> ErrorsInFileOf(CompileError error)
    {
        // Some warnings, such as an unused field, show only when the whole project is compiled.
        var needsProject = !error.Project.IsVariant && (error.Diagnostic.IsWarningAsError || error.Path.Length == 0);
        var diagnostics = needsProject ? InProject(error.Project, error.Path) : InFile(error.Project, error.Path);
        return diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
    }

    private List<CompileError> TrueErrorsInFileOf(CompileError error)
    {
        var errors = ErrorsInFileOf(error).Where(old => !old.IsWarningAsError);
        return [.. errors.Select(old => CompileError.InUnedited(error.Project, old))];
    }

    private IEnumerable<Diagnostic> InProject(BoundProject project, string path) => byProject
        .GetOrAdd(project.Old, old => unedited[old].GetDiagnostics(cancellation))
        .Where(diagnostic => CompileError.PathOf(diagnostic) == path);

    private Finding BrokenBefore(CompileError old) => SourceCodes.BrokenBefore.At(
        old.Location(index),
        $"The code does not compile before the migration ({old.Text}), so nothing was changed. "
        + SourceCodes.BrokenBefore.Advice);
}
