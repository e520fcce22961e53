using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Describe;

using System.Xml;
using System.Xml.Linq;
/// <summary>Reads build files as they are written: no condition is tested, and no property is expanded.</summary>
internal static class ProjectText
{
    private static readonly string[] ImplicitImports = ["Directory.Build.props", "Directory.Build.targets"];

    /// <summary>The project file, and the nearest files above it that MSBuild imports by their names.</summary>
    public static IEnumerable<string> FilesOf(string project) => ImplicitImports
        .Select(name => Repository.NearestFile(Path.GetDirectoryName(project)!, name))
        .OfType<string>()
        .Prepend(project);

    public static IEnumerable<XElement> Elements(string file)
    {
        try
        {
            using var stream = File.OpenRead(file);
            return XDocument.Load(stream).Descendants();
        }
        catch (Exception exception) when (exception is XmlException || FileError.Is(exception))
        {
            // If the file matters, MSBuild says what is wrong with it.
            return [];
        }
    }

    public static IEnumerable<XElement> Items(string file, string type) =>
        Elements(file).Where(element => element.Name.LocalName == type);

    public static IEnumerable<string> Includes(XElement item) =>
        MSBuildText.SplitList(item.Attribute("Include")?.Value);

    /// <summary>The value of an attribute or child; null if there is none.</summary>
    public static string? Setting(this XElement item, string name) =>
        item.Attribute(name)?.Value ?? item.Element(item.Name.Namespace + name)?.Value;
}
