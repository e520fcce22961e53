namespace MigrationTasks.Tests.Architecture;

/// <summary>Which folders of a project may use which.</summary>
/// <param name="order">The top folders, each of which uses only those before it.</param>
/// <param name="independent">The layer whose subfolders never use one another.</param>
internal sealed class Layers(string[] order, string? independent = null)
{
    /// <summary>The files beside the project file, such as the entry point, come last.</summary>
    private readonly List<string> layers = [.. order, ""];

    public List<string> Violations(ProjectSource source)
    {
        var strays = source.Paths.Where(path => !IsListed(Folder.Of(path)));
        var uses = source.Uses((from, to) => IsForbidden(from, to) || from.Layer == to.Layer);
        var forbidden = uses.FindAll(use => IsForbidden(use.From, use.To));
        var withinLayers = uses.Except(forbidden).ToList();
        var inCycles = withinLayers.Where(use => Reachable(use.To, withinLayers).Contains(use.From));
        return
        [
            .. strays.Select(path => $"{path}: {Folder.Of(path).Layer} is not one of the layers"),
            .. forbidden.Select(use => use.ToString()),
            .. inCycles.Select(use => $"{use}, in a cycle"),
        ];
    }

    private bool IsListed(Folder folder) => layers.Contains(folder.Layer);

    private bool IsForbidden(Folder from, Folder to)
    {
        if (from.Layer == to.Layer)
        {
            return from.Layer == independent;
        }

        return IsListed(from) && layers.IndexOf(from.Layer) < layers.IndexOf(to.Layer);
    }

    private static HashSet<Folder> Reachable(Folder start, List<Use> uses)
    {
        HashSet<Folder> reached = [start];
        while (uses.Find(use => reached.Contains(use.From) && !reached.Contains(use.To)) is { } next)
        {
            reached.Add(next.To);
        }

        return reached;
    }
}
