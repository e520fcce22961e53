using System.Security;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>Adds package items in the style and order of those that a file already has.</summary>
internal static class NewItems
{
    /// <param name="file">The file to add to.</param>
    /// <param name="type">Such as <c>PackageReference</c>.</param>
    /// <param name="packages">
    /// Each goes near the package named beside it, else near the one whose id is most like its own.
    /// A null version is left out.
    /// </param>
    public static IEnumerable<TextChange> AddItems(
        this BuildFile file, string type, IEnumerable<(string Id, string? Version, string Near)> packages)
    {
        var ordered = packages.OrderBy(package => package.Id, PackageIds.Comparer).ToList();
        var known = file.Items(type).Where(CanBeNeighbour).ToList();
        if (known.Count == 0)
        {
            var items = ordered.Select(package => file.Item(type, package.Id, package.Version, model: null));
            return [file.AddGroup(items)];
        }

        return from package in ordered
               let neighbour = Neighbour(known, package.Id, package.Near)
               let item = file.Item(type, package.Id, package.Version, neighbour)
               select file.InsertInOrder(neighbour, package.Id, item);
    }

    /// <summary>Inserts an item at its place if the neighbour's group is sorted, else after the neighbour.</summary>
    public static TextChange InsertInOrder(this BuildFile file, XElement neighbour, string id, string text)
    {
        var siblings = neighbour.Parent!.Elements(neighbour.Name).Where(item => item.Identity() is not null).ToList();
        var ids = siblings.ConvertAll(IdOf);
        if (!ids.SequenceEqual(ids.Order(PackageIds.Comparer)) || siblings.Exists(BuildXml.IsUpdate))
        {
            return file.InsertAfter(neighbour, text);
        }

        var previous = ids.FindLastIndex(other => PackageIds.Comparer.Compare(other, id) < 0);
        return previous < 0 ? file.InsertBefore(siblings[0], text) : file.InsertAfter(siblings[previous], text);
    }

    /// <summary>Adds an item group after the file's last.</summary>
    public static TextChange AddGroup(this BuildFile file, IEnumerable<string> items)
    {
        var inside = file.Inside(file.Root);
        var newLine = file.NewLineAt(inside.End);
        var unit = file.IndentUnit();
        var lines = string.Concat(items.Select(item => newLine + unit + unit + item));
        var group = $"<ItemGroup>{lines}{newLine}{unit}</ItemGroup>";

        var children = file.Root.Elements().ToList();
        var last = children.FindLast(child => child.Is("ItemGroup")) ?? children.LastOrDefault();
        if (last is not null)
        {
            var change = file.InsertAfter(last, group);
            return file.FollowsBlankLine(last) ? new(change.Span, newLine + change.NewText) : change;
        }

        if (file.Root.IsEmpty)
        {
            var tagEnd = TextSpan.FromBounds(file.TrimmedBack(inside.Start), file.Span(file.Root).End);
            return new(tagEnd, $">{newLine}{unit}{group}{newLine}</Project>");
        }

        return new(new TextSpan(inside.Start, 0), newLine + unit + group);
    }

    private static bool CanBeNeighbour(XElement item) =>
        !item.IsUpdate() && item.Identity() is not null && item.Parent!.IsUnconditional();

    private static XElement Neighbour(List<XElement> known, string id, string near) =>
        known.Find(item => PackageIds.Same(IdOf(item), near))
        ?? known.OrderBy(item => SharedSegments(IdOf(item), id)).Last();

    private static string IdOf(XElement item) => item.Identity()!.Value;

    private static int SharedSegments(string left, string right) =>
        left.Split('.').Zip(right.Split('.')).TakeWhile(pair => PackageIds.Same(pair.First, pair.Second)).Count();

    /// <summary>The text of an item, with the model's quotes and its way to write the version.</summary>
    private static string Item(this BuildFile file, string type, string id, string? version, XElement? model)
    {
        var attribute = model?.Identity() ?? file.Root.DescendantsAndSelf().Attributes().FirstOrDefault();
        var quote = attribute is null ? '"' : file.Text[file.Inside(attribute).End];
        var start = $"<{type} Include={quote}{SecurityElement.Escape(id)}{quote}";
        if (version is null)
        {
            return start + file.EmptyTagEnd();
        }

        if (model?.Metadata("Version").FirstOrDefault() is XElement child && file.Indent(child) is { } indent)
        {
            var newLine = file.NewLineAt(file.Span(model).Start);
            return $"{start}>{newLine}{indent}<Version>{version}</Version>{newLine}{file.Indent(model)}</{type}>";
        }

        return $"{start} Version={quote}{version}{quote}{file.EmptyTagEnd()}";
    }
}
