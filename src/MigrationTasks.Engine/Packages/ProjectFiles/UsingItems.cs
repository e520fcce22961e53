using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>
/// Carries the rules' edits of a generated GlobalUsings.g.cs back to the <c>Using</c> items that it is made from.
/// </summary>
internal sealed class UsingItems
{
    private const string RuleId = "using-items";
    private const string ItemType = "Using";
    private const string GlobalPrefix = "global::";

    private readonly BuildFileSet files;
    private readonly ProjectDescription project;
    private readonly List<Directive> gone;
    private readonly List<Directive> added;

    private UsingItems(BuildFileSet files, ProjectDescription project, List<Directive> before, List<Directive> after)
    {
        this.files = files;
        this.project = project;
        gone = [.. before.Except(after)];
        added = [.. after.Except(before)];
    }

    private IEnumerable<BuildFile> BuildFiles => project.BuildFiles.Select(files.Find).OfType<BuildFile>().Distinct();

    /// <summary>
    /// The planned files, with the project's items edited on top. Items that an earlier call edited are left as they
    /// are.
    /// </summary>
    public static IReadOnlyList<FileChange> Follow(
        IReadOnlyList<FileChange> planned,
        SolutionDescription solution,
        ProjectDescription project,
        string oldText,
        string newText)
    {
        var packageFolders = File.Exists(project.AssetsFile) ? PackageGraph.Of(project).PackageFolders : [];
        var files = new BuildFileSet(solution, packageFolders, planned);
        var items = new UsingItems(files, project, Directives(oldText), Directives(newText));
        items.RewriteDeclared();
        files.Commit();
        items.DeclareTheRest();
        files.Commit();
        return [.. files.Changes];
    }

    private void RewriteDeclared()
    {
        var successors = Undeclared().ToLookup(Predecessor, directive => directive.Name);
        foreach (var file in BuildFiles)
        {
            var emptied = new List<XElement>();
            foreach (var item in file.Items(ItemType).Where(item => Declared(item, "Include").Any(gone.Contains)))
            {
                var names = NewNames(item, successors);
                if (names.Count == 0)
                {
                    emptied.Add(item);
                }
                else
                {
                    Rewrite(file, item, names);
                }
            }

            files.Edit(file, file.RemoveItems(emptied), "The namespace is gone.", RuleId);
        }
    }

    private List<string> NewNames(XElement item, ILookup<Directive?, string> successors) =>
        [.. Declared(item, "Include").SelectMany(old => gone.Contains(old) ? successors[old] : [old.Name])];

    /// <summary>An item that lists several names stays a list. One with a single name is copied for each.</summary>
    private void Rewrite(BuildFile file, XElement item, List<string> names)
    {
        var include = item.Attribute("Include")!;
        var reason = $"The global using of {include.Value} follows the new names.";
        if (item.Entries("Include").Length > 1)
        {
            files.Edit(file, file.SetValue(include, string.Join(';', names)), reason, RuleId);
            return;
        }

        files.Edit(file, file.SetValue(include, names[0]), reason, RuleId);
        foreach (var name in names.Skip(1))
        {
            var copy = file.Copy(item, [file.SetValue(include, name)]);
            files.Edit(file, file.InsertAfter(item, copy), reason, RuleId);
        }
    }

    /// <summary>
    /// A using that comes from a package or a property has no item to edit, so the project overrides it.
    /// </summary>
    private void DeclareTheRest()
    {
        var settled = BuildFiles
            .SelectMany(file => Declared(files.Original(file), "Include").Concat(Declared(file, "Remove")))
            .Select(directive => directive.Name);
        List<string> items =
        [
            .. gone.Select(directive => directive.Name).Except(settled).Select(name => $"Remove=\"{name}\""),
            .. Undeclared().Select(directive => directive.Attributes()),
        ];
        if (items.Count > 0 && files.Find(project.Path) is { } file)
        {
            var group = file.AddGroup(items.Select(attributes => $"<{ItemType} {attributes}{file.EmptyTagEnd()}"));
            files.Edit(file, group, "The global usings follow the new names.", RuleId);
        }
    }

    /// <summary>The added directives that no item includes yet.</summary>
    private IEnumerable<Directive> Undeclared() =>
        added.Except(BuildFiles.SelectMany(file => Declared(file, "Include")));

    // The likeliest is the one of the same kind whose name has the most in common with the new one.
    private Directive? Predecessor(Directive directive) => gone
        .Where(old => old.Alias == directive.Alias && old.IsStatic == directive.IsStatic)
        .OrderByDescending(old => old.Name.Split('.').Intersect(directive.Name.Split('.')).Count())
        .ThenBy(old => old.Name.Length)
        .FirstOrDefault();

    private static IEnumerable<Directive> Declared(BuildFile file, string attribute) =>
        file.Items(ItemType).SelectMany(item => Declared(item, attribute));

    private static IEnumerable<Directive> Declared(XElement item, string attribute)
    {
        var alias = item.Metadata("Alias").FirstOrDefault()?.Value();
        var isStatic = item.Metadata("Static")
            .Any(node => node.Value().Equals("true", StringComparison.OrdinalIgnoreCase));
        return item.Entries(attribute).Select(name => new Directive(Plain(name), alias, isStatic));
    }

    private static List<Directive> Directives(string text) =>
    [
        .. from syntax in CSharpSyntaxTree.ParseText(text).GetRoot().ChildNodes().OfType<UsingDirectiveSyntax>()
           let isStatic = syntax.StaticKeyword.IsKind(SyntaxKind.StaticKeyword)
           select new Directive(Plain(syntax.NamespaceOrType.ToString()), syntax.Alias?.Name.ToString(), isStatic),
    ];

    private static string Plain(string name) =>
        name.StartsWith(GlobalPrefix, StringComparison.Ordinal) ? name[GlobalPrefix.Length..] : name;

    private sealed record Directive(string Name, string? Alias, bool IsStatic)
    {
        /// <summary>The attributes of the item that gives this directive.</summary>
        public string Attributes()
        {
            var alias = Alias is null ? "" : $" Alias=\"{Alias}\"";
            var modifier = IsStatic ? " Static=\"true\"" : "";
            return $"{new XAttribute("Include", Name)}{alias}{modifier}";
        }
    }
}
