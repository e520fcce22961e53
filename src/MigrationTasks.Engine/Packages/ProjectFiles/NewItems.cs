using System.Security;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>Adds package items in the style and order of those that a file already has.</summary>
internal static class NewItems
{
    /// <param name="file">The file to add to.</param>
    /// <param name="type">Such as <c>PackageReference</c>.</param>
    /// <param name="packages">Each goes near the package named beside it, else near the one whose id is most like its own. A null version is left out.</param>
    public static IEnumerable<TextChange> AddItems(this BuildFile file, string type, IEnumerable<(string Id, string? Version, string Near)> packages)
    {
        var ordered = packages.OrderBy(package => package.Id, StringComparer.OrdinalIgnoreCase).ToList();
        var known = file.Items(type).Where(item => !item.IsUpdate() && item.Identity() is not null && item.Parent!.IsUnconditional()).ToList();
        return known.Count == 0
            ? [file.AddGroup(ordered.Select(package => file.Item(type, package.Id, package.Version, model: null)))]
            : from package in ordered
              let neighbour = known.Find(item => item.Identity()!.Value.Equals(package.Near, StringComparison.OrdinalIgnoreCase))
                  ?? known.OrderBy(item => SharedPrefix(item, package.Id)).Last()
              select file.InsertInOrder(neighbour, package.Id, file.Item(type, package.Id, package.Version, neighbour));
    }

    /// <summary>Inserts an item at its place if the neighbour's group is sorted, else after the neighbour.</summary>
    public static TextChange InsertInOrder(this BuildFile file, XElement neighbour, string id, string text)
    {
        var siblings = neighbour.Parent!.Elements(neighbour.Name).Where(item => item.Identity() is not null).ToList();
        var ids = siblings.ConvertAll(item => item.Identity()!.Value);
        if (!ids.SequenceEqual(ids.Order(StringComparer.OrdinalIgnoreCase)) || siblings.Exists(BuildXml.IsUpdate))
        {
            return file.InsertAfter(neighbour, text);
        }

        var previous = ids.FindLastIndex(other => StringComparer.OrdinalIgnoreCase.Compare(other, id) < 0);
        return previous < 0 ? file.InsertBefore(siblings[0], text) : file.InsertAfter(siblings[previous], text);
    }

    /// <summary>Adds an item group after the file's last.</summary>
    public static TextChange AddGroup(this BuildFile file, IEnumerable<string> items)
    {
        var inside = file.Inside(file.Root);
        var (newLine, unit) = (file.NewLineAt(inside.End), file.IndentUnit());
        var group = $"<ItemGroup>{string.Concat(items.Select(item => newLine + unit + unit + item))}{newLine}{unit}</ItemGroup>";
        if ((file.Root.Elements().LastOrDefault(element => element.Is("ItemGroup")) ?? file.Root.Elements().LastOrDefault()) is { } last)
        {
            var change = file.InsertAfter(last, group);
            return file.FollowsBlankLine(last) ? new(change.Span, newLine + change.NewText) : change;
        }

        return file.Root.IsEmpty
            ? new(TextSpan.FromBounds(file.Text.AsSpan(0, inside.Start).TrimEnd().Length, file.Span(file.Root).End), $">{newLine}{unit}{group}{newLine}</Project>")
            : new(new TextSpan(inside.Start, 0), newLine + unit + group);
    }

    private static int SharedPrefix(XElement item, string id) =>
        item.Identity()!.Value.Split('.').Zip(id.Split('.')).TakeWhile(pair => pair.First.Equals(pair.Second, StringComparison.OrdinalIgnoreCase)).Count();

    private static string Item(this BuildFile file, string type, string id, string? version, XElement? model)
    {
        var attribute = model?.Identity() ?? file.Root.DescendantsAndSelf().Attributes().FirstOrDefault();
        var quote = attribute is null ? '"' : file.Text[file.Inside(attribute).End];
        var start = $"<{type} Include={quote}{SecurityElement.Escape(id)}{quote}";
        if (version is not null && model?.Metadata("Version").FirstOrDefault() is XElement child && file.Indent(child) is { } indent)
        {
            var newLine = file.NewLineAt(file.Span(model).Start);
            return $"{start}>{newLine}{indent}<Version>{version}</Version>{newLine}{file.Indent(model)}</{type}>";
        }

        return start + (version is null ? "" : $" Version={quote}{version}{quote}") + file.EmptyTagEnd();
    }
}
