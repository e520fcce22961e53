using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Plan;
using MigrationTasks.Engine.Resolve;

namespace MigrationTasks.Engine.ProjectFiles;

/// <summary>Carries the rules' edits of a generated GlobalUsings.g.cs back to the <c>Using</c> items that it is made from.</summary>
internal static class UsingItems
{
    private const string RuleId = "using-items";

    /// <summary>The planned files, with the project's items edited on top.</summary>
    public static IReadOnlyList<FileChange> Follow(
        IReadOnlyList<FileChange> planned, SolutionDescription solution, ProjectDescription project, string oldText, string newText)
    {
        var files = new BuildFileSet(solution, File.Exists(project.AssetsFile) ? PackageGraph.Of(project).PackageFolders : [], planned);
        var (before, after) = (Directives(oldText), Directives(newText));
        var gone = before.Except(after).ToList();
        var successors = after.Except(before).Select(directive => (directive, Old: Predecessor(directive, gone, before)))
            .ToLookup(pair => pair.Old, pair => pair.directive.Name);
        foreach (var file in project.BuildFiles.Select(files.Find).OfType<BuildFile>().Distinct())
        {
            var emptied = file.Items("Using").Where(item => !Rewrite(files, file, item, gone, successors)).ToList();
            file.RemoveItems(emptied).ToList().ForEach(change => files.Edit(file, change, "The namespace is gone.", RuleId));
        }

        files.Commit();
        return [.. files.Changes];
    }

    /// <summary>False if nothing is left of the item.</summary>
    private static bool Rewrite(BuildFileSet files, BuildFile file, XElement item, List<Directive> gone, ILookup<Directive?, string> successors)
    {
        if (item.Attribute("Include") is not { } include)
        {
            return true;
        }

        var isStatic = item.Metadata("Static").Any(node => node.Value().Equals("true", StringComparison.OrdinalIgnoreCase));
        var old = BuildXml.SplitList(include.Value);
        var present = file.Items("Using").Select(other => other.Attribute("Include")?.Value);
        List<string> names =
        [
            .. from name in old
               let directive = new Directive(Plain(name), item.Metadata("Alias").FirstOrDefault()?.Value(), isStatic)
               from kept in gone.Contains(directive) ? successors[directive] : successors[directive].Except(present).Prepend(name)
               select kept,
        ];
        if (names.Count > 0 && !names.SequenceEqual(old))
        {
            var reason = $"The global using of {include.Value} follows the new names.";
            var (own, added) = old.Length > 1 ? (string.Join(';', names), []) : (names[0], names[1..]);
            files.Edit(file, file.SetValue(include, own), reason, RuleId);
            added.ForEach(name => files.Edit(file, file.InsertAfter(item, file.Copy(item, [file.SetValue(include, name)])), reason, RuleId));
        }

        return names.Count > 0;
    }

    // The likeliest is one of the same kind that went, and whose name has the most in common with the new one.
    private static Directive? Predecessor(Directive directive, List<Directive> gone, List<Directive> before) => before
        .Where(old => old.Alias == directive.Alias && old.IsStatic == directive.IsStatic)
        .OrderByDescending(gone.Contains)
        .ThenByDescending(old => old.Name.Split('.').Intersect(directive.Name.Split('.')).Count())
        .ThenBy(old => old.Name.Length)
        .FirstOrDefault();

    private static List<Directive> Directives(string text) =>
    [
        .. CSharpSyntaxTree.ParseText(text).GetRoot().ChildNodes().OfType<UsingDirectiveSyntax>().Select(directive =>
            new Directive(Plain(directive.NamespaceOrType.ToString()), directive.Alias?.Name.ToString(), directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword))),
    ];

    private static string Plain(string name) => name.StartsWith("global::", StringComparison.Ordinal) ? name["global::".Length..] : name;

    private sealed record Directive(string Name, string? Alias, bool IsStatic);
}
