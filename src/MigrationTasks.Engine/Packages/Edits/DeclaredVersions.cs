using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.ProjectFiles;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>The versions that a project's own files decide: its references, and its transitive pins.</summary>
internal sealed class DeclaredVersions
{
    private readonly Dictionary<string, VersionRange> ranges = new(PackageIds.Comparer);

    public DeclaredVersions(Evaluation project)
    {
        Project = project;
        var pins = project.PinsTransitively ? project.Items("PackageVersion") : [];
        foreach (var id in pins.Concat(project.Items("PackageReference")).Select(item => item.EvaluatedInclude))
        {
            if (VersionRange.TryParse(Written(id), out var range))
            {
                ranges[id] = range;
            }
        }
    }

    public Evaluation Project { get; }

    public IEnumerable<string> DirectIds => ranges.Keys.Where(IsDirect);

    public bool IsDirect(string id) => Project.Item("PackageReference", id) is not null;

    /// <summary>Null if the project leaves the version to its dependencies.</summary>
    public VersionRange? Of(string id) => ranges.GetValueOrDefault(id);

    public IEnumerable<string> ChangedSince(DeclaredVersions old) =>
        ranges.Keys.Union(old.ranges.Keys, PackageIds.Comparer).Where(id => !Equals(Of(id), old.Of(id)));

    private string Written(string id)
    {
        var reference = Project.Item("PackageReference", id);
        string?[] candidates =
        [
            reference?.GetMetadataValue("VersionOverride"),
            reference?.GetMetadataValue("Version"),
            Project.Item("PackageVersion", id)?.GetMetadataValue("Version"),
        ];
        return candidates.FirstOrDefault(text => !string.IsNullOrEmpty(text)) ?? "";
    }
}
