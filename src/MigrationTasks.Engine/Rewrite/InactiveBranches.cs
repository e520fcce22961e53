using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>The <c>#if</c> branches of one file that no project compiles.</summary>
/// <param name="Variants">The project again, with the file parsed under symbols that activate some of them.</param>
/// <param name="Unreachable">The branches that could not be activated.</param>
internal sealed record InactiveBranches(IReadOnlyList<BoundProject> Variants, IReadOnlyList<TextSpan> Unreachable)
{
    private const int MostSymbolsFlipped = 4;

    /// <param name="project">One project that compiles the file.</param>
    /// <param name="tree">The file as that project parses it.</param>
    /// <param name="parses">The file as each project parses it.</param>
    public static InactiveBranches Of(BoundProject project, SyntaxTree tree, IReadOnlyList<SyntaxTree> parses)
    {
        var variants = new List<BoundProject>();
        var unreachable = new List<TextSpan>();
        var pending = DisabledCode(tree).Where(span => !parses.Any(other => other.IsActive(span.Start))).ToList();
        while (pending is [var branch, ..])
        {
            var conditions = ConditionsAround(tree, branch);
            if (Activate(tree, branch, conditions) is { } variant)
            {
                var activated = pending.FindAll(span => variant.IsActive(span.Start));
                pending.RemoveAll(activated.Contains);
                variants.Add(project.ForBranches(variant, activated));
                continue;
            }

            // Under a constant condition, it is code that someone commented out.
            if (conditions.TrueForAll(condition => Symbols(condition).Any()))
            {
                unreachable.Add(branch);
            }

            pending.Remove(branch);
        }

        return new(variants, unreachable);
    }

    /// <summary>The finding for a branch that the rules could not read.</summary>
    public static Finding Unchecked(Location location) => SourceCodes.InactiveBranch.At(
        FileLocation.From(location.GetLineSpan()),
        "No target framework compiles this #if branch, and it could not be bound. "
        + "Check its use of the library by hand.");

    private static IEnumerable<TextSpan> DisabledCode(SyntaxTree tree) => tree.GetRoot().DescendantTrivia()
        .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia) && !string.IsNullOrWhiteSpace(trivia.ToString()))
        .Select(trivia => trivia.Span);

    private static List<ExpressionSyntax> ConditionsAround(SyntaxTree tree, TextSpan branch)
    {
        var open = new Stack<List<ExpressionSyntax>>();
        var directive = tree.GetCompilationUnitRoot().GetFirstDirective();
        while (directive is not null && directive.SpanStart < branch.Start)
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

            directive = directive.GetNextDirective();
        }

        return [.. open.SelectMany(conditions => conditions)];
    }

    /// <summary>Flips the smallest sets of symbols first, to stay close to a real configuration.</summary>
    private static SyntaxTree? Activate(SyntaxTree tree, TextSpan branch, List<ExpressionSyntax> conditions)
    {
        string[] symbols = [.. conditions.SelectMany(Symbols).Distinct()];
        return Enumerable.Range(1, MostSymbolsFlipped)
            .SelectMany(size => Subsets(symbols, size))
            .Select(flipped => Parse(tree, flipped))
            .FirstOrDefault(parsed => parsed.IsActive(branch.Start));
    }

    private static IEnumerable<string> Symbols(ExpressionSyntax condition) =>
        condition.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Select(name => name.Identifier.ValueText);

    private static IEnumerable<string[]> Subsets(string[] symbols, int size)
    {
        if (size == 0)
        {
            yield return [];
            yield break;
        }

        for (var first = 0; first < symbols.Length; first++)
        {
            foreach (var rest in Subsets(symbols[(first + 1)..], size - 1))
            {
                yield return [symbols[first], .. rest];
            }
        }
    }

    private static SyntaxTree Parse(SyntaxTree tree, string[] flipped)
    {
        var symbols = tree.Options.PreprocessorSymbolNames.ToHashSet();
        symbols.SymmetricExceptWith(flipped);
        var options = ((CSharpParseOptions)tree.Options).WithPreprocessorSymbols(symbols);
        return CSharpSyntaxTree.ParseText(tree.GetText(), options, tree.FilePath);
    }
}
