using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Pipeline.Replay;

using System.Text.RegularExpressions;
using System.Xml.Linq;
/// <summary>
/// Tells whether a file that appears outside the repository could become part of a project. Only the repository is
/// watched, so MSBuild must then be asked each time.
/// </summary>
internal static partial class OutsidePaths
{
    private static readonly string[] PathAttributes = ["Include", "Project"];

    public static bool MayMatter(SolutionDescription solution)
    {
        var root = solution.RootDirectory;
        if (solution.Projects.Any(project => !PhysicalPath.IsInside(project.Path, root)))
        {
            return true;
        }

        var importers = solution.Projects
            .SelectMany(project => project.BuildFiles.Where(file => !IsFromRestore(file, project)), Importer)
            .ToLookup(pair => pair.File, pair => pair.Folder, PhysicalPath.Comparer);
        return importers.Where(file => IsUsers(file.Key)).Any(file => LooksOutside(file.Key, [.. file], root));

        static (string File, string Folder) Importer(ProjectDescription project, string file) =>
            (file, Path.GetDirectoryName(project.Path)!);
    }

    private static bool IsFromRestore(string file, ProjectDescription project) =>
        PhysicalPath.Comparer.Equals(Path.GetDirectoryName(file), Path.GetDirectoryName(project.AssetsFile));

    /// <summary>Not the engine's, the SDK's or a package's.</summary>
    private static bool IsUsers(string file) => !file.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal)
        && !Repository.Ancestors(Path.GetDirectoryName(file)!).Any(IsInstallation);

    private static bool IsInstallation(string folder) =>
        File.Exists(Path.Combine(folder, ".nupkg.metadata")) || Directory.Exists(Path.Combine(folder, "sdk-manifests"));

    private static bool LooksOutside(string file, string[] projectFolders, string root)
    {
        var thisFolder = Path.GetDirectoryName(file)!;
        foreach (var element in ProjectText.Elements(file))
        {
            // An import starts from its own file, and anything else from the project.
            var starts = element.Name.LocalName is "Import" or "ImportGroup" ? [thisFolder] : projectFolders;
            var paths = SoughtPaths(element).Select(path => Expand(path, "MSBuildThisFileDirectory", thisFolder + "/"));
            if (paths.Any(path => starts.Any(start => !StaysInside(path, start, root))))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The globs, and the paths that are tested for: the ones that need not name a file today.</summary>
    private static IEnumerable<string> SoughtPaths(XElement element)
    {
        var values = PathAttributes.Select(name => element.Attribute(name)?.Value);
        var isProperty = element.Parent?.Name.LocalName == "PropertyGroup";
        var globs = values.Append(isProperty ? element.Value : null)
            .SelectMany(MSBuildText.SplitList)
            .Where(value => value.Contains('*') || value.Contains('?'));
        var tested = ExistsTest().Matches(element.Attribute("Condition")?.Value ?? "");
        return globs.Concat(tested.Select(match => match.Groups["path"].Value));
    }

    private static bool StaysInside(string written, string start, string root)
    {
        var path = Expand(written, "MSBuildProjectDirectory", start);

        // A property may hold any path, unless the place where it stands makes it part of a name.
        return !LeadingExpression().IsMatch(path) && PhysicalPath.IsInside(FixedFolder(path, start), root);
    }

    private static string FixedFolder(string path, string start) =>
        ProjectFile.FullPath(path.Split('*', '?')[0], start);

    private static string Expand(string text, string property, string value) =>
        text.Replace($"$({property})", value, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"Exists\s*\(\s*'?(?<path>[^']*)", RegexOptions.IgnoreCase)]
    private static partial Regex ExistsTest();

    [GeneratedRegex(@"(^|[\\/])[$@%]\(")]
    private static partial Regex LeadingExpression();
}
