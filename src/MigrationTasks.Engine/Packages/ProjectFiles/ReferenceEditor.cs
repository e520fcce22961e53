using Microsoft.CodeAnalysis.Text;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>A package that a project must come to reference.</summary>
/// <param name="Project">The project, for one framework.</param>
/// <param name="Id">The new package.</param>
/// <param name="Version">For the reference, or for the central file if that lacks the package.</param>
/// <param name="OldId">The package that it follows or stands beside.</param>
/// <param name="Reason">Why it is added.</param>
internal sealed record NewReference(Evaluation Project, string Id, NuGetVersion Version, string OldId, string Reason)
{
    /// <summary>Declarations of the old package to copy, so that their conditions and metadata carry over.</summary>
    public IReadOnlyList<PackageDeclaration> Models { get; init; } = [];

    /// <summary>Whether the models are to be removed.</summary>
    public bool Replaces { get; init; }
}

/// <summary>Adds and removes package references and their central versions.</summary>
internal sealed class ReferenceEditor(BuildFileSet files)
{
    public void Add(IEnumerable<NewReference> references)
    {
        var ordered = references.OrderBy(reference => reference.Id, StringComparer.OrdinalIgnoreCase).ToList();
        foreach (var reference in ordered)
        {
            reference.Models.DistinctBy(model => model.Element).ToList().ForEach(model => Copy(model, reference));
        }

        AddItems("PackageReference", ordered.Where(reference => reference.Models.Count == 0).Select(reference => (reference.Project.ProjectFile, reference)));
        AddItems("PackageVersion", CentralPlaces(ordered));
    }

    public void Remove(IEnumerable<PackageDeclaration> declarations, string reason)
    {
        foreach (var inFile in declarations.GroupBy(declaration => declaration.File))
        {
            var file = inFile.Key;
            var remaining = inFile.GroupBy(declaration => declaration.Element).ToDictionary(
                same => same.Key, same => same.First().AllIds.Except(same.Select(declaration => declaration.Id), StringComparer.OrdinalIgnoreCase).ToList());
            var shortened = remaining.Where(pair => pair.Value.Count > 0).Select(pair => file.SetValue(pair.Key.Identity()!, string.Join(';', pair.Value)));
            foreach (var change in file.RemoveItems(remaining.Keys.Where(element => remaining[element].Count == 0)).Concat(shortened))
            {
                files.Edit(file, change, reason);
            }
        }
    }

    private void Copy(PackageDeclaration model, NewReference reference)
    {
        var (file, element) = (model.File, model.Element);
        IEnumerable<TextChange> versions =
        [
            .. element.Metadata("Version").Select(node => file.SetValue(node, VersionText.Like(model.Project.Expand(node.Value()), reference.Version))),
            .. element.Metadata("VersionOverride").Select(file.RemoveMetadata),
        ];
        var text = file.Copy(element, versions.Append(file.SetValue(element.Identity()!, reference.Id)));

        // A successor takes over the old element's comment, which counts for more than the order.
        var change = reference.Replaces && file.HasComment(element) ? file.InsertBeside(element, text) : file.InsertInOrder(element, reference.Id, text);
        files.Edit(file, change, reference.Reason);
    }

    // Outermost files first: an entry in a nested file as well as in the one that it imports would be a duplicate.
    private List<(BuildFile? File, NewReference Reference)> CentralPlaces(List<NewReference> references)
    {
        var places = new List<(BuildFile? File, NewReference Reference)>();
        var wanted = references.Where(NeedsCentralVersion).Select(reference => (File: CentralFile(reference), reference));
        foreach (var (file, reference) in wanted.OrderBy(place => place.File?.Path.Length))
        {
            if (!places.Exists(place => place.Reference.Id == reference.Id && reference.Project.Files.Contains(place.File)))
            {
                places.Add((file, reference));
            }
        }

        return places;
    }

    private static bool NeedsCentralVersion(NewReference reference) => reference.Project.IsCentral
        && reference.Project.Item("PackageVersion", reference.Id) is null
        && !reference.Models.Any(model => model.Element.Is("GlobalPackageReference"));

    private BuildFile? CentralFile(NewReference reference) =>
        reference.Project.DeclarationsOf(reference.OldId).FirstOrDefault(old => old is { IsCentral: true, IsActive: true } && !old.Element.IsUpdate())?.File
        ?? files.Find(reference.Project.Property("DirectoryPackagesPropsPath"));

    // A file that cannot be edited is skipped here, and found by the check of the edited projects.
    private void AddItems(string type, IEnumerable<(BuildFile? File, NewReference Reference)> places)
    {
        foreach (var inFile in places.Where(place => place.File is not null).GroupBy(place => place.File!, place => place.Reference))
        {
            var references = inFile.DistinctBy(reference => reference.Id, StringComparer.OrdinalIgnoreCase).ToList();
            var items = references.Select(reference =>
                (reference.Id, type == "PackageReference" && reference.Project.IsCentral ? null : reference.Version.ToNormalizedString(), reference.OldId));
            foreach (var change in inFile.Key.AddItems(type, items))
            {
                var reasons = references.Where(reference => change.NewText!.Contains(reference.Id, StringComparison.Ordinal)).Select(reference => reference.Reason);
                files.Edit(inFile.Key, change, string.Join(' ', reasons));
            }
        }
    }
}
