using System.Xml.Linq;
using Microsoft.CodeAnalysis.Text;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

internal static class VersionText
{
    /// <summary>Writes a version into an attribute or element, in the form that its value has in a project.</summary>
    public static TextChange SetVersion(this BuildFile file, XObject node, NuGetVersion version, Evaluation project) =>
        file.SetValue(node, Like(project.Expand(node.Value()), version));

    /// <summary>
    /// The new version in the form of the old text. A range keeps its form, and starts at the version.
    /// A floating version becomes exact: nothing else is sure to restore to what was verified.
    /// </summary>
    public static string Like(string old, NuGetVersion version)
    {
        var exact = version.ToNormalizedString();
        if (old is not ['[' or '(', ..] || !VersionRange.TryParse(old, out var range))
        {
            return exact;
        }

        if (old.Split(',') is not [_, var upper] || range.MinVersion == range.MaxVersion)
        {
            return $"[{exact}]";
        }

        if (!range.HasUpperBound || range.MaxVersion > version)
        {
            return $"[{exact},{upper}";
        }

        var space = upper.StartsWith(' ') ? " " : "";
        var minorParts = upper.Split('-')[0].Count(character => character == '.');
        var zeros = string.Concat(Enumerable.Repeat(".0", minorParts));
        return $"[{exact},{space}{version.Major + 1}{zeros})";
    }
}
