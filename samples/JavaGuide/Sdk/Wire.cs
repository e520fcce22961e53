namespace MiniSdk;

/// <summary>Stands in for the network in both versions: it prints what would be sent, and holds the made-up answers.</summary>
internal static class Wire
{
    public static readonly DateTime Launched = new(2024, 7, 31, 12, 0, 0, DateTimeKind.Utc);

    public static readonly Dictionary<string, string> Objects = [];

    private static readonly (string Id, string State, string[] Tags)[] Instances =
        [("i-1", "running", ["web"]), ("i-2", "stopped", null), ("i-3", "running", null), ("i-4", "running", ["not asked for"])];

    public static void Send(string operation, params object[] values) => Console.WriteLine($"  > {operation}({string.Join(", ", values.Select(Show))})");

    /// <summary>Two instances to a page; null if an id is unknown.</summary>
    public static ((string Id, string State, string[] Tags)[] Items, string NextToken)? Describe(IReadOnlyList<string> ids, string token)
    {
        var found = Instances.Where(instance => ids.Count == 0 || ids.Contains(instance.Id)).ToList();
        var start = int.Parse(token ?? "0");
        return found.Count < ids.Count ? null : ([.. found.Skip(start).Take(2)], start + 2 < found.Count ? $"{start + 2}" : null);
    }

    /// <summary>One key to a page.</summary>
    public static (string Key, string NextToken) List(string prefix, string token)
    {
        var keys = Objects.Keys.Where(key => key.StartsWith(prefix ?? "", StringComparison.Ordinal)).SkipWhile(key => token != null && key != token).ToList();
        return (keys[0], keys.ElementAtOrDefault(1));
    }

    private static string Show(object value) => value switch
    {
        null => "-",
        byte[] bytes => Convert.ToHexString(bytes),
        TimeSpan time => $"{time.TotalMilliseconds} ms",
        IEnumerable<object> items => $"[{string.Join(" ", items.Select(Show))}]",
        _ => $"{value}",
    };
}
