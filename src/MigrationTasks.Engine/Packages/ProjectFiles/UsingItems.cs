using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>Carries the rules' edits of a generated GlobalUsings.g.cs back to the <c>Using</c> items that it is made from.</summary>
internal sealed class UsingItems
{
    private const string RuleId = "using-items";
    private const string ItemType = "Using";

    private readonly BuildFileSet files;
    private readonly ProjectDescription project;
    private readonly List<Directive> gone;
    private readonly List<Directive> added;

    private UsingItems(BuildFileSet files, ProjectDescription project, List<Directive> before, List<Directive> after) =>
        (this.files, this.project, gone, added) = (files, project, [.. before.Except(after)], [.. after.Except(before)]);

    private IEnumerable<BuildFile> BuildFiles => project.BuildFiles.Select(files.Find).OfType<BuildFile>().Distinct();

    /// <summary>The planned files, with the project's items edited on top. Items that an earlier call edited are left as they are.</summary>
    public static IReadOnlyList<FileChange> Follow(
        IReadOnlyList<FileChange> planned, SolutionDescription solution, ProjectDescription project, string oldText, string newText)
    {
        var files = new BuildFileSet(solution, File.Exists(project.AssetsFile) ? PackageGraph.Of(project).PackageFolders : [], planned);
        var items = new UsingItems(files, project, Directives(oldText), Directives(newText));
        items.RewriteDeclared();
        files.Commit();
        items.DeclareTheRest();
        files.Commit();
        return [.. files.Changes];
    }

    private void RewriteDeclared()
    {
        var successors = added.Except(BuildFiles.SelectMany(file => Declared(file, "Include"))).ToLookup(Predecessor, directive => directive.Name);
        foreach (var file in BuildFiles)
        {
            var emptied = file.Items(ItemType).Where(item => !Rewrite(file, item, successors)).ToList();
            file.RemoveItems(emptied).ToList().ForEach(change => files.Edit(file, change, "The namespace is gone.", RuleId));
        }
    }

    /// <summary>False if nothing is left of the item.</summary>
    private bool Rewrite(BuildFile file, XElement item, ILookup<Directive?, string> successors)
    {
        var old = Declared(item, "Include").ToList();
        if (!old.Exists(gone.Contains))
        {
            return true;
        }

        List<string> names = [.. old.SelectMany(directive => gone.Contains(directive) ? successors[directive] : [directive.Name])];
        if (names.Count > 0)
        {
            var include = item.Attribute("Include")!;
            var reason = $"The global using of {include.Value} follows the new names.";
            var (own, more) = old.Count > 1 ? (string.Join(';', names), []) : (names[0], names[1..]);
            files.Edit(file, file.SetValue(include, own), reason, RuleId);
            more.ForEach(name => files.Edit(file, file.InsertAfter(item, file.Copy(item, [file.SetValue(include, name)])), reason, RuleId));
        }

        return names.Count > 0;
    }

    /// <summary>A using that comes from a package or a property has no item to edit, so the project overrides it.</summary>
    private void DeclareTheRest()
    {
        var written = BuildFiles.SelectMany(file => Declared(files.Original(file), "Include").Concat(Declared(file, "Remove"))).Select(directive => directive.Name);
        List<string> items =
        [
            .. gone.Select(directive => directive.Name).Except(written).Select(name => $"Remove=\"{name}\""),
            .. added.Except(BuildFiles.SelectMany(file => Declared(file, "Include"))).Select(directive => directive.Attributes),
        ];
        if (items.Count > 0 && files.Find(project.Path) is { } file)
        {
            var group = file.AddGroup(items.Select(attributes => $"<{ItemType} {attributes}{file.EmptyTagEnd()}"));
            files.Edit(file, group, "The global usings follow the new names.", RuleId);
        }
    }

    // The likeliest is the one of the same kind whose name has the most in common with the new one.
    private Directive? Predecessor(Directive directive) => gone
        .Where(old => old.Alias == directive.Alias && old.IsStatic == directive.IsStatic)
        .OrderByDescending(old => old.Name.Split('.').Intersect(directive.Name.Split('.')).Count())
        .ThenBy(old => old.Name.Length)
        .FirstOrDefault();

    private static IEnumerable<Directive> Declared(BuildFile file, string attribute) => file.Items(ItemType).SelectMany(item => Declared(item, attribute));

    private static IEnumerable<Directive> Declared(XElement item, string attribute) =>
        from name in BuildXml.SplitList(item.Attribute(attribute)?.Value ?? "")
        let isStatic = item.Metadata("Static").Any(node => node.Value().Equals("true", StringComparison.OrdinalIgnoreCase))
        select new Directive(Plain(name), item.Metadata("Alias").FirstOrDefault()?.Value(), isStatic);

    private static List<Directive> Directives(string text) =>
    [
        .. CSharpSyntaxTree.ParseText(text).GetRoot().ChildNodes().OfType<UsingDirectiveSyntax>().Select(directive =>
            new Directive(Plain(directive.NamespaceOrType.ToString()), directive.Alias?.Name.ToString(), directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword))),
    ];

    private static string Plain(string name) => name.StartsWith("global::", StringComparison.Ordinal) ? name["global::".Length..] : name;

    private sealed record Directive(string Name, string? Alias, bool IsStatic)
    {
        public string Attributes => $"{new XAttribute("Include", Name)}{(Alias is null ? "" : $" Alias=\"{Alias}\"")}{(IsStatic ? " Static=\"true\"" : "")}";
    }
}
