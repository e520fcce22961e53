using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Makes the <c>#if</c> branches that no project compiles bindable, by parsing their file with the symbols that activate them.</summary>
internal static class InactiveBranches
{
    private const int MostSymbolsFlipped = 4;

    /// <param name="project">One project that compiles the file.</param>
    /// <param name="trees">The file as each project parses it, that project's first.</param>
    /// <param name="unreachable">Receives the branches that could not be activated.</param>
    public static IEnumerable<BoundProject> Variants(BoundProject project, IReadOnlyList<SyntaxTree> trees, List<TextSpan> unreachable)
    {
        var tree = trees[0];
        var pending = tree.GetRoot().DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia) && !string.IsNullOrWhiteSpace(trivia.ToString()))
            .Select(trivia => trivia.Span).Where(span => !trees.Any(other => IsActive(other, span))).ToList();
        var variants = new List<BoundProject>();
        while (pending is [var branch, ..])
        {
            var conditions = ConditionsAround(tree, branch);
            var variant = Flips([.. conditions.SelectMany(Symbols).Distinct()]).Select(flipped => Parse(tree, flipped)).FirstOrDefault(parsed => IsActive(parsed, branch));
            var spans = variant is null ? [branch] : pending.FindAll(span => IsActive(variant, span));
            pending.RemoveAll(spans.Contains);
            if (variant is not null)
            {
                variants.Add(project with { Old = project.Old.With(variant), New = project.New.With(variant), Branches = new(tree.FilePath, spans) });
            }
            else if (conditions.TrueForAll(condition => Symbols(condition).Any()))
            {
                // Under a constant condition, it is code that someone commented out.
                unreachable.Add(branch);
            }
        }

        return variants;
    }

    private static bool IsActive(SyntaxTree tree, TextSpan branch) => !tree.GetRoot().FindTrivia(branch.Start).IsKind(SyntaxKind.DisabledTextTrivia);

    private static List<ExpressionSyntax> ConditionsAround(SyntaxTree tree, TextSpan branch)
    {
        var open = new Stack<List<ExpressionSyntax>>();
        for (var directive = ((CSharpSyntaxNode)tree.GetRoot()).GetFirstDirective(); directive?.SpanStart < branch.Start; directive = directive.GetNextDirective())
        {
            switch (directive)
            {
                case IfDirectiveTriviaSyntax first:
                    open.Push([first.Condition]);
                    break;
                case ElifDirectiveTriviaSyntax further when open.Count > 0:
                    open.Peek().Add(further.Condition);
                    break;
                case EndIfDirectiveTriviaSyntax:
                    open.TryPop(out _);
                    break;
            }
        }

        return [.. open.SelectMany(conditions => conditions)];
    }

    private static IEnumerable<string> Symbols(ExpressionSyntax condition) =>
        condition.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Select(name => name.Identifier.ValueText);

    /// <summary>The smallest sets first, to stay close to a real configuration.</summary>
    private static IEnumerable<string[]> Flips(string[] symbols) => Enumerable.Range(1, MostSymbolsFlipped).SelectMany(size => Subsets(symbols, size));

    private static IEnumerable<string[]> Subsets(string[] symbols, int size) => size == 0
        ? [[]]
        : symbols.SelectMany((symbol, index) => Subsets(symbols[(index + 1)..], size - 1).Select(rest => (string[])[symbol, .. rest]));

    private static SyntaxTree Parse(SyntaxTree tree, string[] flipped)
    {
        var symbols = tree.Options.PreprocessorSymbolNames.ToHashSet();
        symbols.SymmetricExceptWith(flipped);
        return CSharpSyntaxTree.ParseText(tree.GetText(), ((CSharpParseOptions)tree.Options).WithPreprocessorSymbols(symbols), tree.FilePath);
    }
}
