using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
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

    /// <summary>
    /// A version that several packages share can move only for those that agree on it, and only if none stays behind.
    /// </summary>
    private IEnumerable<Site> Sites(IGrouping<XObject, VersionMove> sharing)
    {
        var byId = sharing.ToLookup(move => move.Declaration.Id, PackageIds.Comparer);
        List<VersionMove> highest = [.. byId.Select(same => same.MaxBy(move => move.Version)!)];
        var allMove = sharing.SelectMany(move => move.Declaration.AllIds).All(byId.Contains);
        var agreeing = allMove ? highest.FindAll(move => move.Version == highest[0].Version) : [];
        Detach([.. highest.Except(agreeing)]);
        return agreeing
            .SelectMany(move => byId[move.Declaration.Id])
            .Select(move => new Site(move.Declaration.File, sharing.Key, move));
    }

    /// <summary>Gives packages that share an element, but no longer a version, elements of their own.</summary>
    private void Detach(List<VersionMove> moves)
    {
        foreach (var (declaration, version, reason) in moves)
        {
            var file = declaration.File;
            var element = declaration.Element;
            var setId = file.SetValue(element.Identity()!, declaration.Id);
            var setVersion = file.SetVersion(declaration.Version!, version, declaration.Project);
            files.Edit(file, file.InsertAfter(element, file.Copy(element, [setId, setVersion])), reason);
        }

        // A later Update overrides a pattern by itself, but a package must leave a list.
        if (moves.Count > 0 && moves[0].Declaration is { IsPattern: false } list)
        {
            var rest = list.AllIds.Except(moves.Select(move => move.Declaration.Id), PackageIds.Comparer);
            var shortened = list.File.SetValue(list.Element.Identity()!, string.Join(';', rest));
            files.Edit(list.File, shortened, moves[0].Reason);
        }
    }

    /// <summary>
    /// Writes the sites that must hold the version themselves, and returns the property definitions that stand in for
    /// the rest.
    /// </summary>
    private List<Site> WriteOrFollow(List<Site> sites, bool mayFollow)
    {
        var definitions = sites.Distinct().ToDictionary(site => site, site => mayFollow ? Definitions(site) : []);
        var literal = sites.Where(site => definitions[site].Count == 0).Select(site => site.Node).ToHashSet();
        var byDefinition = from site in sites
                           from definition in definitions[site]
                           group site by (definition.File, definition.Node);
        foreach (var readers in byDefinition)
        {
            literal.UnionWith(NotServedBy(readers.Key.File, (XElement)readers.Key.Node, readers));
        }

        foreach (var same in sites.Where(site => literal.Contains(site.Node)).GroupBy(site => site.Node))
        {
            var (file, node, move) = same.MaxBy(site => site.Move.Version)!;
            files.Edit(file, file.SetVersion(node, move.Version, move.Declaration.Project), move.Reason);
        }

        return [.. sites.Where(site => !literal.Contains(site.Node)).SelectMany(site => definitions[site])];
    }

    /// <summary>
    /// The readers of a property that cannot get their version from it: all, if something else reads it too, and
    /// otherwise those that need another version than the commonest.
    /// </summary>
    private IEnumerable<XObject> NotServedBy(BuildFile file, XElement definition, IEnumerable<Site> readers)
    {
        var versions = readers
            .GroupBy(site => site.Node)
            .ToDictionary(same => same.Key, same => same.Max(site => site.Move.Version)!);
        if (!Uses(file, definition).All(versions.ContainsKey))
        {
            return versions.Keys;
        }

        var commonest = versions.Values.GroupBy(version => version).MaxBy(same => same.Count())!.Key;
        return versions.Keys.Where(node => versions[node] != commonest);
    }

    /// <summary>
    /// If a site holds just one property: its definition in force, and those of its others that give an old version.
    /// </summary>
    private static List<Site> Definitions(Site site)
    {
        var project = site.Move.Declaration.Project;
        var name = OneProperty().Match(site.Node.Value()).Groups["name"].Value;
        if (name.Length == 0 || project.Definition(name) is not { } effective || effective == site.Node)
        {
            return [];
        }

        return
        [
            .. from file in project.Files
               from element in file.Properties(name)
               let lowest = VersionRanges.LowestOf(element.Value())
               where element == effective || (lowest is not null && site.Move.IsOld(lowest))
               select new Site(file, element, site.Move),
        ];
    }

    /// <summary>
    /// The attributes and elements that read a property, in every project that can see this definition of it.
    /// </summary>
    private IEnumerable<XObject> Uses(BuildFile file, XElement definition)
    {
        var name = definition.Name.LocalName;
        var mention = new Regex($@"\$\(\s*{Regex.Escape(name)}\s*[.)\[]", RegexOptions.IgnoreCase);
        var scope = files.Importers(file.Path)
            .SelectMany(project => project.BuildFiles)
            .Distinct()
            .Select(files.Read)
            .OfType<BuildFile>();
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
