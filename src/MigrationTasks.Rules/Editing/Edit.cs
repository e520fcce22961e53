using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Editing;

/// <summary>Replaces a span of a file with text and with source from the same file.</summary>
internal sealed record Edit(string Path, TextSpan Span, IReadOnlyList<Piece> Pieces)
{
    /// <summary>Whether it keeps all that it replaces, so that another edit of the same span can go inside.</summary>
    public bool IsWrapper => Pieces.Any(piece => piece is SourcePiece source && source.Span == Span);

    public bool IsSameAs(Edit other) => Path == other.Path && Span == other.Span && Pieces.SequenceEqual(other.Pieces);

    /// <summary>Whether it covers this source, and does not keep it.</summary>
    public bool Replaces(TextSpan source) =>
        Span.Contains(source) && !Pieces.OfType<SourcePiece>().Any(kept => kept.Span.Contains(source));
}
