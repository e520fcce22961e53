using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Editing;

/// <summary>The place in the original that a new position stands for, and who wrote it if it is new.</summary>
internal readonly record struct OldPlace(int Position, Change? Author);

/// <summary>A file's new text, which knows where each part of it came from.</summary>
internal sealed class EditedText(SourceText original, IReadOnlyList<Segment> segments)
{
    public EditedText(SourceText original)
        : this(original, [new Segment(new TextSpan(0, original.Length))])
    {
    }

    public SourceText Text => field ??= SourceText.From(Segment.Join(segments, original), Encoding.UTF8);

    public OldPlace ToOld(int position)
    {
        var offset = position;
        foreach (var segment in segments)
        {
            if (offset < segment.Length)
            {
                return new(segment.IsCopy ? segment.Old.Start + offset : segment.Old.Start, segment.Author);
            }

            offset -= segment.Length;
        }

        return new(original.Length, Author: null);
    }

    /// <summary>Where an original position went; if its text is gone, where the replacement starts.</summary>
    public int ToNew(int position)
    {
        int? replacement = null;
        var endOfPreceding = 0;
        var start = 0;
        foreach (var segment in segments)
        {
            if (segment.Old.Contains(position))
            {
                if (segment.IsCopy)
                {
                    return start + position - segment.Old.Start;
                }

                replacement ??= start;
            }

            start += segment.Length;
            if (!segment.Moved && segment.Old.End <= position)
            {
                endOfPreceding = start;
            }
        }

        return replacement ?? endOfPreceding;
    }

    /// <summary>
    /// Where an original span went, with the edits inside it and those that wrap exactly it. Null if a wider edit has
    /// dropped the position.
    /// </summary>
    /// <param name="span">The original source.</param>
    /// <param name="around">A position in it. Where the source is written twice, the first with this is meant.</param>
    public TextSpan? ToNew(TextSpan span, int around)
    {
        int? start = null;
        var end = 0;
        var hasPosition = false;
        var position = 0;
        foreach (var segment in segments.Where(segment => segment.Length > 0))
        {
            var part = PartWithin(segment, span, position);
            position += segment.Length;
            if (part is null && hasPosition)
            {
                break;
            }

            start = part is null ? null : start ?? part.Value.Start;
            end = part?.End ?? end;
            hasPosition |= part is not null && segment.Old.Contains(around);
        }

        return hasPosition ? TextSpan.FromBounds(start!.Value, end) : null;
    }

    /// <summary>Whether the original text at a position is still there.</summary>
    public bool Keeps(int position) => segments.Any(segment => segment.IsCopy && segment.Old.Contains(position));

    /// <summary>The changes that wrote something in the place of an original position, the narrowest first.</summary>
    public IEnumerable<Change> AuthorsAt(int position) => segments.Where(segment => segment.Old.Contains(position))
        .OrderBy(segment => segment.Old.Length)
        .Select(segment => segment.Author)
        .OfType<Change>();

    /// <summary>The changes that wrote something inside an original span.</summary>
    public IEnumerable<Change> AuthorsWithin(TextSpan span) =>
        segments.Where(segment => span.Contains(segment.Old)).Select(segment => segment.Author).OfType<Change>();

    /// <summary>Makes further changes, given in positions of <see cref="Text"/>. They must not overlap.</summary>
    public EditedText With(IEnumerable<TextChange> changes)
    {
        var result = new List<Segment>();
        var done = 0;
        foreach (var change in changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.Length))
        {
            var place = new TextSpan(ToOld(change.Span.Start).Position, 0);
            result.AddRange(Between(done, change.Span.Start));
            result.Add(new(place, change.NewText ?? ""));
            done = change.Span.End;
        }

        return result.Count == 0 ? this : new(original, [.. result, .. Between(done, int.MaxValue)]);
    }

    /// <summary>The changes to the original, leaving out all source that stays in place.</summary>
    public IReadOnlyList<TextChange> Changes()
    {
        var changes = new List<TextChange>();
        var pending = new StringBuilder();
        var done = 0;
        var endOfFile = new Segment(new TextSpan(original.Length, 0));
        foreach (var segment in segments.Append(endOfFile))
        {
            var staysInPlace = segment.IsCopy && !segment.Moved && segment.Old.Start >= done;
            if (!staysInPlace)
            {
                pending.Append(segment.Text(original));
                continue;
            }

            var replaced = TextSpan.FromBounds(done, segment.Old.Start);
            var written = pending.ToString();
            if (original.ToString(replaced) != written)
            {
                changes.Add(new(replaced, written));
            }

            pending.Clear();
            done = segment.Old.End;
        }

        return changes;
    }

    /// <summary>The new text of a segment that is a part of the span, as an insertion at its edge is not.</summary>
    private static TextSpan? PartWithin(Segment segment, TextSpan span, int start)
    {
        if (segment.IsCopy)
        {
            var shift = start - segment.Old.Start;
            return segment.Old.Overlap(span) is { } kept ? new(kept.Start + shift, kept.Length) : null;
        }

        var isAtEdge = segment.Old.IsEmpty && (segment.Old.Start == span.Start || segment.Old.Start == span.End);
        return span.Contains(segment.Old) && !isAtEdge ? new(start, segment.Length) : null;
    }

    private IEnumerable<Segment> Between(int from, int to)
    {
        var start = 0;
        foreach (var segment in segments)
        {
            var first = Math.Max(from, start);
            var last = Math.Min(to, start + segment.Length);
            if (first < last)
            {
                yield return segment.Slice(first - start, last - first);
            }

            start += segment.Length;
        }
    }
}
