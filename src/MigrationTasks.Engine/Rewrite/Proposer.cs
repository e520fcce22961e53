using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>
/// Runs the rules on every project and framework, and settles on one answer for each site of each physical file.
/// </summary>
internal sealed class Proposer(
    SourceIndex index,
    CompilationSet unedited,
    IReadOnlyCollection<string> excludedRules,
    CancellationToken cancellation)
{
    /// <exception cref="MigrationException">A recipe is wrong, or the code cannot be migrated as it is.</exception>
    public Proposal Propose()
    {
        var solution = new SolutionRules(index.Projects, unedited, excludedRules);
        var bound = solution.BindProjects();
        RecipeSymbols.Check(bound);

        var files = FilesOf(bound);
        var inactive = InactiveCodeIn(files);
        files.AddRange(FilesOf([.. inactive.Variants.SelectMany(solution.BindVariant)]));

        var proposals = Workers.Map(files, Run);
        StrandedFrameworks.Check(proposals, index, unedited);

        var changes = OneAnswerForEachSite(proposals).ToLookup(CanBeWritten);
        List<PlacedFinding> findings =
        [
            .. inactive.Findings,
            .. bound.SelectMany(rules => rules.Failures).Select(failure => new PlacedFinding(failure)),
            .. proposals.SelectMany(file => file.Results.Notes).Select(note => new PlacedFinding(note)),
            .. proposals.SelectMany(SiteFindings),
            .. changes[false].Select(NotWritable),
        ];
        return new(
            bound,
            [.. index.Projects, .. inactive.Variants],
            InOrderOfRules(changes[true], bound),
            findings,
            [.. proposals.SelectMany(file => file.VanishedUsings).Where(CanBeRemoved)],
            [.. proposals.Select(file => file.Uses)]);
    }

    /// <summary>
    /// Where frameworks disagree on a site, the first that has an answer decides; verification holds it to all of them.
    /// </summary>
    private static IEnumerable<Change> OneAnswerForEachSite(IEnumerable<FileProposal> proposals) =>
        from file in proposals
        from change in file.Results.Changes
        group (file.Rules, Change: change) by (change.Rule, change.Site.SyntaxTree.FilePath, change.Site.Span) into site
        let decider = site.First().Rules
        from answer in site
        where answer.Rules == decider
        select answer.Change;

    private static List<Change> InOrderOfRules(IEnumerable<Change> changes, IEnumerable<ProjectRules> bound)
    {
        var ranks = new Dictionary<IChangeAuthor, int>();
        foreach (var rule in bound.SelectMany(rules => rules.Recipe.Rules))
        {
            ranks.TryAdd(rule, ranks.Count);
        }

        return [.. changes.OrderBy(change => ranks[change.Rule])];
    }

    private static IEnumerable<PlacedFinding> SiteFindings(FileProposal file) => file.Results.Findings
        .Select(found => PlacedFinding.At(found.Site, found.Finding with { Projects = [file.Rules.Project.Path] }));

    private static PlacedFinding NotWritable(Change change) =>
        PlacedFinding.InsteadOf(change, SourceCodes.NotWritable, ManualChange.Advice(change));

    private static IEnumerable<PlacedFinding> Unchecked(ProjectFile file, IEnumerable<TextSpan> branches) =>
        from branch in branches
        where !file.Rules.Project.IsMigrated && file.Rules.IsMentionedIn(file.Tree.GetText().ToString(branch))
        select new PlacedFinding(InactiveBranches.Unchecked(file.Tree.GetLocation(branch)), file.Path, branch.Start);

    private List<ProjectFile> FilesOf(IReadOnlyList<ProjectRules> bound) =>
        [.. Workers.Map(bound, IncludedFiles).SelectMany(files => files)];

    private List<ProjectFile> IncludedFiles(ProjectRules rules)
    {
        var included = rules.Files.Where(tree => index.Role(tree.FilePath) != FileRole.Excluded);
        return [.. included.Select(tree => new ProjectFile(rules, tree))];
    }

    private InactiveParts InactiveCodeIn(List<ProjectFile> files)
    {
        var inactive = new InactiveParts([], []);
        var withDirectives = files.Where(file => file.Tree.GetRoot().ContainsDirectives && index.Contains(file.Path));
        foreach (var file in withDirectives.DistinctBy(file => file.Path))
        {
            List<SyntaxTree> parses = [file.Tree, .. index.Owners(file.Path).Select(owner => owner.Tree)];
            var branches = InactiveBranches.Of(file.Rules.Project, file.Tree, parses);
            inactive.Variants.AddRange(branches.Variants);
            inactive.Findings.AddRange(Unchecked(file, branches.Unreachable));
        }

        return inactive;
    }

    private FileProposal Run(ProjectFile file) =>
        file.Rules.Run(file.Tree, index.LowestLanguage(file.Tree), cancellation);

    private bool CanBeWritten(Change change) =>
        !change.Paths.Any(path => index.Role(path) is FileRole.ReadOnly or FileRole.Excluded);

    private bool CanBeRemoved(FileUsing directive) =>
        index.Role(directive.Path) is FileRole.Editable or FileRole.ProjectUsings;

    /// <summary>A file for one recipe to read, as one project compiles it.</summary>
    private sealed record ProjectFile(ProjectRules Rules, SyntaxTree Tree)
    {
        public string Path => Tree.FilePath;
    }

    /// <summary>The variants that activate inactive branches, and a finding for each branch that none does.</summary>
    private sealed record InactiveParts(List<BoundProject> Variants, List<PlacedFinding> Findings);
}
