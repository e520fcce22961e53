using System.Text;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>A stretch of an edited file.</summary>
/// <param name="Old">The original source that it copies or, with <paramref name="Written"/>, replaces.</param>
/// <param name="Written">New text; null for a copy.</param>
/// <param name="Author">The change that wrote it, if a rule did.</param>
/// <param name="Moved">Whether it copies source from outside the edit.</param>
internal readonly record struct Segment(TextSpan Old, string? Written = null, Change? Author = null, bool Moved = false)
{
    public int Length => Written?.Length ?? Old.Length;

    public string Text(SourceText original) => Written ?? original.ToString(Old);

    public Segment Slice(int start, int length) =>
        Written is null ? this with { Old = new(Old.Start + start, length) } : this with { Written = Written.Substring(start, length) };
}

/// <summary>A file's new text, which knows where each part of it came from.</summary>
internal sealed class EditedText(SourceText original, IReadOnlyList<Segment> segments)
{
    public EditedText(SourceText original)
        : this(original, [new(new(0, original.Length))])
    {
    }

    public SourceText Text => field ??= SourceText.From(string.Concat(segments.Select(segment => segment.Text(original))), Encoding.UTF8);

    /// <summary>The place in the original that a new position stands for, and who wrote it if it is new.</summary>
    public (int Position, Change? Author) ToOld(int position)
    {
        foreach (var segment in segments)
        {
            if (position < segment.Length)
            {
                return (segment.Old.Start + (segment.Written is null ? position : 0), segment.Author);
            }

            position -= segment.Length;
        }

        return (original.Length, null);
    }

    /// <summary>Where an original position went; if its text is gone, where the replacement starts.</summary>
    public int ToNew(int position)
    {
        int? replacement = null;
        var (start, before) = (0, 0);
        foreach (var segment in segments)
        {
            if (segment.Old.Contains(position))
            {
                if (segment.Written is null)
                {
                    return start + position - segment.Old.Start;
                }

                replacement ??= start;
            }

            start += segment.Length;
            before = !segment.Moved && segment.Old.End <= position ? start : before;
        }

        return replacement ?? before;
    }

    /// <summary>Makes further changes, given in positions of <see cref="Text"/>. They must not overlap.</summary>
    public EditedText With(IEnumerable<TextChange> changes)
    {
        var result = new List<Segment>();
        var done = 0;
        foreach (var change in changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.Length))
        {
            result.AddRange(Between(done, change.Span.Start));
            result.Add(new(new(ToOld(change.Span.Start).Position, 0), change.NewText ?? ""));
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
        foreach (var segment in segments.Append(new(new(original.Length, 0))))
        {
            if (segment.Written is not null || segment.Moved || segment.Old.Start < done)
            {
                pending.Append(segment.Text(original));
                continue;
            }

            var replaced = TextSpan.FromBounds(done, segment.Old.Start);
            if (original.ToString(replaced) != pending.ToString())
            {
                changes.Add(new(replaced, pending.ToString()));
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
            var (first, last) = (Math.Max(from, start), Math.Min(to, start + segment.Length));
            if (first < last)
            {
                yield return segment.Slice(first - start, last - first);
            }

            start += segment.Length;
        }
    }
}
