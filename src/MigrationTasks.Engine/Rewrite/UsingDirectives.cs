using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Adds and removes <c>using</c> lines in a file's own order and place.</summary>
internal static class UsingDirectives
{
    private static readonly Comparer<string> Alphabetical = Comparer<string>.Create(StringComparer.OrdinalIgnoreCase.Compare);

    private static readonly Comparer<string> SystemFirst = Comparer<string>.Create((left, right) =>
        IsSystem(left) == IsSystem(right) ? Alphabetical.Compare(left, right) : IsSystem(left) ? -1 : 1);

    public static IEnumerable<UsingDirectiveSyntax> In(SyntaxNode root) =>
        root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax).OfType<UsingDirectiveSyntax>();

    public static bool IsGlobal(this UsingDirectiveSyntax directive) => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword);

    /// <summary>What follows <c>using</c>, without spaces and <c>global::</c>: for a plain directive, the namespace.</summary>
    public static string Key(this UsingDirectiveSyntax directive) =>
        (directive.StaticKeyword.RawKind == 0 ? "" : "static ") + (directive.Alias is null ? "" : $"{directive.Alias.Name}=")
        + string.Concat(directive.NamespaceOrType.DescendantTokens()).Replace("global::", "", StringComparison.Ordinal);

    public static IEnumerable<TextChange> Update(CompilationUnitSyntax root, IEnumerable<string> wanted, IReadOnlySet<string> unwanted)
    {
        var text = root.SyntaxTree.GetText();
        var all = In(root).ToList();
        var neighbours = all.Where(directive => !directive.IsGlobal() && !IsConditional(directive)).GroupBy(directive => directive.Parent).FirstOrDefault()?.ToList() ?? [];
        var order = Misplaced(neighbours, Alphabetical) < Misplaced(neighbours, SystemFirst) ? Alphabetical : SystemFirst;
        var added = wanted.Except(unwanted).Except(all.Where(directive => !IsConditional(directive)).Select(Key)).Order(order).ToList();
        var insertions = added.Count == 0 ? []
            : neighbours.Count == 0 ? [FirstUsings(root, added)]
            : added.Select(name => Insertion(name, neighbours, order)).ToList();
        return insertions.Concat(Removals(text, all.Where(directive => unwanted.Contains(directive.Key())), insertions));
    }

    private static IEnumerable<TextChange> Removals(SourceText text, IEnumerable<UsingDirectiveSyntax> directives, List<TextChange> insertions)
    {
        var runs = new List<TextSpan>();
        foreach (var span in directives.Select(directive => text.WithOwnSpace(directive.Span)))
        {
            var continues = runs.Count > 0 && runs[^1].End >= span.Start && !insertions.Exists(insertion => insertion.Span.Start == span.Start);
            runs = continues ? [.. runs[..^1], TextSpan.FromBounds(runs[^1].Start, span.End)] : [.. runs, span];
        }

        var done = 0;
        foreach (var run in runs)
        {
            var wider = text.WithSpareBlankLine(run);
            var span = wider.Start < done || insertions.Exists(insertion => wider.IntersectsWith(insertion.Span)) ? run : wider;
            done = span.End;
            yield return new(span, "");
        }
    }

    private static TextChange Insertion(string name, List<UsingDirectiveSyntax> neighbours, Comparer<string> order)
    {
        var plain = neighbours.FindAll(IsPlain);
        var previous = plain.FindLast(directive => order.Compare(directive.Key(), name) < 0);
        var next = plain.Find(directive => order.Compare(directive.Key(), name) > 0);
        if (Misplaced(neighbours, order) > 0)
        {
            previous = plain.OrderBy(directive => SharedParts(directive, name)).Last();
        }
        else if (next is not null && previous is not null && SharedParts(next, name) > SharedParts(previous, name))
        {
            // Groups are kept apart by blank lines; join the one that is more alike.
            previous = null;
        }

        var anchor = previous ?? next ?? neighbours[0];
        var text = anchor.SyntaxTree.GetText();
        var line = text.Lines.GetLineFromPosition(previous is null ? anchor.SpanStart : anchor.Span.End);
        var directive = $"{anchor.Indentation()}using {name};{anchor.NewLine()}";
        return previous is null
            ? new(new(anchor.GetFirstToken().StartsLine() ? line.Start : anchor.SpanStart, 0), directive)
            : new(new(anchor.FullSpan.End, 0), anchor.FullSpan.End > line.End ? directive : $" using {name};");
    }

    /// <summary>Below global usings, definitions and the file's header, and above the first declaration's own comments.</summary>
    private static TextChange FirstUsings(CompilationUnitSyntax root, List<string> names)
    {
        var newLine = root.SyntaxTree.GetText().NewLine(0);
        var lines = string.Concat(names.Select(name => $"using {name};{newLine}"));
        if (root.Usings.Where(directive => directive.IsGlobal() && !IsConditional(directive)).Concat<SyntaxNode>(root.Externs).MaxBy(node => node.SpanStart) is { } last)
        {
            return new(new(last.FullSpan.End, 0), lines);
        }

        var header = root.GetLeadingTrivia().TakeWhile(trivia => trivia.GetStructure() is not (IfDirectiveTriviaSyntax or DocumentationCommentTriviaSyntax));
        var end = header.LastOrDefault(trivia => trivia.GetStructure() is DirectiveTriviaSyntax and not RegionDirectiveTriviaSyntax
            || (trivia.IsKind(SyntaxKind.EndOfLineTrivia) && root.SyntaxTree.GetText().StartsLine(trivia.SpanStart)));
        return new(new(end.FullSpan.End, 0), lines + newLine);
    }

    private static bool IsPlain(UsingDirectiveSyntax directive) => directive is { Alias: null, StaticKeyword.RawKind: 0 };

    private static bool IsConditional(UsingDirectiveSyntax directive) => directive.SyntaxTree.GetRoot() is { ContainsDirectives: true } root
        && root.DescendantTrivia(new TextSpan(0, directive.SpanStart)).Sum(trivia => trivia.Kind() switch
        {
            SyntaxKind.IfDirectiveTrivia => 1,
            SyntaxKind.EndIfDirectiveTrivia => -1,
            _ => 0,
        }) > 0;

    private static int Misplaced(List<UsingDirectiveSyntax> directives, Comparer<string> order)
    {
        var names = directives.Where(IsPlain).Select(Key).ToList();
        return names.Zip(names.Skip(1)).Count(pair => order.Compare(pair.First, pair.Second) > 0);
    }

    private static int SharedParts(UsingDirectiveSyntax directive, string name) =>
        directive.Key().Split('.').Zip(name.Split('.')).TakeWhile(pair => pair.First == pair.Second).Count();

    private static bool IsSystem(string name) => name.Split('.')[0] == nameof(System);
}
