using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Editing;

/// <summary>A stretch of an edited file.</summary>
/// <param name="Old">The original source that it copies or, with <paramref name="Written"/>, replaces.</param>
/// <param name="Written">New text; null for a copy.</param>
/// <param name="Author">The change that wrote it, if a rule did.</param>
/// <param name="Moved">Whether it copies source from outside the edit.</param>
internal readonly record struct Segment(TextSpan Old, string? Written = null, Change? Author = null, bool Moved = false)
{
    public bool IsCopy => Written is null;

    public int Length => Written?.Length ?? Old.Length;

    public static string Join(IEnumerable<Segment> segments, SourceText original) =>
        string.Concat(segments.Select(segment => segment.Text(original)));

    public string Text(SourceText original) => Written ?? original.ToString(Old);

    public Segment Slice(int start, int length) => Written is null
        ? this with { Old = new(Old.Start + start, length) }
        : this with { Written = Written.Substring(start, length) };
}
