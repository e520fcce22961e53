namespace MigrationTasks.Engine.Processes;

/// <summary>Arguments for a child MSBuild.</summary>
internal static class MSBuildSwitches
{
    // Not typeof(BuildEventLogger), which would load MSBuild's assemblies into this process.
    private static readonly string LoggerType = $"{typeof(MSBuildSwitches).Namespace}.{nameof(BuildEventLogger)}";

    /// <summary>Records events in the file that <see cref="BuildEventLogger.FileVariable"/> names.</summary>
    public static string EventLogger => $"-logger:{LoggerType},\"{typeof(MSBuildSwitches).Assembly.Location}\"";

    /// <param name="properties">The values are in MSBuild's escaped form.</param>
    public static IEnumerable<string> Properties(IReadOnlyDictionary<string, string> properties) =>
        properties.Select(property => $"-property:{property.Key}={Quote(property.Value)}");

    // Inside quotes, a ';' stays in the value and still separates the entries of a list.
    private static string Quote(string value)
    {
        // A last backslash would escape the quote.
        var safe = value.EndsWith('\\') ? value[..^1] + "%5C" : value;
        return $"\"{safe.Replace("\"", "%22")}\"";
    }
}
