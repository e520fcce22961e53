namespace MigrationTasks.Tests.Sweep;

/// <param name="Operations">How many operations that take a request were called.</param>
/// <param name="Calls">How many calls each version made.</param>
/// <param name="Differences">Each difference, with the first case in which it shows.</param>
/// <param name="Failed">The full calls that V3 refused, and that would so hide their differences.</param>
internal sealed record SweepResult(
    int Operations, int Calls, Dictionary<Difference, string> Differences, List<string> Failed)
{
    public static SweepResult Run()
    {
        using var isolation = new Isolation();
        using var v3 = new Sdk(Sdk.Migration.Old, Sdk.Source("Programs/Models.cs"));
        using var v4 = new Sdk(Sdk.Migration.New, Sdk.Source("Programs/Models.cs"));
        var listing = new Calls(v3, v4);
        var calls = listing.All();

        var running = Task.Factory.StartNew(
            () => RunAll(calls, v3), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var after = RunAll(calls, v4);
        var before = running.Result;

        var differences = new Dictionary<Difference, string>();
        foreach (var call in calls)
        {
            var known = call.Baseline is { } baseline ? Compare(call, before[baseline], after[baseline]) : [];
            foreach (var difference in Compare(call, before[call], after[call]).Except(known))
            {
                differences.TryAdd(difference, call.Case);
            }
        }

        var failed = calls.Where(call => call.Case == Sweep.Calls.FullCase && before[call].Result.Error is not null)
            .Select(call => $"{call.Subject} {before[call].Result.Error}");
        var operations = Service.All.SelectMany(listing.Operations).Count(operation => operation.Request is not null);
        return new(operations, calls.Count, differences, [.. failed]);
    }

    private static Dictionary<Call, Exchange> RunAll(List<Call> calls, Sdk sdk)
    {
        sdk.Server.TakeRequests();
        return calls.ToDictionary(call => call, call => call.On(sdk));
    }

    private static IEnumerable<Difference> Compare(Call call, Exchange v3, Exchange v4)
    {
        var results = Difference.Between(v3.Result, v4.Result, call.Subject, "result");

        // That a request is refused says it all.
        var isRefused = v3.Sent.Parts.Count == 0 != (v4.Sent.Parts.Count == 0) && v3.Result.Text != v4.Result.Text;
        return isRefused ? results : results.Concat(Difference.Between(v3.Sent, v4.Sent, call.Subject, "sent"));
    }
}
