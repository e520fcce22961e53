using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace MigrationTasks.Engine.Report;

/// <summary>The difference between two texts, line by line. The caller says what a line is.</summary>
internal sealed class LineDiff(string before, string after, Func<string, string[]> split)
{
    private const int ContextLines = 3;

    private readonly DiffResult diff = Differ.Instance.CreateDiffs(before, after, ignoreWhiteSpace: false, ignoreCase: false, new CustomFunctionChunker(split));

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

    /// <summary>Where a one-based line of the old text stands in the new one. A rewritten line goes to the new line most like it.</summary>
    public int NewLineOf(int oldLine)
    {
        var index = oldLine - 1;
        if (diff.DiffBlocks.LastOrDefault(block => block.DeleteStartA <= index) is not { } block)
        {
            return oldLine;
        }

        return index >= OldEnd(block)
            ? oldLine - OldEnd(block) + block.InsertStartB + block.InsertCountB
            : 1 + Enumerable.Range(block.InsertStartB, block.InsertCountB).DefaultIfEmpty(block.InsertStartB)
                .MaxBy(candidate => SharedEnds.Of(diff.PiecesOld[index], diff.PiecesNew.ElementAtOrDefault(candidate) ?? "").Length);
    }

    private static int OldEnd(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    private Hunk HunkOf(List<DiffBlock> blocks)
    {
        var lead = Math.Min(ContextLines, blocks[0].DeleteStartA);
        var (oldIndex, newIndex) = (blocks[0].DeleteStartA - lead, blocks[0].InsertStartB - lead);
        var (oldStart, newStart, lines) = (oldIndex, newIndex, new List<DiffLine>());
        foreach (var block in blocks)
        {
            KeepUpTo(block.DeleteStartA);
            lines.AddRange(Enumerable.Range(oldIndex, block.DeleteCountA).Select(index => new DiffLine(index + 1, null, diff.PiecesOld[index])));
            lines.AddRange(Enumerable.Range(newIndex, block.InsertCountB).Select(index => new DiffLine(null, index + 1, diff.PiecesNew[index])));
            (oldIndex, newIndex) = (oldIndex + block.DeleteCountA, newIndex + block.InsertCountB);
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
}

/// <summary>A run of lines, after so many lines of the old and of the new text.</summary>
internal sealed record Hunk(int OldSkipped, int NewSkipped, IReadOnlyList<DiffLine> Lines);

/// <summary>An added line has no old number, a removed one no new number.</summary>
internal sealed record DiffLine(int? OldNumber, int? NewNumber, string Text)
{
    public bool IsAdded => OldNumber is null;

    public bool IsRemoved => NewNumber is null;

    public char Sign => IsAdded ? '+' : IsRemoved ? '-' : ' ';
}
