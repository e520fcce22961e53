using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>Nests the edits that all rules made in one file, and renders them.</summary>
internal sealed class EditComposer
{
    private readonly SourceText original;
    private readonly List<Node> roots = [];
    private readonly HashSet<Node> rendering = [];

    /// <param name="original">The file's text.</param>
    /// <param name="edits">In the order of their rules.</param>
    public EditComposer(SourceText original, IEnumerable<AuthoredEdit> edits)
    {
        this.original = original;
        var open = new Stack<Node>();
        foreach (var node in OuterFirst(MergeEqual(edits)))
        {
            var parent = CloseUpToParent(node, open);
            if (parent is not null && parent.Span == node.Span && !parent.Edit.IsWrapper)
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

    /// <summary>
    /// After <see cref="Render"/>: the edits that show in the result, as others may have dropped their source.
    /// </summary>
    public List<AuthoredEdit> Made { get; } = [];

    public EditedText Render() => new(original, Copy(new(0, original.Length), roots, moved: false));

    /// <summary>Equal edits of different changes become one. A change that repeats an edit means it twice.</summary>
    private static List<Node> MergeEqual(IEnumerable<AuthoredEdit> edits)
    {
        var merged = new List<Node>();
        var nodes = edits.Select((edit, rank) => new Node(edit, rank));
        foreach (var sameSpan in nodes.GroupBy(node => node.Span))
        {
            var distinct = new List<Node>();
            foreach (var node in sameSpan)
            {
                if (distinct.Find(node.IsTwinOf) is { } twin)
                {
                    twin.Changes.Add(node.Author);
                }
                else
                {
                    distinct.Add(node);
                }
            }

            merged.AddRange(distinct);
        }

        return merged;
    }

    private static IEnumerable<Node> OuterFirst(List<Node> nodes) => nodes
        .OrderBy(node => node.Span.Start)
        .ThenByDescending(node => node.Span.IsEmpty)
        .ThenByDescending(node => node.Span.Length)
        .ThenBy(OrderOnOneSpan);

    /// <summary>Wrappers go around the other edits, and a later rule's around an earlier rule's.</summary>
    private static int OrderOnOneSpan(Node node) =>
        node.Edit.IsWrapper && !node.Span.IsEmpty ? -node.Rank - 1 : node.Rank;

    /// <summary>An insertion at the edge of a span stands beside it.</summary>
    private static bool Holds(TextSpan outer, TextSpan inner) =>
        inner.IsEmpty ? outer.Start < inner.Start && inner.Start < outer.End : outer.Contains(inner);

    /// <summary>Closes the open edits that do not hold the node, and gives the innermost that does, if any.</summary>
    private Node? CloseUpToParent(Node node, Stack<Node> open)
    {
        while (open.Count > 0)
        {
            var outer = open.Peek();
            if (Holds(outer.Span, node.Span))
            {
                return outer;
            }

            open.Pop();
            if (outer.Span.OverlapsWith(node.Span))
            {
                var later = node.Rank > outer.Rank ? node : outer;
                Overlapping.Add(later.Author);
            }
        }

        return null;
    }

    /// <summary>The source of a span, with those of the edits made that lie in it.</summary>
    private List<Segment> Copy(TextSpan span, IEnumerable<Node> nodes, bool moved)
    {
        var segments = new List<Segment>();
        var done = span.Start;
        foreach (var node in nodes)
        {
            segments.Add(new(TextSpan.FromBounds(done, node.Span.Start), Moved: moved));
            segments.AddRange(Write(node, moved));
            done = node.Span.End;
        }

        segments.Add(new(TextSpan.FromBounds(done, span.End), Moved: moved));
        return segments;
    }

    private List<Segment> Write(Node node, bool moved)
    {
        Segment Written(string text) => new(node.Span, text, node.Author, moved);

        rendering.Add(node);
        Made.AddRange(node.Changes.Select(change => new AuthoredEdit(node.Edit, change)));

        // The empty text marks where a removal was.
        List<Segment> segments = [Written("")];
        var unusedInsertions = node.Children.FindAll(child => child.Span.IsEmpty);
        foreach (var piece in node.Edit.Pieces)
        {
            if (piece is not SourcePiece source)
            {
                segments.Add(Written(((TextPiece)piece).Text));
                continue;
            }

            var copy = CopyKept(source, node, unusedInsertions, moved);
            var needsParentheses = source.AsOperand && !Precedence.IsPrimary(Segment.Join(copy, original));
            segments.AddRange(needsParentheses ? [Written("("), .. copy, Written(")")] : copy);
        }

        rendering.Remove(node);
        return segments;
    }

    /// <summary>Source that an edit keeps, with the other edits in it.</summary>
    private List<Segment> CopyKept(SourcePiece source, Node keeper, List<Node> unusedInsertions, bool moved)
    {
        var isOwn = !source.IsMoved && keeper.Span.Contains(source.Span);
        var inner = isOwn
            ? Inside(source.Span, keeper.Children, mover: null, unusedInsertions)
            : Inside(source.Span, roots, mover: keeper, unusedInsertions);
        unusedInsertions.RemoveAll(inner.Contains);
        return Copy(source.Span, inner, moved || !isOwn);
    }

    /// <param name="span">Source that an edit keeps.</param>
    /// <param name="nodes">The edits to look through.</param>
    /// <param name="mover">
    /// The edit, if it takes the source from elsewhere: its own removal of it there does not count.
    /// </param>
    /// <param name="unusedInsertions">
    /// Insertions in the edit that no earlier piece took; one at a piece's edge goes with it.
    /// </param>
    private List<Node> Inside(TextSpan span, List<Node> nodes, Node? mover, List<Node> unusedInsertions)
    {
        var found = new List<Node>();
        foreach (var node in nodes)
        {
            var isMoversRemoval = mover is not null && node.Span == span && node.Changes.Exists(mover.Changes.Contains);
            var isPassedOver = rendering.Contains(node) || isMoversRemoval;
            var isAtEdge = unusedInsertions.Contains(node) && span.IntersectsWith(node.Span);
            if (!isPassedOver && (Holds(span, node.Span) || isAtEdge))
            {
                found.Add(node);
            }
            else if (isPassedOver || node.Span.OverlapsWith(span))
            {
                found.AddRange(Inside(span, node.Children, mover, unusedInsertions));
            }
        }

        return found;
    }

    private sealed class Node(AuthoredEdit first, int rank)
    {
        public Edit Edit => first.Edit;

        public TextSpan Span => Edit.Span;

        /// <summary>The first that asked for it.</summary>
        public Change Author => first.Change;

        /// <summary>Everyone who asked for exactly this edit.</summary>
        public List<Change> Changes { get; } = [first.Change];

        public int Rank { get; } = rank;

        public List<Node> Children { get; } = [];

        public bool IsTwinOf(Node earlier) => earlier.Edit.IsSameAs(Edit) && !earlier.Changes.Contains(Author);
    }
}
