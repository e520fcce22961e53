using System.Text.RegularExpressions;
using System.Xml.Linq;
using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>A project's properties as far as its text tells. Conditions are not evaluated, so a property can have several values.</summary>
internal sealed partial class MSBuildProperties(string projectFolder)
{
    private const string ThisFolder = "MSBuildThisFileDirectory";
    private const int MostValues = 16;
    private const int LongestValue = 1000;

    private readonly Dictionary<string, List<string>> values = new(StringComparer.OrdinalIgnoreCase) { ["MSBuildProjectDirectory"] = [projectFolder] };

    public static bool IsConditional(XElement element) =>
        element.AncestorsAndSelf().Any(outer => outer.Attribute("Condition") is not null || outer.Name.LocalName == "Otherwise");

    public static string? FileAbove(string name, string folder) =>
        Repository.Ancestors(folder).Select(above => Path.Combine(above, name)).FirstOrDefault(File.Exists);

    /// <summary>Says in which file's folder the text that follows is written.</summary>
    public void Enter(string folder) => values[ThisFolder] = [folder + "/"];

    public void Assign(XElement property)
    {
        var name = property.Name.LocalName;
        if (values.TryGetValue(name, out var earlier) && IsDefault(property))
        {
            return;
        }

        var assigned = Expand(property.Value.Trim());
        values[name] = [.. (earlier is not null && IsConditional(property) ? earlier.Union(assigned) : assigned).Take(MostValues)];
    }

    /// <summary>Each value that the text can have. A property that is not known stays as it is written.</summary>
    public IReadOnlyList<string> Expand(string text) => PropertyUse().Matches(text).Aggregate(new List<string> { PathFunction().Replace(text, Call) }, (texts, use) =>
        values.TryGetValue(use.Groups[1].Value, out var known)
            ? [.. texts.SelectMany(_ => known, (each, value) => each.Length < LongestValue ? each.Replace(use.Value, value) : each).Distinct().Take(MostValues)]
            : texts);

    private static bool IsDefault(XElement property) =>
        $"'$({property.Name.LocalName})'==''".Equals(property.Attribute("Condition")?.Value.Replace(" ", ""), StringComparison.OrdinalIgnoreCase);

    // The functions by which projects find the files that they import.
    private string Call(Match call)
    {
        string[] arguments = [.. call.Groups["arguments"].Value.Split(',').Select(argument => Expand(argument.Trim(' ', '\'', '"', '`'))[0])];
        string Full(params string[] parts) => ProjectFile.FullPath(Path.Combine(parts), values[ThisFolder][0]);
        return (call.Groups["name"].Value, arguments) switch
        {
            ("GetPathOfFileAbove", [var name, .. var start]) => FileAbove(name, Full(start)) ?? "",
            ("GetDirectoryNameOfFileAbove", [var start, var name]) => Path.GetDirectoryName(FileAbove(name, Full(start))) ?? "",
            ("NormalizePath", _) => Full(arguments),
            ("NormalizeDirectory", _) => Full(arguments) + "/",
            _ => call.Value,
        };
    }

    [GeneratedRegex(@"\$\(\[MSBuild\]::(?<name>\w+)\((?<arguments>(\$\([\w-]+\)|[^()])*)\)\)")]
    private static partial Regex PathFunction();

    [GeneratedRegex(@"\$\(([\w-]+)\)")]
    private static partial Regex PropertyUse();
}
