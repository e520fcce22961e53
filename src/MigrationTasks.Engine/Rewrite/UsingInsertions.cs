using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Finds the place for new <c>using</c> lines, in the order that a file's own lines follow best.</summary>
internal sealed class UsingInsertions
{
    private static readonly StringComparer Alphabetical = StringComparer.OrdinalIgnoreCase;
    private static readonly Comparer<string> SystemFirst = Comparer<string>.Create(CompareSystemFirst);

    private readonly CompilationUnitSyntax root;
    private readonly SourceText text;

    /// <summary>The file's first block of directives, which new ones join.</summary>
    private readonly List<UsingDirectiveSyntax> neighbours;
    private readonly List<UsingDirectiveSyntax> plain;
    private readonly IComparer<string> order;

    /// <param name="root">The file.</param>
    /// <param name="unconditional">Its directives that no <c>#if</c> is around.</param>
    public UsingInsertions(CompilationUnitSyntax root, IEnumerable<UsingDirectiveSyntax> unconditional)
    {
        this.root = root;
        text = root.SyntaxTree.GetText();
        var blocks = unconditional.Where(directive => !directive.IsGlobal()).GroupBy(directive => directive.Parent);
        neighbours = blocks.FirstOrDefault()?.ToList() ?? [];
        plain = neighbours.FindAll(UsingDirectives.IsPlain);
        order = Misplaced(Alphabetical) < Misplaced(SystemFirst) ? Alphabetical : SystemFirst;
    }

    public List<TextChange> For(IEnumerable<string> namespaces)
    {
        var names = namespaces.Order(order).ToList();
        if (names.Count == 0)
        {
            return [];
        }

        return neighbours.Count == 0 ? [FirstUsings(names)] : names.ConvertAll(AmongNeighbours);
    }

    private static int CompareSystemFirst(string left, string right)
    {
        if (IsSystem(left) == IsSystem(right))
        {
            return Alphabetical.Compare(left, right);
        }

        return IsSystem(left) ? -1 : 1;
    }

    private static bool IsSystem(string name) => name.Split('.')[0] == nameof(System);

    private static int SharedParts(UsingDirectiveSyntax directive, string name) =>
        directive.Key().Split('.').Zip(name.Split('.')).TakeWhile(pair => pair.First == pair.Second).Count();

    private static TextChange At(int position, string code) => new(new TextSpan(position, 0), code);

    private static string LineLike(UsingDirectiveSyntax neighbour, string name) =>
        $"{neighbour.Indentation()}using {name};{neighbour.NewLine()}";

    private static bool CanBeInHeader(SyntaxTrivia trivia) =>
        trivia.GetStructure() is not (IfDirectiveTriviaSyntax or DocumentationCommentTriviaSyntax);

    private int Misplaced(IComparer<string> comparer)
    {
        var names = plain.ConvertAll(UsingDirectives.Key);
        return names.Zip(names.Skip(1)).Count(pair => comparer.Compare(pair.First, pair.Second) > 0);
    }

    private TextChange AmongNeighbours(string name)
    {
        var isSorted = Misplaced(order) == 0;
        if (!isSorted)
        {
            var mostAlike = plain.OrderBy(directive => SharedParts(directive, name)).Last();
            return After(mostAlike, name);
        }

        var previous = plain.FindLast(directive => order.Compare(directive.Key(), name) < 0);
        var next = plain.Find(directive => order.Compare(directive.Key(), name) > 0);
        if (previous is null)
        {
            return Before(next ?? neighbours[0], name);
        }

        // Groups are kept apart by blank lines; join the one that is more alike.
        return next is not null && SharedParts(next, name) > SharedParts(previous, name)
            ? Before(next, name)
            : After(previous, name);
    }

    private TextChange Before(UsingDirectiveSyntax next, string name)
    {
        var line = text.Lines.GetLineFromPosition(next.SpanStart);
        return At(next.GetFirstToken().StartsLine() ? line.Start : next.SpanStart, LineLike(next, name));
    }

    private TextChange After(UsingDirectiveSyntax previous, string name)
    {
        var endsLine = previous.FullSpan.End > text.Lines.GetLineFromPosition(previous.Span.End).End;
        return At(previous.FullSpan.End, endsLine ? LineLike(previous, name) : $" using {name};");
    }

    /// <summary>
    /// Below global usings, definitions and the file's header, and above the first declaration's own comments.
    /// </summary>
    private TextChange FirstUsings(List<string> names)
    {
        var newLine = text.NewLine(0);
        var lines = string.Concat(names.Select(name => $"using {name};{newLine}"));
        var globals = root.Usings.Where(directive => directive.IsGlobal() && !directive.IsConditional());
        if (globals.Concat<SyntaxNode>(root.Externs).MaxBy(node => node.SpanStart) is { } last)
        {
            return At(last.FullSpan.End, lines);
        }

        var endOfHeader = root.GetLeadingTrivia().TakeWhile(CanBeInHeader).LastOrDefault(CanEndHeader);
        return At(endOfHeader.FullSpan.End, lines + newLine);
    }

    private bool CanEndHeader(SyntaxTrivia trivia)
    {
        var isBlankLine = trivia.IsKind(SyntaxKind.EndOfLineTrivia) && text.StartsLine(trivia.SpanStart);
        return isBlankLine || trivia.GetStructure() is DirectiveTriviaSyntax and not RegionDirectiveTriviaSyntax;
    }
}
