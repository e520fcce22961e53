using System.Text;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Trails;

/// <summary>
/// Counts the recorded calls of old SDKs by caller, version and service. Memory grows with those groups alone.
/// </summary>
internal sealed class TrailFiles(Evidence evidence, ScanLimits limits) : IEvidenceReader
{
    private const int RememberedUserAgents = 4096;

    private readonly Dictionary<GroupKey, CallerUse> groups = [];
    private readonly Dictionary<string, SdkVersion?> userAgents = [];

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
        if (call.UserAgent is not { } userAgent || OldSdkOf(userAgent) is not { } old || call.IsInternal)
        {
            return;
        }

        var key = new GroupKey(old.Sdk, call.Caller, old.Version, call.Service);
        if (groups.Count >= limits.CallerGroups && !groups.ContainsKey(key))
        {
            key = new GroupKey(old.Sdk, "(others)", Version: "", Service: null);
            evidence.Warn(ScanCodes.OverLimit.At(path,
                $"There are more than {limits.CallerGroups} groups of calls; further ones count as '(others)'. "
                + "Scan fewer accounts or days at a time."));
        }

        var time = call.Time;
        if (time is null && call.TimeText is not null)
        {
            evidence.Warn(ScanCodes.Unreadable.At(path,
                "Its times are not written as 2025-07-01 02:23:52, so first and last seen leave them out. "
                + "Scan the export as it was saved."));
        }

        var group = groups.GetValueOrDefault(key) ?? new CallerUse(key.Sdk, key.Caller, key.Version, key.Service);
        groups[key] = Add(group, call, time);
    }

    private SdkVersion? OldSdkOf(string userAgent)
    {
        if (userAgents.Count > RememberedUserAgents)
        {
            userAgents.Clear();
        }

        if (!userAgents.TryGetValue(userAgent, out var found))
        {
            var matches =
                from sdk in evidence.Sdks.All
                let version = sdk.OldVersionIn(userAgent)
                where version is not null
                select new SdkVersion(sdk.Name, version);
            found = matches.FirstOrDefault();
            userAgents[userAgent] = found;
        }

        return found;
    }

    private readonly record struct GroupKey(string Sdk, string Caller, string Version, string? Service);

    private sealed record SdkVersion(string Sdk, string Version);
}
