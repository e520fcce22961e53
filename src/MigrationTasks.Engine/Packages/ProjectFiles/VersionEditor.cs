using System.Text.RegularExpressions;
using System.Xml.Linq;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>A new version for a declaration that has one.</summary>
internal sealed record VersionMove(PackageDeclaration Declaration, NuGetVersion Version, string Reason)
{
    /// <summary>Which values of a version property move too where their condition is false.</summary>
    public Func<NuGetVersion, bool> IsOld { get; init; } = _ => false;
}

/// <summary>Edits each version where it is declared: in the item, or in a property that serves nothing else.</summary>
internal sealed partial class VersionEditor(BuildFileSet files, OutsideProjects outside)
{
    private const int MaxPropertyChain = 16;

    public void Move(IEnumerable<VersionMove> moves)
    {
        var sites = moves.GroupBy(move => move.Declaration.Version!).SelectMany(Sites).ToList();
        for (var depth = 1; sites.Count > 0; depth++)
        {
            sites = WriteOrFollow(sites, mayFollow: depth < MaxPropertyChain);
        }
    }

    /// <summary>A version that several packages share can move only for those that agree on it, and only if none stays behind.</summary>
    private IEnumerable<Site> Sites(IGrouping<XObject, VersionMove> sharing)
    {
        var byId = sharing.ToLookup(move => move.Declaration.Id, StringComparer.OrdinalIgnoreCase);
        List<VersionMove> highest = [.. byId.Select(same => same.MaxBy(move => move.Version)!)];
        var allMove = sharing.SelectMany(move => move.Declaration.AllIds).All(byId.Contains);
        var agreeing = highest.FindAll(move => allMove && move.Version == highest[0].Version);
        Detach([.. highest.Except(agreeing)]);
        return agreeing.SelectMany(move => byId[move.Declaration.Id]).Select(move => new Site(move.Declaration.File, sharing.Key, move));
    }

    /// <summary>Gives packages that share an element, but no longer a version, elements of their own.</summary>
    private void Detach(List<VersionMove> moves)
    {
        foreach (var (declaration, version, reason) in moves)
        {
            var (file, element, node) = (declaration.File, declaration.Element, declaration.Version!);
            var text = VersionText.Like(declaration.Project.Expand(node.Value()), version);
            files.Edit(file, file.InsertAfter(element, file.Copy(element, [file.SetValue(element.Identity()!, declaration.Id), file.SetValue(node, text)])), reason);
        }

        // A later Update overrides a pattern by itself, but a package must leave a list.
        if (moves is [{ Declaration: var first }, ..] && !first.IsPattern)
        {
            var rest = first.AllIds.Except(moves.Select(move => move.Declaration.Id), StringComparer.OrdinalIgnoreCase);
            files.Edit(first.File, first.File.SetValue(first.Element.Identity()!, string.Join(';', rest)), moves[0].Reason);
        }
    }

    /// <summary>Writes the sites that must hold the version themselves, and returns the property definitions that stand in for the rest.</summary>
    private List<Site> WriteOrFollow(List<Site> sites, bool mayFollow)
    {
        var definitions = sites.Distinct().ToDictionary(site => site, site => mayFollow ? Definitions(site) : []);
        var literal = sites.Where(site => definitions[site].Count == 0).Select(site => site.Node).ToHashSet();
        var byDefinition = from site in sites
                           from definition in definitions[site]
                           group site by (definition.File, definition.Node);
        foreach (var users in byDefinition)
        {
            var versions = users.GroupBy(site => site.Node).ToDictionary(same => same.Key, same => same.Max(site => site.Move.Version)!);
            var commonest = versions.Values.GroupBy(version => version).MaxBy(same => same.Count())!.Key;
            var isExclusive = Uses(users.Key.File, (XElement)users.Key.Node).All(versions.ContainsKey);
            literal.UnionWith(versions.Keys.Where(node => !isExclusive || versions[node] != commonest));
        }

        foreach (var same in sites.Where(site => literal.Contains(site.Node)).GroupBy(site => site.Node))
        {
            var (file, node, move) = same.MaxBy(site => site.Move.Version)!;
            files.Edit(file, file.SetValue(node, VersionText.Like(move.Declaration.Project.Expand(node.Value()), move.Version)), move.Reason);
        }

        return [.. sites.Where(site => !literal.Contains(site.Node)).SelectMany(site => definitions[site])];
    }

    private static List<Site> Definitions(Site site)
    {
        var project = site.Move.Declaration.Project;
        var name = OneProperty().Match(site.Node.Value()).Groups["name"].Value;
        if (name.Length == 0 || project.Definition(name) is not { } effective || effective.Element == site.Node)
        {
            return [];
        }

        return
        [
            .. from file in project.Files
               from element in file.Properties(name)
               let lowest = VersionRange.TryParse(element.Value(), out var range) ? range.MinVersion : null
               where element == effective.Element || (lowest is not null && site.Move.IsOld(lowest))
               select new Site(file, element, site.Move),
        ];
    }

    /// <summary>The attributes and elements that read a property, in every project that can see this definition of it.</summary>
    private IEnumerable<XObject> Uses(BuildFile file, XElement definition)
    {
        var name = definition.Name.LocalName;
        var mention = new Regex($@"\$\(\s*{Regex.Escape(name)}\s*[.)\[]", RegexOptions.IgnoreCase);
        var scope = files.Importers(file.Path).SelectMany(project => project.BuildFiles).Distinct().Select(files.Read).OfType<BuildFile>();
        return from user in scope.Union(outside.FilesThatMayImport(file))
               where mention.IsMatch(user.Text)
               from element in user.Root.Descendants()
               where !element.Is(name)
               from node in element.Attributes().Concat<XObject>(element.HasElements ? [] : [element])
               where mention.IsMatch(node.Value())
               select node;
    }

    [GeneratedRegex(@"^\$\((?<name>[\w-]+)\)$|^\[\$\((?<name>[\w-]+)\)\]$")]
    private static partial Regex OneProperty();

    /// <summary>An attribute or element whose value must come to be the move's version.</summary>
    private sealed record Site(BuildFile File, XObject Node, VersionMove Move);
}
