using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Editing;

/// <summary>
/// New code, written as an interpolated string: <c>$"{read:operand}.GetValueOrDefault()"</c>. A node, token or span
/// stands for that source <em>with the other rules' edits in it</em>; <c>:operand</c> parenthesizes it unless it is
/// then a primary expression, and <c>:moved</c> takes it from a place where the same change writes something else.
/// A type symbol of either compilation is written as briefly as the file allows, and its <c>using</c> is added.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Snippet
{
    private readonly List<Piece> pieces;

    public Snippet(int literalLength = 0, int formattedCount = 0) =>
        pieces = new((2 * formattedCount) + Math.Min(literalLength, 1));

    public IReadOnlyList<Piece> Pieces => pieces;

    public static implicit operator Snippet(string text)
    {
        var snippet = new Snippet();
        snippet.AppendLiteral(text);
        return snippet;
    }

    public static Snippet Join(string separator, IEnumerable<Snippet> items)
    {
        var joined = new Snippet();
        var isFirst = true;
        foreach (var item in items)
        {
            if (!isFirst)
            {
                joined.AppendLiteral(separator);
            }

            joined.AppendFormatted(item);
            isFirst = false;
        }

        return joined;
    }

    public void AppendLiteral(string text) => pieces.Add(new TextPiece(text));

    public void AppendFormatted(string text) => AppendLiteral(text);

    public void AppendFormatted(Snippet snippet) => pieces.AddRange(snippet.pieces);

    public void AppendFormatted(SyntaxNode node, string? format = null) =>
        pieces.Add(new SourcePiece(node.Span, AsOperand: format == "operand", IsMoved: format == "moved"));

    public void AppendFormatted(SyntaxToken token) => AppendFormatted(token.Span);

    public void AppendFormatted(TextSpan span) => pieces.Add(new SourcePiece(span, AsOperand: false));

    public void AppendFormatted(ITypeSymbol type) => pieces.Add(new TypePiece(type));

    /// <summary>Text that parses as the code will, with a name in place of each type and operand.</summary>
    public string Outline(SourceText source) => string.Concat(pieces.Select(piece => piece switch
    {
        TextPiece literal => literal.Text,
        SourcePiece { AsOperand: false } kept => source.ToString(kept.Span),
        _ => "x",
    }));

    /// <summary>Whether it is surely the text that the node has now.</summary>
    public bool Spells(SyntaxNode node)
    {
        if (pieces.Exists(piece => piece is TypePiece))
        {
            return false;
        }

        var source = node.SyntaxTree.GetText();
        var texts = pieces.Select(piece => (piece as TextPiece)?.Text ?? source.ToString(((SourcePiece)piece).Span));
        return string.Concat(texts) == node.ToString();
    }
}

internal abstract record Piece;

internal sealed record TextPiece(string Text) : Piece;

internal sealed record SourcePiece(TextSpan Span, bool AsOperand, bool IsMoved = false) : Piece;

internal sealed record TypePiece(ITypeSymbol Type) : Piece;
