using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Verify;

/// <summary>Finds the directives in edited files that the migration added or left without a use.</summary>
internal sealed class UnneededUsings(SourceIndex index, Baseline baseline)
{
    private const string UnneededUsing = "CS8019";

    /// <summary>
    /// Only those that every project agrees on, and none in a file with errors or inactive code, which may hide a use.
    /// </summary>
    public List<FileUsing> In(Draft draft, IEnumerable<ProjectDiagnostics> results, IEnumerable<CompileError> errors)
    {
        var withErrors = errors.Select(error => error.Path).ToHashSet();
        var votes = from result in results
                    where !result.Project.IsVariant
                    from directive in Flagged(result.Diagnostics).Distinct()
                    where draft.Files.ContainsKey(directive.Path) && !withErrors.Contains(directive.Path)
                    group result.Project by directive;
        var agreed = votes.Where(projects => projects.Count() == index.Owners(projects.Key.Path).Count());
        return
        [
            .. from projects in agreed
               where !HasInactiveCode(projects.Key.Path) && !WasUnneededBefore(projects.Key, projects.First())
               select projects.Key,
        ];
    }

    private static IEnumerable<FileUsing> Flagged(IEnumerable<Diagnostic> diagnostics) => diagnostics
        .Where(diagnostic => diagnostic.Id == UnneededUsing)
        .Select(diagnostic => diagnostic.Location.SourceTree!.GetRoot().FindNode(diagnostic.Location.SourceSpan))
        .OfType<UsingDirectiveSyntax>()
        .Where(directive => !directive.IsGlobal() && Occurrences(directive.Key(), directive.SyntaxTree) == 1)
        .Select(FileUsing.Of);

    private static int Occurrences(string key, SyntaxTree file) =>
        file.Usings().Count(directive => directive.Key() == key);

    private bool HasInactiveCode(string path) =>
        index.Tree(path).GetRoot().DescendantTrivia().Any(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia));

    private bool WasUnneededBefore(FileUsing directive, BoundProject project) =>
        Occurrences(directive.Key, index.Tree(directive.Path)) > 0
        && Flagged(baseline.InFile(project, directive.Path)).Contains(directive);
}
