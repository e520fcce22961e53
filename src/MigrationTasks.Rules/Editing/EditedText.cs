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
