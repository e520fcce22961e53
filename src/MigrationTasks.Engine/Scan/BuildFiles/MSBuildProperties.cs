using System.Text.RegularExpressions;
using System.Xml.Linq;
using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>
/// A project's properties as far as its text tells.
/// Conditions are not evaluated, so a property can have several values.
/// </summary>
internal sealed partial class MSBuildProperties(string projectFolder)
{
    private const string ThisFolder = "MSBuildThisFileDirectory";
    private const int MostValues = 16;
    private const int LongestValue = 1000;

    private readonly Dictionary<string, List<string>> values = new(StringComparer.OrdinalIgnoreCase)
    {
        ["MSBuildProjectDirectory"] = [projectFolder],
    };

    public static bool IsConditional(XElement element) => element.AncestorsAndSelf()
        .Any(outer => outer.Attribute("Condition") is not null || outer.Name.LocalName == "Otherwise");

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
        var possible = earlier is not null && IsConditional(property) ? earlier.Union(assigned) : assigned;
        values[name] = [.. possible.Take(MostValues)];
    }

    /// <summary>Each value that the text can have. A property that is not known stays as it is written.</summary>
    public IReadOnlyList<string> Expand(string text)
    {
        List<string> texts = [PathFunction().Replace(text, Call)];
        foreach (Match use in PropertyUse().Matches(text))
        {
            if (values.TryGetValue(use.Groups[1].Value, out var known))
            {
                texts = [.. Substitute(texts, use.Value, known).Distinct().Take(MostValues)];
            }
        }

        return texts;
    }

    private static IEnumerable<string> Substitute(List<string> texts, string use, List<string> replacements) =>
        from text in texts
        from replacement in replacements
        select text.Length < LongestValue ? text.Replace(use, replacement) : text;

    private static bool IsDefault(XElement property)
    {
        var condition = property.Attribute("Condition")?.Value.Replace(" ", "");
        return $"'$({property.Name.LocalName})'==''".Equals(condition, StringComparison.OrdinalIgnoreCase);
    }

    // The functions by which projects find the files that they import.
    private string Call(Match call)
    {
        var written = call.Groups["arguments"].Value.Split(',');
        string[] arguments = [.. written.Select(argument => Expand(argument.Trim(' ', '\'', '"', '`'))[0])];
        return (call.Groups["name"].Value, arguments) switch
        {
            ("GetPathOfFileAbove", [var name, .. var start]) => FileAbove(name, FullPath(start)) ?? "",
            ("GetDirectoryNameOfFileAbove", [var start, var name]) => FolderAbove(name, FullPath(start)) ?? "",
            ("NormalizePath", _) => FullPath(arguments),
            ("NormalizeDirectory", _) => FullPath(arguments) + "/",
            _ => call.Value,
        };
    }

    private static string? FolderAbove(string name, string folder) => Path.GetDirectoryName(FileAbove(name, folder));

    private string FullPath(params string[] parts) => ProjectFile.FullPath(Path.Combine(parts), values[ThisFolder][0]);

    [GeneratedRegex(@"\$\(\[MSBuild\]::(?<name>\w+)\((?<arguments>(\$\([\w-]+\)|[^()])*)\)\)")]
    private static partial Regex PathFunction();

    [GeneratedRegex(@"\$\(([\w-]+)\)")]
    private static partial Regex PropertyUse();
}
