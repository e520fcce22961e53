using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Nests the edits that all rules made in one file, and renders them.</summary>
internal sealed class EditComposer
{
    private readonly SourceText original;
    private readonly List<Node> roots = [];
    private readonly HashSet<Node> rendering = [];

    /// <param name="original">The file's text.</param>
    /// <param name="edits">In the order of their rules.</param>
    public EditComposer(SourceText original, IEnumerable<(Edit Edit, Change Change)> edits)
    {
        this.original = original;
        var open = new Stack<Node>();
        foreach (var node in OuterFirst(edits))
        {
            while (open.TryPeek(out var outer) && !Holds(outer.Edit.Span, node.Edit.Span))
            {
                if (open.Pop().Edit.Span.OverlapsWith(node.Edit.Span))
                {
                    Overlapping.Add(node.Rank > outer.Rank ? node.Changes[0] : outer.Changes[0]);
                }
            }

            if (open.TryPeek(out var parent) && parent.Edit.Span == node.Edit.Span && !parent.Edit.IsWrapper)
            {
                Outranked.UnionWith(node.Changes.Except(parent.Changes));
                continue;
            }

            (parent?.Children ?? roots).Add(node);
            open.Push(node);
        }
    }

    /// <summary>Changes with an edit that lies half inside another. Compose again without them.</summary>
    public HashSet<Change> Overlapping { get; } = [];

    /// <summary>Changes that replace what an earlier rule replaces. Compose again without them.</summary>
    public HashSet<Change> Outranked { get; } = [];

    /// <summary>After <see cref="Render"/>: the edits that show in the result, as others may have dropped their source.</summary>
    public List<(Edit Edit, Change Change)> Made { get; } = [];

    public EditedText Render() => new(original, Copy(new(0, original.Length), roots, moved: false));

    private static IEnumerable<Node> OuterFirst(IEnumerable<(Edit Edit, Change Change)> edits)
    {
        var nodes = new List<Node>();
        foreach (var sameSpan in edits.Select((entry, rank) => new Node(entry.Edit, [entry.Change], rank)).GroupBy(node => node.Edit.Span))
        {
            var first = nodes.Count;
            foreach (var node in sameSpan)
            {
                if (nodes.Skip(first).FirstOrDefault(earlier => earlier.Edit.IsSameAs(node.Edit) && !earlier.Changes.Contains(node.Changes[0])) is { } twin)
                {
                    twin.Changes.AddRange(node.Changes);
                }
                else
                {
                    nodes.Add(node);
                }
            }
        }

        return nodes.OrderBy(node => node.Edit.Span.Start).ThenBy(node => !node.Edit.Span.IsEmpty).ThenByDescending(node => node.Edit.Span.Length)
            .ThenBy(node => node.Edit.IsWrapper && !node.Edit.Span.IsEmpty ? -node.Rank - 1 : node.Rank);
    }

    /// <summary>An insertion at the edge of a span stands beside it.</summary>
    private static bool Holds(TextSpan outer, TextSpan inner) => inner.IsEmpty ? outer.Start < inner.Start && inner.Start < outer.End : outer.Contains(inner);

    /// <summary>The source of a span, with those of the edits made that lie in it.</summary>
    private List<Segment> Copy(TextSpan span, IEnumerable<Node> nodes, bool moved)
    {
        var segments = new List<Segment>();
        var done = span.Start;
        foreach (var node in nodes)
        {
            segments.Add(new(TextSpan.FromBounds(done, node.Edit.Span.Start), Moved: moved));
            segments.AddRange(Write(node, moved));
            done = node.Edit.Span.End;
        }

        segments.Add(new(TextSpan.FromBounds(done, span.End), Moved: moved));
        return segments;
    }

    private List<Segment> Write(Node node, bool moved)
    {
        rendering.Add(node);
        Made.AddRange(node.Changes.Select(change => (node.Edit, change)));
        Segment Written(string text) => new(node.Edit.Span, text, node.Changes[0], moved);

        // The empty text marks where a removal was.
        List<Segment> segments = [Written("")];
        var unused = node.Children.Where(child => child.Edit.Span.IsEmpty).ToList();
        foreach (var piece in node.Edit.Pieces)
        {
            if (piece is not SourcePiece source)
            {
                segments.Add(Written(((TextPiece)piece).Text));
                continue;
            }

            var isOwn = !source.IsMoved && node.Edit.Span.Contains(source.Span);
            var inner = Inside(source.Span, isOwn ? node.Children : roots, isOwn ? null : node, unused).ToList();
            unused.RemoveAll(inner.Contains);
            var copy = Copy(source.Span, inner, moved || !isOwn);
            var needsParentheses = source.AsOperand && !Precedence.IsPrimary(string.Concat(copy.Select(segment => segment.Text(original))));
            segments.AddRange(needsParentheses ? [Written("("), .. copy, Written(")")] : copy);
        }

        rendering.Remove(node);
        return segments;
    }

    /// <param name="span">Source that an edit keeps.</param>
    /// <param name="nodes">The edits to look through.</param>
    /// <param name="mover">The edit, if it takes the source from elsewhere: its own removal of it there does not count.</param>
    /// <param name="unusedInsertions">Insertions in the edit that no earlier piece took; one at a piece's edge goes with it.</param>
    private IEnumerable<Node> Inside(TextSpan span, List<Node> nodes, Node? mover, List<Node> unusedInsertions) => nodes.SelectMany(node =>
        rendering.Contains(node) || (mover is not null && node.Edit.Span == span && node.Changes.Intersect(mover.Changes).Any()) ? Inside(span, node.Children, mover, unusedInsertions)
        : Holds(span, node.Edit.Span) || (unusedInsertions.Contains(node) && span.IntersectsWith(node.Edit.Span)) ? [node]
        : node.Edit.Span.OverlapsWith(span) ? Inside(span, node.Children, mover, unusedInsertions)
        : []);

    private sealed class Node(Edit edit, List<Change> changes, int rank)
    {
        public Edit Edit { get; } = edit;

        /// <summary>Everyone who asked for exactly this edit.</summary>
        public List<Change> Changes { get; } = changes;

        public int Rank { get; } = rank;

        public List<Node> Children { get; } = [];
    }
}
