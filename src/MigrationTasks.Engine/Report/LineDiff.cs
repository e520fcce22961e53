using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace MigrationTasks.Engine.Report;

/// <summary>The difference between two texts, line by line. The caller says what a line is.</summary>
internal sealed class LineDiff(string before, string after, Func<string, string[]> split)
{
    private const int ContextLines = 3;

    private readonly DiffResult diff = Differ.Instance.CreateDiffs(
        before, after, ignoreWhiteSpace: false, ignoreCase: false, new CustomFunctionChunker(split));

    /// <summary>The changes with their context. Those whose contexts touch share a hunk.</summary>
    public IEnumerable<Hunk> Hunks()
    {
        var blocks = diff.DiffBlocks;
        var first = 0;
        for (var next = 1; next <= blocks.Count; next++)
        {
            if (next == blocks.Count || blocks[next].DeleteStartA - OldEnd(blocks[next - 1]) > 2 * ContextLines)
            {
                yield return HunkOf([.. blocks.Skip(first).Take(next - first)]);
                first = next;
            }
        }
    }

    /// <summary>
    /// Where a one-based line of the old text stands in the new one.
    /// A rewritten line goes to the new line most like it.
    /// </summary>
    public int NewLineOf(int oldLine)
    {
        var index = oldLine - 1;
        if (diff.DiffBlocks.LastOrDefault(block => block.DeleteStartA <= index) is not { } block)
        {
            return oldLine;
        }

        if (index >= OldEnd(block))
        {
            return oldLine - OldEnd(block) + NewEnd(block);
        }

        var candidates = Enumerable.Range(block.InsertStartB, block.InsertCountB).DefaultIfEmpty(block.InsertStartB);
        return candidates.MaxBy(candidate => Likeness(index, candidate)) + 1;
    }

    private static int OldEnd(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    private static int NewEnd(DiffBlock block) => block.InsertStartB + block.InsertCountB;

    /// <summary>How many characters two lines share at their start and at their end: a cheap measure.</summary>
    private int Likeness(int oldIndex, int newIndex)
    {
        var left = diff.PiecesOld[oldIndex];
        var right = diff.PiecesNew.ElementAtOrDefault(newIndex) ?? "";
        var start = left.AsSpan().CommonPrefixLength(right);
        var end = 0;
        while (start + end < Math.Min(left.Length, right.Length) && left[^(end + 1)] == right[^(end + 1)])
        {
            end++;
        }

        return start + end;
    }

    private Hunk HunkOf(List<DiffBlock> blocks)
    {
        var lead = Math.Min(ContextLines, blocks[0].DeleteStartA);
        var oldStart = blocks[0].DeleteStartA - lead;
        var newStart = blocks[0].InsertStartB - lead;
        var oldIndex = oldStart;
        var newIndex = newStart;
        var lines = new List<DiffLine>();
        foreach (var block in blocks)
        {
            KeepUpTo(block.DeleteStartA);
            lines.AddRange(Enumerable.Range(oldIndex, block.DeleteCountA).Select(Removed));
            lines.AddRange(Enumerable.Range(newIndex, block.InsertCountB).Select(Added));
            oldIndex += block.DeleteCountA;
            newIndex += block.InsertCountB;
        }

        KeepUpTo(Math.Min(oldIndex + ContextLines, diff.PiecesOld.Count));
        return new Hunk(oldStart, newStart, lines);

        void KeepUpTo(int end)
        {
            for (; oldIndex < end; oldIndex++, newIndex++)
            {
                lines.Add(new DiffLine(oldIndex + 1, newIndex + 1, diff.PiecesOld[oldIndex]));
            }
        }
    }

    private DiffLine Removed(int oldIndex) => new(oldIndex + 1, NewNumber: null, diff.PiecesOld[oldIndex]);

    private DiffLine Added(int newIndex) => new(OldNumber: null, newIndex + 1, diff.PiecesNew[newIndex]);
}

/// <summary>A run of lines, after so many lines of the old and of the new text.</summary>
internal sealed record Hunk(int OldSkipped, int NewSkipped, IReadOnlyList<DiffLine> Lines);

/// <summary>An added line has no old number, a removed one no new number.</summary>
internal sealed record DiffLine(int? OldNumber, int? NewNumber, string Text)
{
    public bool IsAdded => OldNumber is null;

    public bool IsRemoved => NewNumber is null;

    public char Sign => this switch
    {
        { IsAdded: true } => '+',
        { IsRemoved: true } => '-',
        _ => ' ',
    };
}
