using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>A project's properties as far as its text tells. Conditions are not evaluated, so a property can have several values.</summary>
internal sealed partial class MSBuildProperties
{
    private const int MostValues = 16;
    private const int LongestValue = 1000;

    private readonly Dictionary<string, List<string>> values = new(StringComparer.OrdinalIgnoreCase);

    public static bool IsConditional(XElement element) =>
        element.AncestorsAndSelf().Any(outer => outer.Attribute("Condition") is not null || outer.Name.LocalName == "Otherwise");

    public void Set(string name, string value) => values[name] = [value];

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
    public IReadOnlyList<string> Expand(string text) => PropertyUse().Matches(text).Aggregate(new List<string> { text }, (texts, use) =>
        values.TryGetValue(use.Groups[1].Value, out var known)
            ? [.. texts.SelectMany(_ => known, (each, value) => each.Length < LongestValue ? each.Replace(use.Value, value) : each).Distinct().Take(MostValues)]
            : texts);

    private static bool IsDefault(XElement property) =>
        $"'$({property.Name.LocalName})'==''".Equals(property.Attribute("Condition")?.Value.Replace(" ", ""), StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"\$\(([\w-]+)\)")]
    private static partial Regex PropertyUse();
}
