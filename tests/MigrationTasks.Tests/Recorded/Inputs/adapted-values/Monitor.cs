namespace Post;

public class Monitor(Client client, Clock clock)
{
    private IList<string> lastItems;
    private int slowest;

    public bool HasAnswer => lastItems != null;

    public void Observe(Reply reply)
    {
        lastItems = reply.Items;
        slowest = Math.Max(slowest, reply.Elapsed);
        if (reply.Tier == "Cold" && reply.Data?.Length > 0)
        {
            client.Pause(reply.WaitSeconds * 1000);
        }

        client.Pause(reply.Elapsed);
    }

    public static string Describe(Reply reply)
    {
        if (reply.Items == null)
        {
            return "no list";
        }

        var summary = new { reply.Elapsed, Size = reply.Data.Length };
        return $"{string.Join(",", reply.Items)} in {summary.Elapsed} ms";
    }

    public static int Count(Reply reply) => reply.Items?.Count ?? 0;

    public static string First(Reply reply) => reply.Items?.First();

    public static IList<string> Items(Reply reply) => reply.Items;

    public static Reply Slow(string tier) => new() { WaitSeconds = 30, Elapsed = 1500, Tier = tier };

    public static void Penalize(Reply reply) => reply.Elapsed += 100;

    public async Task<int> RemainingAsync() => clock.Left ?? await clock.ReadAsync();

    public int? EndYear => clock.Ended?.Year;

    public int FirstLap()
    {
        clock.Read(out var now);
        return now - clock.Laps[0];
    }
}
