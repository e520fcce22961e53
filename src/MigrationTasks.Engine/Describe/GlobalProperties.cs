using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Describe;

internal static class GlobalProperties
{
    /// <summary>
    /// What the user's own build tells each project: the solution's properties, and over them the <c>-p:</c> values.
    /// All are in MSBuild's escaped form.
    /// </summary>
    public static Dictionary<string, string> Of(MigrationRequest request)
    {
        var properties = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in SolutionFile.Properties(request.EntryPath))
        {
            properties[name] = MSBuildText.Escape(value);
        }

        foreach (var (name, value) in request.GlobalProperties)
        {
            properties[name] = value;
        }

        return properties;
    }
}
