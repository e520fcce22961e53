using System.Text;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Trails;

/// <summary>Counts the recorded calls of old SDKs by caller, version and service. Memory grows with those groups alone.</summary>
internal sealed class TrailFiles(Evidence evidence, ScanLimits limits) : IEvidenceReader
{
    private const int RememberedUserAgents = 4096;

    private readonly Dictionary<(string Sdk, string Caller, string Version, string? Service), CallerUse> groups = [];
    private readonly Dictionary<string, (string Sdk, string Version)?> userAgents = [];

    public bool TryRead(ScanFile file)
    {
        if (!file.NeedsSniffing())
        {
            return false;
        }

        using var start = new StreamReader(new MemoryStream(file.Content.Head.ToArray()), Encoding.UTF8);
        var head = start.ReadToEnd().TrimStart();
        if (JsonTrail.Starts(head))
        {
            JsonTrail.Read(file, head, start.CurrentEncoding, call => Count(call, file.Path));
            return true;
        }

        if (CsvTrail.Separator(head) is { } separator)
        {
            CsvTrail.Read(file, separator, call => Count(call, file.Path));
            return true;
        }

        return false;
    }

    public void Finish() => evidence.Callers.AddRange(groups.Values);

    private static CallerUse Add(CallerUse group, TrailEvent call, DateTime? time)
    {
        var isLatest = group.LastSeen is null || time >= group.LastSeen;
        return group with
        {
            Count = group.Count + 1,
            FirstSeen = group.FirstSeen is null || time < group.FirstSeen ? time : group.FirstSeen,
            LastSeen = isLatest ? time : group.LastSeen,
            LastAddress = isLatest ? call.Address : group.LastAddress,
            LastSession = isLatest ? call.Session : group.LastSession,
        };
    }

    private void Count(TrailEvent call, string path)
    {
        if (call.UserAgent is not { } userAgent || OldSdkOf(userAgent) is not var (sdk, version) || call.IsInternal)
        {
            return;
        }

        var key = (Sdk: sdk, call.Caller, Version: version, call.Service);
        if (groups.Count >= limits.CallerGroups && !groups.ContainsKey(key))
        {
            key = (sdk, "(others)", "", null);
            evidence.Warn(ScanCodes.OverLimit.At(path,
                $"There are more than {limits.CallerGroups} groups of calls; further ones count as '(others)'. Scan fewer accounts or days at a time."));
        }

        var time = call.Time;
        if (time is null && call.TimeText is not null)
        {
            evidence.Warn(ScanCodes.Unreadable.At(path, "Its times are not written as 2025-07-01 02:23:52, so first and last seen leave them out. Scan the export as it was saved."));
        }

        groups[key] = Add(groups.GetValueOrDefault(key) ?? new(key.Sdk, key.Caller, key.Version, key.Service, 0, null, null, null, null), call, time);
    }

    private (string Sdk, string Version)? OldSdkOf(string userAgent)
    {
        if (userAgents.Count > RememberedUserAgents)
        {
            userAgents.Clear();
        }

        if (!userAgents.TryGetValue(userAgent, out var found))
        {
            userAgents[userAgent] = found = (
                from sdk in evidence.Sdks.All
                let version = sdk.OldVersionIn(userAgent)
                where version is not null
                select ((string, string)?)(sdk.Name, version)).FirstOrDefault();
        }

        return found;
    }
}
