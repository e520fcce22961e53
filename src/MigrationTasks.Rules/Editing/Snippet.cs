using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Editing;

/// <summary>
/// New code, written as an interpolated string: <c>$"{read:operand}.GetValueOrDefault()"</c>. A node, token or span stands for
/// that source <em>with the other rules' edits in it</em>, and <c>:operand</c> parenthesizes it unless it is then a primary
/// expression. A type symbol of either compilation is written as briefly as the file allows, and its <c>using</c> is added.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Snippet
{
    private readonly List<Piece> pieces;

    public Snippet(int literalLength = 0, int formattedCount = 0) => pieces = new((2 * formattedCount) + Math.Min(literalLength, 1));

    public IReadOnlyList<Piece> Pieces => pieces;

    public static implicit operator Snippet(string text) => new Snippet().Add(new TextPiece(text));

    public static Snippet Join(string separator, IEnumerable<Snippet> items) =>
        items.Select((item, index) => index == 0 ? item : (Snippet)$"{separator}{item}").Aggregate(new Snippet(), (all, item) => all.Add(item.pieces));

    public void AppendLiteral(string text) => Add(new TextPiece(text));

    public void AppendFormatted(string text) => AppendLiteral(text);

    public void AppendFormatted(Snippet snippet) => Add(snippet.pieces);

    public void AppendFormatted(SyntaxNode node, string? format = null) =>
        Add(new SourcePiece(node.Span, AsOperand: format == "operand", IsMoved: format == "moved"));

    public void AppendFormatted(SyntaxToken token) => AppendFormatted(token.Span);

    public void AppendFormatted(TextSpan span) => Add(new SourcePiece(span, AsOperand: false));

    public void AppendFormatted(ITypeSymbol type) => Add(new TypePiece(type));

    /// <summary>Text that parses as the code will, with a name in place of each type and operand.</summary>
    public string Outline(SourceText source) => string.Concat(pieces.Select(piece => piece switch
    {
        TextPiece literal => literal.Text,
        SourcePiece { AsOperand: false } kept => source.ToString(kept.Span),
        _ => "x",
    }));

    private Snippet Add(params IEnumerable<Piece> more)
    {
        pieces.AddRange(more);
        return this;
    }
}

internal abstract record Piece;

internal sealed record TextPiece(string Text) : Piece;

/// <param name="Span">The source.</param>
/// <param name="AsOperand">Whether it gets parentheses unless it is a primary expression.</param>
/// <param name="IsMoved">Whether the same change writes something else where it stood, which is not carried along.</param>
internal sealed record SourcePiece(TextSpan Span, bool AsOperand, bool IsMoved = false) : Piece;

internal sealed record TypePiece(ITypeSymbol Type) : Piece;
