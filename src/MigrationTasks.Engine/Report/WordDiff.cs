using System.Text.RegularExpressions;
using DiffPlex;
using DiffPlex.Chunkers;

namespace MigrationTasks.Engine.Report;

/// <summary>Marks the words that differ within a run of removed and added lines.</summary>
internal static partial class WordDiff
{
    /// <summary>Marks in a longer run help no reader, and finding them takes quadratic time.</summary>
    private const int MaxLength = 4000;

    private static readonly CustomFunctionChunker Words = new(text => [.. Word().Matches(text).Select(match => match.Value)]);

    /// <summary>The markup of each line, in order. The removed lines come first.</summary>
    public static List<Html> Mark(IReadOnlyList<DiffLine> run)
    {
        if (!run[0].IsRemoved || !run[^1].IsAdded || run.Sum(line => line.Text.Length) > MaxLength)
        {
            return [.. run.Select(line => Html.Of($"{line.Text}"))];
        }

        var diff = Differ.Instance.CreateDiffs(Join(run.Where(line => line.IsRemoved)), Join(run.Where(line => line.IsAdded)), false, false, Words);
        return
        [
            .. Lines(diff.PiecesOld, [.. diff.DiffBlocks.SelectMany(block => Enumerable.Range(block.DeleteStartA, block.DeleteCountA))]),
            .. Lines(diff.PiecesNew, [.. diff.DiffBlocks.SelectMany(block => Enumerable.Range(block.InsertStartB, block.InsertCountB))]),
        ];
    }

    private static string Join(IEnumerable<DiffLine> lines) => string.Concat(lines.Select(line => line.Text + "\n"));

    private static IEnumerable<Html> Lines(IReadOnlyList<string> words, HashSet<int> changed)
    {
        var line = Html.Empty;
        for (var index = 0; index < words.Count; index++)
        {
            if (words[index] == "\n")
            {
                yield return line;
                line = Html.Empty;
                continue;
            }

            line.AppendLiteral(IsMarked(index) && !IsMarked(index - 1) ? "<mark>" : "");
            line.AppendFormatted(words[index]);
            line.AppendLiteral(IsMarked(index) && !IsMarked(index + 1) ? "</mark>" : "");
        }

        bool IsMarked(int index) => changed.Contains(index) && words[index] != "\n";
    }

    [GeneratedRegex(@"\d+(\.\d+)+|\w+|[ \t]+|\p{Cs}+|.", RegexOptions.Singleline)]
    private static partial Regex Word();
}
