using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>The solution's source with a set of changes made, and the <c>using</c> lines that follow from them.</summary>
internal sealed class Draft
{
    private readonly SourceIndex index;
    private readonly Dictionary<string, EditedText> files = [];
    private readonly Dictionary<BoundProject, HashSet<string>> globalUsings = new(ReferenceEqualityComparer.Instance);

    /// <param name="index">The files.</param>
    /// <param name="changes">In the order of their rules.</param>
    /// <param name="unwantedUsings">For each file, the directives to remove, or not to add.</param>
    public Draft(SourceIndex index, IReadOnlyList<Change> changes, ILookup<string, string> unwantedUsings)
    {
        this.index = index;
        foreach (var (path, composer) in Compose(ref changes))
        {
            files[path] = composer.Render();
            Made.AddRange(composer.Made);
        }

        var showing = Made.Select(made => made.Change).ToHashSet();
        Changes = [.. changes.Where(change => change.Edits.Count == 0 || showing.Contains(change))];
        var wanted = Changes.SelectMany(change => change.Usings).Where(import => !IsGlobalEverywhere(import.Path, import.Namespace))
            .ToLookup(import => import.Path, import => import.Namespace);
        foreach (var path in wanted.Concat(unwantedUsings).Select(file => file.Key).Distinct())
        {
            var text = files.GetValueOrDefault(path) ?? new(index.Tree(path).GetText());
            files[path] = text.With(UsingDirectives.Update(Parse(path, text.Text), wanted[path], unwantedUsings[path].ToHashSet()));
        }

        Compilations = new(path => files.GetValueOrDefault(path)?.Text);
    }

    public IReadOnlyDictionary<string, EditedText> Files => files;

    /// <summary>The changes that show in the result.</summary>
    public IReadOnlyList<Change> Changes { get; }

    public List<(Edit Edit, Change Change)> Made { get; } = [];

    /// <summary>The changes that could not be made together with the others.</summary>
    public List<Change> Overlapping { get; } = [];

    public CompilationSet Compilations { get; }

    public CompilationUnitSyntax Parse(string path, SourceText text) =>
        CSharpSyntaxTree.ParseText(text, (CSharpParseOptions)index.Tree(path).Options, path).GetCompilationUnitRoot();

    /// <summary>A change that loses one edit loses all, in other files too.</summary>
    private Dictionary<string, EditComposer> Compose(ref IReadOnlyList<Change> changes)
    {
        while (true)
        {
            var composers = changes.SelectMany(change => change.Edits.Select(edit => (edit, change))).GroupBy(entry => entry.edit.Path)
                .ToDictionary(file => file.Key, file => new EditComposer(index.Tree(file.Key).GetText(), file));
            var outranked = composers.Values.SelectMany(composer => composer.Outranked).ToHashSet();
            var overlapping = composers.Values.SelectMany(composer => composer.Overlapping).Except(outranked).ToList();
            if (outranked.Count + overlapping.Count == 0)
            {
                return composers;
            }

            Overlapping.AddRange(overlapping);
            changes = [.. changes.Except(outranked).Except(overlapping)];
        }
    }

    private bool IsGlobalEverywhere(string path, string name) => index.Owners(path).All(owner => GlobalUsings(owner.Project).Contains(name));

    private HashSet<string> GlobalUsings(BoundProject project)
    {
        if (!globalUsings.TryGetValue(project, out var names))
        {
            globalUsings[project] = names =
            [
                .. project.Old.Sources.SyntaxTrees.Where(tree => tree.GetCompilationUnitRoot().Usings.Any(UsingDirectives.IsGlobal))
                    .Select(tree => files.TryGetValue(tree.FilePath, out var edited) ? Parse(tree.FilePath, edited.Text) : tree.GetCompilationUnitRoot())
                    .SelectMany(root => root.Usings.Where(UsingDirectives.IsGlobal).Select(UsingDirectives.Key)),
            ];
        }

        return names;
    }
}
