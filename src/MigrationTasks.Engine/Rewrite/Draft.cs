using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>The source with a set of changes made, and the <c>using</c> lines that follow from them.</summary>
internal sealed class Draft
{
    private readonly SourceIndex index;
    private readonly Dictionary<string, EditedText> files = [];
    private readonly Dictionary<BoundProject, HashSet<string>> globalUsings = new(ReferenceEqualityComparer.Instance);

    /// <param name="index">The files.</param>
    /// <param name="changes">In the order of their rules.</param>
    /// <param name="unwantedUsings">The directives to remove, or not to add.</param>
    public Draft(SourceIndex index, IEnumerable<Change> changes, IEnumerable<FileUsing> unwantedUsings)
    {
        this.index = index;
        var composition = Compose([.. changes]);
        foreach (var (path, composer) in composition.Composers)
        {
            files[path] = composer.Render();
            Made.AddRange(composer.Made);
        }

        var showing = Made.Select(made => made.Change).ToHashSet();
        Changes = composition.Changes.FindAll(change => change.Edits.Count == 0 || showing.Contains(change));
        UpdateUsings(unwantedUsings.ToLookup(unwanted => unwanted.Path, unwanted => unwanted.Key));
        Compilations = new(path => files.GetValueOrDefault(path)?.Text);
    }

    /// <summary>The files that it touches.</summary>
    public IReadOnlyDictionary<string, EditedText> Files => files;

    /// <summary>The changes that show in the result.</summary>
    public IReadOnlyList<Change> Changes { get; }

    /// <summary>The edits that show in the result.</summary>
    public List<AuthoredEdit> Made { get; } = [];

    /// <summary>The changes that could not be made together with the others.</summary>
    public List<Change> Overlapping { get; } = [];

    public CompilationSet Compilations { get; }

    /// <summary>The text of any file, touched or not.</summary>
    public EditedText TextOf(string path) => files.GetValueOrDefault(path) ?? new(index.Tree(path).GetText());

    public CompilationUnitSyntax Parse(string path, SourceText text)
    {
        var options = (CSharpParseOptions)index.Tree(path).Options;
        return CSharpSyntaxTree.ParseText(text, options, path).GetCompilationUnitRoot();
    }

    /// <summary>A change that loses one edit loses all, in other files too.</summary>
    private Composition Compose(List<Change> changes)
    {
        while (true)
        {
            var composers = changes.SelectMany(AuthoredEdit.Of)
                .GroupBy(authored => authored.Edit.Path)
                .ToDictionary(file => file.Key, file => new EditComposer(index.Tree(file.Key).GetText(), file));
            var outranked = composers.Values.SelectMany(composer => composer.Outranked).ToHashSet();
            var overlapping = composers.Values.SelectMany(composer => composer.Overlapping).Except(outranked).ToList();
            if (outranked.Count == 0 && overlapping.Count == 0)
            {
                return new(changes, composers);
            }

            Overlapping.AddRange(overlapping);
            changes = [.. changes.Except(outranked).Except(overlapping)];
        }
    }

    private void UpdateUsings(ILookup<string, string> unwanted)
    {
        var wanted = Changes.SelectMany(change => change.Usings)
            .Where(import => !IsGlobalEverywhere(import.Path, import.Namespace))
            .ToLookup(import => import.Path, import => import.Namespace);
        foreach (var path in wanted.Concat(unwanted).Select(file => file.Key).Distinct())
        {
            var text = TextOf(path);
            var edits = UsingEdits.For(Parse(path, text.Text), wanted[path], unwanted[path].ToHashSet());
            files[path] = text.With(edits);
        }
    }

    private bool IsGlobalEverywhere(string path, string name) =>
        index.Owners(path).All(owner => globalUsings.GetOrAdd(owner.Project, GlobalUsings).Contains(name));

    private HashSet<string> GlobalUsings(BoundProject project) => project.Old.Sources.SyntaxTrees
        .Where(tree => tree.GetCompilationUnitRoot().Usings.Any(UsingSyntax.IsGlobal))
        .SelectMany(tree => EditedRoot(tree).Usings)
        .Where(UsingSyntax.IsGlobal)
        .Select(UsingDirectives.Key)
        .ToHashSet();

    private CompilationUnitSyntax EditedRoot(SyntaxTree tree) => files.TryGetValue(tree.FilePath, out var edited)
        ? Parse(tree.FilePath, edited.Text)
        : tree.GetCompilationUnitRoot();

    /// <summary>Changes that can all be made together, and a composer for each of their files.</summary>
    private sealed record Composition(List<Change> Changes, Dictionary<string, EditComposer> Composers);
}
