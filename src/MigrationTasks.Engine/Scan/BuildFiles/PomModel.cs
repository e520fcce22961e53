using System.Text.RegularExpressions;
using System.Xml.Linq;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>A pom with what it inherits and imports from the other scanned poms. Nothing is downloaded.</summary>
internal sealed partial class PomModel
{
    // Ends cycles among properties, parents and BOMs.
    private const int MostSteps = 10;
    private const int LongestValue = 1000;

    private readonly IReadOnlyList<Pom> others;
    private readonly OldSdks sdks;
    private readonly List<Pom> lineage;

    public PomModel(Pom pom, IReadOnlyList<Pom> others, OldSdks sdks)
    {
        this.others = others;
        this.sdks = sdks;
        lineage = [pom];
        while (lineage.Count < MostSteps && ParentOf(lineage[^1]) is { } parent)
        {
            lineage.Add(parent);
        }
    }

    public string IdOf(XElement dependency) =>
        $"{Expand(dependency.Text("groupId"))}:{Expand(dependency.Text("artifactId"))}";

    public string? VersionOf(XElement dependency) =>
        Expand(dependency.Text("version")) ?? ManagedVersion(IdOf(dependency), visited: []);

    private Pom? ParentOf(Pom pom) => pom.Parent is { } coordinates ? Find(coordinates, near: pom) : null;

    private string? ManagedVersion(string id, HashSet<string> visited)
    {
        if (!visited.Add(lineage[0].Path))
        {
            return null;
        }

        var managed = lineage.SelectMany(pom => pom.ManagedDependencies).ToList();
        if (managed.Find(entry => IdOf(entry) == id) is { } exact)
        {
            return Expand(exact.Text("version"));
        }

        var boms = managed.Where(entry => entry.Text("scope") == "import");
        return boms.Select(bom => ImportedVersion(id, bom, visited)).FirstOrDefault(version => version is not null);
    }

    private string? ImportedVersion(string id, XElement bom, HashSet<string> visited)
    {
        if (sdks.IsBomOf(IdOf(bom), id))
        {
            return Expand(bom.Text("version"));
        }

        var pom = Find(bom, near: lineage[0]);
        return pom is null ? null : new PomModel(pom, others, sdks).ManagedVersion(id, visited);
    }

    // A scan may span several checkouts of one project, so the nearest pom of that id is the one meant.
    private Pom? Find(XElement coordinates, Pom near)
    {
        var id = IdOf(coordinates);
        return others.Where(pom => pom.Id == id).MaxBy(pom => pom.Path.AsSpan().CommonPrefixLength(near.Path));
    }

    /// <summary>Fills in the properties; null if one of them is unknown.</summary>
    private string? Expand(string? text)
    {
        for (var step = 0; step < MostSteps && text is { Length: < LongestValue }; step++)
        {
            if (!PropertyUse().IsMatch(text))
            {
                return text;
            }

            text = PropertyUse().Replace(text, use => Property(use.Groups[1].Value) ?? use.Value);
        }

        return null;
    }

    private string? Property(string name) =>
        lineage.Select(pom => pom.Property(name)).FirstOrDefault(value => value is not null);

    [GeneratedRegex(@"\$\{([^}]+)\}")]
    private static partial Regex PropertyUse();
}
