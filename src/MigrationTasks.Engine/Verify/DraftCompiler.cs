using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Verify;

/// <summary>What compiling a draft showed.</summary>
/// <param name="Errors">Those that the old code did not have.</param>
/// <param name="UnneededUsings">Directives in edited files that the migration added or left without a use.</param>
internal sealed record CompileResult(IReadOnlyList<CompileError> Errors, IReadOnlyList<(string Path, string Key)> UnneededUsings);

/// <summary>Compiles drafts in memory. The old code is compiled only where a draft's diagnostics make that necessary.</summary>
internal sealed class DraftCompiler(SourceIndex index, IReadOnlyList<BoundProject> projects, CompilationSet unedited, CancellationToken cancellation)
{
    private const string UnneededUsing = "CS8019";
    private const int MostErrorsShown = 20;

    private readonly ConcurrentDictionary<(ProjectCompilation, string), IReadOnlyList<Diagnostic>> oldDiagnostics = new();

    /// <param name="draft">The source.</param>
    /// <param name="only">The files to compile; null for all.</param>
    /// <exception cref="MigrationException">The code did not compile before either.</exception>
    public CompileResult Compile(Draft draft, IReadOnlySet<string>? only = null)
    {
        var results = Workers.Map(projects, project => (Project: project, Diagnostics: Diagnose(project, draft, only)));
        var errors = results.SelectMany(result => result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .Select(diagnostic => CompileError.From(result.Project, diagnostic, draft)))
            .Where(error => error.Project.Branches?.Contains(error.Span.Start) ?? true).ToList();
        RefuseBrokenCode(errors);
        var added = errors.Where(IsNew).DistinctBy(error => error.Key).OrderBy(error => error.Path, StringComparer.Ordinal).ThenBy(error => error.Span.Start);
        return new([.. added], [.. UnneededUsings(results, draft, errors)]);
    }

    private IReadOnlyList<Diagnostic> Diagnose(BoundProject project, Draft draft, IReadOnlySet<string>? only)
    {
        var target = project.IsPreparing ? project.Old : project.New;
        if (only is null && project.Branches is null)
        {
            return NullableAnalysis.OnlyIfItCanFail(draft.Compilations[target], cancellation).GetDiagnostics(cancellation);
        }

        var paths = project.Old.Sources.SyntaxTrees.Select(tree => tree.FilePath)
            .Where(path => (only?.Contains(path) ?? true) && (project.Branches is null || project.Branches.Path == path));
        return [.. paths.SelectMany(path => InFile(draft.Compilations[target], path))];
    }

    private IReadOnlyList<Diagnostic> InFile(Compilation compilation, string path) =>
        compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == path) is { } found
            ? compilation.GetSemanticModel(found).GetDiagnostics(cancellationToken: cancellation)
            : [];

    /// <summary>The whole project is compiled, as some warnings, such as an unused field, show only then.</summary>
    private IEnumerable<Diagnostic> OldDiagnostics(BoundProject project, string path, bool wholeProject) => oldDiagnostics
        .GetOrAdd((project.Old, wholeProject ? "" : path), _ => wholeProject ? unedited[project.Old].GetDiagnostics(cancellation) : InFile(unedited[project.Old], path))
        .Where(diagnostic => (diagnostic.Location.SourceTree?.FilePath ?? "") == path);

    private IEnumerable<Diagnostic> OldErrors(CompileError near) =>
        OldDiagnostics(near.Project, near.Path, wholeProject: near.Project.Branches is null && (near.Diagnostic.IsWarningAsError || near.Path.Length == 0))
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    /// <summary>A promoted warning that the old code has too is one that a real build suppresses. A migrated project's errors are all left to do.</summary>
    private bool IsNew(CompileError error) => (error.Project is { IsMigrated: true, Branches: null } && !error.Diagnostic.IsWarningAsError)
        || !OldErrors(error).Any(old => old.Id == error.Diagnostic.Id && (old.Location.SourceSpan.IntersectsWith(error.Span) || !index.Owners(error.Path).Any()));

    private void RefuseBrokenCode(List<CompileError> errors)
    {
        var suspects = errors.Where(error => error.Project is { IsMigrated: false, Branches: null } && !error.Diagnostic.IsWarningAsError)
            .DistinctBy(error => (error.Project.Old, error.Path)).ToList();
        List<Finding> broken =
        [
            .. Workers.Map(suspects, near => OldErrors(near).Where(old => !old.IsWarningAsError).Select(old => CompileError.From(near.Project, old, null)).ToList())
                .SelectMany(found => found).DistinctBy(old => old.Key).Take(MostErrorsShown)
                .Select(old => SourceCodes.BrokenBefore.At(old.Location(index), $"The code does not compile before the migration ({old.Text}), so nothing was changed. {SourceCodes.BrokenBefore.Advice}")),
        ];
        if (broken.Count > 0)
        {
            throw new MigrationException(broken);
        }
    }

    /// <summary>Only those that every project agrees on, and none in a file with errors or inactive code, which may hide a use.</summary>
    private IEnumerable<(string Path, string Key)> UnneededUsings((BoundProject Project, IReadOnlyList<Diagnostic> Diagnostics)[] results, Draft draft, List<CompileError> errors) => results
        .Where(result => result.Project.Branches is null)
        .SelectMany(result => Unneeded(result.Diagnostics).Distinct().Select(found => (result.Project, Directive: found)))
        .Where(found => draft.Files.ContainsKey(found.Directive.Path) && !errors.Exists(error => error.Path == found.Directive.Path))
        .GroupBy(found => found.Directive, found => found.Project)
        .Where(agreed => agreed.Count() == index.Owners(agreed.Key.Path).Count() && WasNeededOrAbsent(agreed.First(), agreed.Key.Path, agreed.Key.Key))
        .Select(agreed => agreed.Key);

    private bool WasNeededOrAbsent(BoundProject project, string path, string key)
    {
        var root = index.Tree(path).GetRoot();
        return !root.DescendantTrivia().Any(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia))
            && (UsingDirectives.In(root).All(directive => directive.Key() != key) || !Unneeded(OldDiagnostics(project, path, wholeProject: false)).Contains((path, key)));
    }

    private static IEnumerable<(string Path, string Key)> Unneeded(IEnumerable<Diagnostic> diagnostics) => diagnostics
        .Where(diagnostic => diagnostic.Id == UnneededUsing)
        .Select(diagnostic => diagnostic.Location.SourceTree!.GetRoot().FindNode(diagnostic.Location.SourceSpan)).OfType<UsingDirectiveSyntax>()
        .Where(directive => !directive.IsGlobal() && UsingDirectives.In(directive.SyntaxTree.GetRoot()).Count(other => other.Key() == directive.Key()) == 1)
        .Select(directive => (directive.SyntaxTree.FilePath, directive.Key()));
}
