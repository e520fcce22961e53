using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Runs the rules on every project and framework, and settles on one answer for each site of each physical file.</summary>
internal sealed class Proposer(SourceIndex index, CompilationSet compilations, IReadOnlyCollection<string> excludedRules, CancellationToken cancellation)
{
    private readonly List<PlacedFinding> findings = [];

    private readonly SolutionIndex solution = new(index.Projects.Select(project => compilations[project.Old]));

    /// <summary>After <see cref="Propose"/>: each recipe on each project that it applies to.</summary>
    public IReadOnlyList<ProjectRules> Bound { get; private set; } = [];

    public Proposal Propose()
    {
        var bound = Bind(index.Projects);
        Bound = bound;
        RecipeSymbols.Check(bound);
        var files = FilesOf(bound);
        var variants = Variants(files);
        files.AddRange(FilesOf([.. variants.SelectMany(variant => Bind([variant]))]));
        var runs = Workers.Map(files, file => (file.Rules, Path: file.Tree.FilePath, Run: file.Rules.Run(file.Tree, index.LowestLanguage(file.Tree), cancellation)));

        findings.AddRange(bound.SelectMany(rules => rules.Runner.Failures).Concat(runs.SelectMany(run => run.Run.Results.Notes)).Select(finding => new PlacedFinding(finding)));
        findings.AddRange(runs.SelectMany(run => run.Run.Results.Findings.Select(found =>
            PlacedFinding.At(found.Site, found.Finding with { Projects = [run.Rules.Project.Path] }))));

        StrandedFrameworks.Check(
            runs.Where(run => run.Rules.Project.Branches is null).SelectMany(run => run.Run.Results.Changes.Select(change => (run.Rules.Recipe, change))), index, compilations);

        // Where frameworks disagree on a site, the first that has an answer decides; verification holds it to all of them.
        var ranks = bound.SelectMany(rules => rules.Recipe.Rules).Distinct<IChangeAuthor>().Select((rule, rank) => (rule, rank)).ToDictionary();
        var changes = runs.SelectMany(run => run.Run.Results.Changes.Select(change => (Run: run.Rules, Change: change)))
            .GroupBy(entry => (entry.Change.Rule, entry.Change.Site.SyntaxTree.FilePath, entry.Change.Site.Span))
            .SelectMany(site => site.Where(entry => entry.Run == site.First().Run).Select(entry => entry.Change))
            .Where(CanBeMade).OrderBy(change => ranks[change.Rule]).ToList();
        var vanished = runs.Where(run => index.Role(run.Path) is FileRole.Editable or FileRole.ProjectUsings)
            .SelectMany(run => run.Run.VanishedUsings.Select(name => (run.Path, Name: name))).ToLookup(entry => entry.Path, entry => entry.Name);
        return new([.. index.Projects, .. variants], changes, findings, vanished);
    }

    private ProjectRules[] Bind(IReadOnlyList<BoundProject> projects)
    {
        var uses = projects.SelectMany(project => project.Recipes, (project, active) => (Project: project, Active: active)).ToList();
        var hosted = new Dictionary<(BoundProject, ActiveRecipe), (RuleHost Host, RuleContext Context)>();
        // Code in an inactive branch is seen only by the variant that activates it.
        var seen = projects is [{ Branches: not null } variant] ? solution.SeenFrom(compilations[variant.Old]) : solution;
        foreach (var recipe in uses.GroupBy(use => use.Active.Recipe))
        {
            var host = new RuleHost(recipe.Key, seen, recipe.Select(use => Sides(use.Project, use.Active.Stage)), excludedRules);
            foreach (var (use, context) in recipe.Zip(host.Projects))
            {
                hosted[use] = (host, context);
            }
        }

        return Workers.Map(uses, use => new ProjectRules(use.Project, use.Active.Recipe, hosted[use].Host, hosted[use].Context));
    }

    private ProjectSides Sides(BoundProject project, MigrationStage stage) =>
        new(compilations[project.Old], compilations[stage == MigrationStage.Migrated ? project.Old : project.New], stage);

    private List<(ProjectRules Rules, SyntaxTree Tree)> FilesOf(ProjectRules[] bound) =>
    [
        .. Workers.Map(bound, rules => rules.Files.Where(tree => index.Role(tree.FilePath) != FileRole.Excluded).Select(tree => (rules, tree)).ToList())
            .SelectMany(files => files),
    ];

    private List<BoundProject> Variants(List<(ProjectRules Rules, SyntaxTree Tree)> files)
    {
        var variants = new List<BoundProject>();
        foreach (var (rules, tree) in files.Where(file => file.Tree.GetRoot().ContainsDirectives && index.Owners(file.Tree.FilePath).Any()).DistinctBy(file => file.Tree.FilePath))
        {
            var unreachable = new List<TextSpan>();
            variants.AddRange(InactiveBranches.Variants(rules.Project, [tree, .. index.Owners(tree.FilePath).Select(owner => owner.Tree)], unreachable));
            findings.AddRange(unreachable.Where(span => !rules.Project.IsMigrated && rules.IsMentionedIn(tree.GetText().ToString(span)))
                .Select(span => new PlacedFinding(ProjectRules.UncheckedBranch(tree.GetLocation(span)), tree.FilePath, span.Start)));
        }

        return variants;
    }

    private bool CanBeMade(Change change)
    {
        var roles = change.Paths.Select(index.Role).ToList();
        if (!roles.Exists(role => role is FileRole.ReadOnly or FileRole.Excluded))
        {
            return true;
        }

        findings.Add(PlacedFinding.At(change, SourceCodes.NotWritable, $"{change.Reason} {ManualChange.Advice(change)}"));
        return false;
    }
}
