using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Rewrite;

namespace MigrationTasks.Engine.Verify;

/// <summary>Finds the changes whose text does not parse, by making each one alone.</summary>
internal static class SyntaxFaults
{
    public static List<Fault> In(CompiledDraft compiled, SourceIndex index, CancellationToken cancellation)
    {
        var unparsable = compiled.Errors
            .Where(error => compiled.Draft.Files.ContainsKey(error.Path))
            .DistinctBy(error => error.Diagnostic.Location.SourceTree)
            .Where(error => FirstError(error.Diagnostic.Location.SourceTree!, cancellation) is not null);
        var faults = new List<Fault>();
        foreach (var error in unparsable)
        {
            var options = (CSharpParseOptions)error.Diagnostic.Location.SourceTree!.Options;
            var oldText = index.Tree(error.Path).GetText(cancellation);
            var before = CSharpSyntaxTree.ParseText(oldText, options, error.Path, cancellation);
            if (FirstError(before, cancellation) is not null)
            {
                // Under the symbols of a branch that no project compiles, the old text need not parse either.
                continue;
            }

            foreach (var change in compiled.Draft.Changes.Where(change => change.Paths.Contains(error.Path)))
            {
                var alone = new Draft(index, [change], unwantedUsings: []);
                var text = alone.TextOf(error.Path).Text;
                var tree = CSharpSyntaxTree.ParseText(text, options, error.Path, cancellation);
                if (FirstError(tree, cancellation) is { } own)
                {
                    faults.Add(new(change, CompileError.InDraft(error.Project, own, alone)));
                }
            }
        }

        return faults;
    }

    private static Diagnostic? FirstError(SyntaxTree tree, CancellationToken cancellation) =>
        tree.GetDiagnostics(cancellation).FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error);
}
