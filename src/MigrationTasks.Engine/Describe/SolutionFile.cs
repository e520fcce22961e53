using System.Xml;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;
using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Describe;

internal static class SolutionFile
{
    public static bool Is(string path) => Path.GetExtension(path).ToLowerInvariant() is ".sln" or ".slnx";

    /// <summary>The full paths of its projects, in any language.</summary>
    public static IReadOnlyList<string> Projects(string path)
    {
        var folder = Path.GetDirectoryName(path)!;
        return [.. Read(path).SolutionProjects.Select(project => ProjectFile.FullPath(project.FilePath, folder))];
    }

    public static bool HasPlatform(string path, string platform) =>
        Read(path).Platforms.Contains(platform, StringComparer.OrdinalIgnoreCase);

    private static SolutionModel Read(string path)
    {
        try
        {
            var serializer = SolutionSerializers.GetSerializerByMoniker(path)!;
            return serializer.OpenAsync(path, CancellationToken.None).GetAwaiter().GetResult();
        }
        catch (Exception exception) when (exception is SolutionException or XmlException || FileError.Is(exception))
        {
            throw new MigrationException(DescribeCodes.UnreadableSolution.At(path,
                $"The solution cannot be read: {exception.Message}"));
        }
    }

    /// <summary>What a build of the solution tells its projects; nothing if the path is a project.</summary>
    public static IReadOnlyDictionary<string, string> Properties(string path)
    {
        if (!Is(path))
        {
            return new Dictionary<string, string>();
        }

        return new Dictionary<string, string>
        {
            ["SolutionPath"] = path,
            ["SolutionDir"] = Path.GetDirectoryName(path) + Path.DirectorySeparatorChar,
            ["SolutionFileName"] = Path.GetFileName(path),
            ["SolutionName"] = Path.GetFileNameWithoutExtension(path),
            ["SolutionExt"] = Path.GetExtension(path),
        };
    }
}
