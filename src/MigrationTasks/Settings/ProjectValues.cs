namespace MigrationTasks.Settings;

/// <summary>What <c>_MigrationGetSettings</c> returned for one project.</summary>
internal sealed record ProjectValues(string Path, IReadOnlyDictionary<string, string> Values)
{
    public string this[string name] => Values.TryGetValue(name, out var value) ? value : "";
}
