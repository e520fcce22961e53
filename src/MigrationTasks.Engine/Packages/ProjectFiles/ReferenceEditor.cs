using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Describe;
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
        var ordered = references.OrderBy(reference => reference.Id, PackageIds.Comparer).ToList();
        foreach (var reference in ordered)
        {
            foreach (var model in reference.Models.DistinctBy(model => model.Element))
            {
                Copy(model, reference);
            }
        }

        var withoutModel = ordered.Where(reference => reference.Models.Count == 0);
        AddItems("PackageReference", withoutModel.Select(each => new Placement(each.Project.ProjectFile, each)));
        AddItems("PackageVersion", CentralPlacements(ordered));
    }

    public void Remove(IEnumerable<PackageDeclaration> declarations, string reason)
    {
        foreach (var inFile in declarations.GroupBy(declaration => declaration.File))
        {
            var file = inFile.Key;
            var elements = inFile.GroupBy(declaration => declaration.Element)
                .Select(same => (Element: same.Key, Remaining: RemainingIds(same)))
                .ToList();
            var emptied = elements.Where(each => each.Remaining.Count == 0).Select(each => each.Element);
            files.Edit(file, file.RemoveItems(emptied), reason);
            foreach (var (element, remaining) in elements.Where(each => each.Remaining.Count > 0))
            {
                files.Edit(file, file.SetValue(element.Identity()!, string.Join(';', remaining)), reason);
            }
        }
    }

    /// <summary>The packages that an element still names without these declarations of it.</summary>
    private static List<string> RemainingIds(IEnumerable<PackageDeclaration> removed) =>
        [.. removed.First().AllIds.Except(removed.Select(declaration => declaration.Id), PackageIds.Comparer)];

    private void Copy(PackageDeclaration model, NewReference reference)
    {
        var file = model.File;
        var element = model.Element;
        List<TextChange> differences =
        [
            .. element.Metadata("Version").Select(node => file.SetVersion(node, reference.Version, model.Project)),
            .. element.Metadata("VersionOverride").Select(file.RemoveMetadata),
            file.SetValue(element.Identity()!, reference.Id),
        ];
        var text = file.Copy(element, differences);

        // A successor takes over the old element's comment, which counts for more than the order.
        var change = reference.Replaces && file.HasComment(element)
            ? file.InsertBeside(element, text)
            : file.InsertInOrder(element, reference.Id, text);
        files.Edit(file, change, reference.Reason);
    }

    private List<Placement> CentralPlacements(List<NewReference> references)
    {
        var wanted = references
            .Where(NeedsCentralVersion)
            .Select(reference => new Placement(CentralFile(reference), reference));
        var placements = new List<Placement>();

        // Outermost files first: an entry in a nested file as well as in the one that it imports would be a duplicate.
        foreach (var placement in wanted.OrderBy(placement => placement.File?.Path.Length))
        {
            if (!placements.Exists(earlier => earlier.Serves(placement.Reference)))
            {
                placements.Add(placement);
            }
        }

        return placements;
    }

    private static bool NeedsCentralVersion(NewReference reference) => reference.Project.IsCentral
        && reference.Project.Item("PackageVersion", reference.Id) is null
        && !reference.Models.Any(model => model.Element.Is("GlobalPackageReference"));

    /// <summary>The file with the old package's central version, else the project's central file.</summary>
    private BuildFile? CentralFile(NewReference reference)
    {
        var oldVersion = reference.Project.DeclarationsOf(reference.OldId)
            .FirstOrDefault(old => old is { IsCentral: true, IsActive: true } && !old.Element.IsUpdate());
        return oldVersion?.File ?? files.Find(reference.Project.Property("DirectoryPackagesPropsPath"));
    }

    private void AddItems(string type, IEnumerable<Placement> placements)
    {
        foreach (var inFile in placements.GroupBy(placement => placement.File, placement => placement.Reference))
        {
            // A file that cannot be edited is skipped here, and found by the check of the edited projects.
            if (inFile.Key is { } file)
            {
                AddItems(file, type, [.. inFile.DistinctBy(reference => reference.Id, PackageIds.Comparer)]);
            }
        }
    }

    private void AddItems(BuildFile file, string type, List<NewReference> references)
    {
        var items = references.Select(reference => (reference.Id, VersionToWrite(type, reference), reference.OldId));
        foreach (var change in file.AddItems(type, items))
        {
            var added = references.Where(reference => change.NewText!.Contains(reference.Id, StringComparison.Ordinal));
            files.Edit(file, change, string.Join(' ', added.Select(reference => reference.Reason)));
        }
    }

    /// <summary>Null for a reference whose version is central.</summary>
    private static string? VersionToWrite(string type, NewReference reference) =>
        type == "PackageReference" && reference.Project.IsCentral ? null : reference.Version.ToNormalizedString();

    /// <summary>The file that an item goes into; null if that cannot be edited.</summary>
    private sealed record Placement(BuildFile? File, NewReference Reference)
    {
        public bool Serves(NewReference other) => Reference.Id == other.Id && other.Project.Files.Contains(File);
    }
}
