using System.Text;
using System.Text.RegularExpressions;
using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Report;

/// <summary>
/// The plan as a patch for <c>git apply</c>.
/// It is made of bytes, held one to a character, so no encoding can change it.
/// </summary>
internal static partial class Patch
{
    public static byte[] Of(MigrationPlan plan)
    {
        var paths = new ReportPaths(plan.RootDirectory);
        return Encoding.Latin1.GetBytes(string.Concat(plan.Files.Select(file => Section(file, paths.Of(file.Path)))));
    }

    private static string Section(FileChange file, string path)
    {
        if (file.Before?.AsSpan().SequenceEqual(file.After) == true)
        {
            return "";
        }

        var mode = file.Before is null ? "new file mode 100644\n" : "";
        var header = $"diff --git {Quote("a/" + path)} {Quote("b/" + path)}\n{mode}";

        // Git takes a file with a zero byte, as in UTF-16, for binary; so would an editor that opened the patch.
        var isBinary = file.Before.AsSpan().Contains((byte)0) || file.After.AsSpan().Contains((byte)0);
        return header + (isBinary ? BinaryPatch.Of(file.Before, file.After) : TextPatch(file, path));
    }

    private static string TextPatch(FileChange file, string path)
    {
        var before = Encoding.Latin1.GetString(file.Before ?? []);
        var after = Encoding.Latin1.GetString(file.After);
        var hunks = string.Concat(new LineDiff(before, after, SplitAsGitDoes).Hunks().Select(Format));
        if (hunks == "")
        {
            return "";
        }

        var nameEnd = path.Contains(' ') ? "\t" : "";
        var oldName = file.Before is null ? "/dev/null" : Quote("a/" + path) + nameEnd;
        var newName = Quote("b/" + path) + nameEnd;
        return $"--- {oldName}\n+++ {newName}\n{hunks}";
    }

    private static string[] SplitAsGitDoes(string text) => [.. GitLine().Matches(text).Select(match => match.Value)];

    private static string Format(Hunk hunk)
    {
        var oldRange = Range(hunk.OldSkipped, hunk.Lines.Count(line => !line.IsAdded));
        var newRange = Range(hunk.NewSkipped, hunk.Lines.Count(line => !line.IsRemoved));
        return $"@@ -{oldRange} +{newRange} @@\n" + string.Concat(hunk.Lines.Select(Format));
    }

    private static string Format(DiffLine line)
    {
        var ending = line.Text.EndsWith('\n') ? "" : "\n\\ No newline at end of file\n";
        return line.Sign + line.Text + ending;
    }

    private static string Range(int skipped, int count) => $"{(count == 0 ? skipped : skipped + 1)},{count}";

    private static string Quote(string path)
    {
        var escaped = string.Concat(Encoding.UTF8.GetBytes(path).Select(Escape));
        return escaped == path ? path : $"\"{escaped}\"";
    }

    private static string Escape(byte value) => (char)value switch
    {
        '"' or '\\' => $"\\{(char)value}",
        < ' ' or > '~' => "\\" + Convert.ToString(value, 8).PadLeft(3, '0'),
        var plain => plain.ToString(),
    };

    [GeneratedRegex(@"[^\n]*\n|[^\n]+")]
    private static partial Regex GitLine();
}
