namespace MigrationTasks.Engine.Scan.Projects;

internal static class Routes
{
    /// <summary>Every name that can be reached, nearest first, with the names on the shortest way to it.</summary>
    public static IEnumerable<(string Name, IReadOnlyList<string> Via)> From(IEnumerable<string> starts, Func<string, IEnumerable<string>> next, StringComparer comparer)
    {
        var seen = new HashSet<string>(comparer);
        var pending = new Queue<(string Name, IReadOnlyList<string> Via)>(starts.Where(seen.Add).Select(name => (name, (IReadOnlyList<string>)[])));
        while (pending.TryDequeue(out var route))
        {
            yield return route;
            foreach (var name in next(route.Name).Where(seen.Add))
            {
                pending.Enqueue((name, [.. route.Via, route.Name]));
            }
        }
    }
}
