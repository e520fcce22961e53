namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>A project or package, and the names on the shortest way to it.</summary>
internal sealed record Route(string Name, IReadOnlyList<string> Via)
{
    /// <summary>Every name that can be reached, nearest first.</summary>
    public static IEnumerable<Route> AllFrom(
        IEnumerable<string> starts, Func<string, IEnumerable<string>> next, StringComparer comparer)
    {
        var seen = new HashSet<string>(comparer);
        var pending = new Queue<Route>(starts.Where(seen.Add).Select(name => new Route(name, Via: [])));
        while (pending.TryDequeue(out var route))
        {
            yield return route;
            foreach (var name in next(route.Name).Where(seen.Add))
            {
                pending.Enqueue(new(name, [.. route.Via, route.Name]));
            }
        }
    }
}
