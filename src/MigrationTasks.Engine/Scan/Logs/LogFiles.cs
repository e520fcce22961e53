using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Logs;

/// <summary>Searches logs for an old SDK's warning and its user agent, and build logs for dependency trees.</summary>
internal sealed class LogFiles(Evidence evidence) : IEvidenceReader
{
    private const int QuotedBefore = 100;
    private const int QuotedAfter = 160;
    private const int MostTracesInOneLog = 10_000;

    private readonly (string Sdk, string Text)[] messages =
        [.. evidence.Sdks.All.SelectMany(sdk => sdk.LogMessages, (sdk, text) => (sdk.Name, text))];

    private readonly ScanDefinition[] withUserAgents = [.. evidence.Sdks.All.Where(sdk => sdk.UserAgents is not null)];
    private readonly Dictionary<(string Sdk, string? Version), (LogUse Use, long LastLine)> found = [];

    public bool TryRead(ScanFile file)
    {
        if (!file.NeedsSniffing() || ScanJson.IsResult(file))
        {
            return false;
        }

        var tree = new DependencyTree(evidence.Sdks);
        try
        {
            LogLines.Read(file.Content, (text, line) =>
            {
                Search(file.Path, text, line);
                tree.Read(text);
            });
        }
        finally
        {
            evidence.Logs.AddRange(found.Values.Select(entry => entry.Use));
            evidence.Projects.AddRange(tree.Uses(file.Path));
            found.Clear();
        }

        return true;
    }

    private static string Excerpt(ReadOnlySpan<char> text, int position)
    {
        var start = Math.Max(0, position - QuotedBefore);
        var end = Math.Min(text.Length, position + QuotedAfter);
        return text[start..end].Trim().ToString();
    }

    private void Search(string path, ReadOnlySpan<char> text, long line)
    {
        foreach (var (sdk, message) in messages)
        {
            var position = text.IndexOf(message);
            if (position >= 0)
            {
                Count(new(sdk, path, line, Excerpt(text, position), Version: null, Count: 1));
            }
        }

        // A line with a user agent records a request, and may hold its secrets: it is not quoted.
        foreach (var sdk in withUserAgents)
        {
            if (sdk.UserAgents!.MayMatch(text) && sdk.OldVersionIn(text.ToString()) is { } version)
            {
                Count(new(sdk.Name, path, line, Text: null, version, Count: 1));
            }
        }
    }

    private void Count(LogUse use)
    {
        var key = (use.Sdk, use.Version);
        if (found.TryGetValue(key, out var earlier))
        {
            var count = earlier.LastLine == use.Line ? earlier.Use.Count : earlier.Use.Count + 1;
            found[key] = (earlier.Use with { Count = count }, use.Line);
            return;
        }

        if (found.Count >= MostTracesInOneLog)
        {
            throw new ScanLimitException($"It names more than {MostTracesInOneLog} versions of old SDKs.");
        }

        found[key] = (use, use.Line);
    }
}
