using System.Text.RegularExpressions;
using DiffPlex;
using DiffPlex.Chunkers;

namespace MigrationTasks.Engine.Report;

/// <summary>Marks the words that differ within a run of removed and added lines.</summary>
internal static partial class WordDiff
{
    /// <summary>Marks in a longer run help no reader, and finding them takes quadratic time.</summary>
    private const int MaxLength = 4000;

    private static readonly CustomFunctionChunker Words = new(SplitIntoWords);

    /// <summary>The markup of each line, in order. The removed lines come first.</summary>
    public static List<Html> Mark(IReadOnlyList<DiffLine> run)
    {
        if (!run[0].IsRemoved || !run[^1].IsAdded || run.Sum(line => line.Text.Length) > MaxLength)
        {
            return [.. run.Select(line => Html.Of($"{line.Text}"))];
        }

        var removed = Join(run.Where(line => line.IsRemoved));
        var added = Join(run.Where(line => line.IsAdded));
        var diff = Differ.Instance.CreateDiffs(removed, added, ignoreWhiteSpace: false, ignoreCase: false, Words);
        var deleted = diff.DiffBlocks.SelectMany(block => Enumerable.Range(block.DeleteStartA, block.DeleteCountA));
        var inserted = diff.DiffBlocks.SelectMany(block => Enumerable.Range(block.InsertStartB, block.InsertCountB));
        return [.. Lines(diff.PiecesOld, [.. deleted]), .. Lines(diff.PiecesNew, [.. inserted])];
    }

    private static string[] SplitIntoWords(string text) => [.. Word().Matches(text).Select(match => match.Value)];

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

            if (IsMarked(index) && !IsMarked(index - 1))
            {
                line.AppendLiteral("<mark>");
            }

            line.AppendFormatted(words[index]);
            if (IsMarked(index) && !IsMarked(index + 1))
            {
                line.AppendLiteral("</mark>");
            }
        }

        bool IsMarked(int index) => changed.Contains(index) && words[index] != "\n";
    }

    [GeneratedRegex(@"\d+(\.\d+)+|\w+|[ \t]+|\p{Cs}+|.", RegexOptions.Singleline)]
    private static partial Regex Word();
}
