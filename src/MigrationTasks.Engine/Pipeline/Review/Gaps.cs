using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Reports;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Pipeline.Review;

/// <summary>Names what a run did not look at. Each kind gives nothing where it does not arise.</summary>
internal sealed class Gaps(MigrationRequest request, SolutionDescription solution)
{
    /// <summary>The projects that get new packages, and whose source is neither migrated nor compiled.</summary>
    public IEnumerable<Gap> OfUnmigrated(IEnumerable<string> projects) =>
        Named(projects, names => new($"{names} (not migrated, but given the new packages)"));

    /// <summary>What the findings say could not be read.</summary>
    public IEnumerable<Gap> OfFindings(IReadOnlyList<Finding> findings)
    {
        IEnumerable<string> FilesWith(DiagnosticCode code) => findings.Where(finding => finding.Code == code)
            .Select(finding => finding.Location?.Path ?? request.EntryPath);

        return
        [
            .. Named(FilesWith(DescribeCodes.LeftBehind), names => new($"{names} (left out for not building today)")),
            .. Named(FilesWith(SourceCodes.InactiveBranch), names => new($"inactive #if branches in {names}")),
            .. Named(FilesWith(SourceCodes.GeneratorFailed), _ => new("the output of a generator that could not run")),
        ];
    }

    /// <summary>Only what the rules would have read counts.</summary>
    public IEnumerable<Gap> OfExclusions(IReadOnlyList<ProjectRules> bound, FileRoles roles)
    {
        if (request.ExcludedPaths.Count == 0)
        {
            return [];
        }

        var byExclusion = bound.ToLookup(rules => roles.IsExcluded(rules.Project.Path));
        var projects = byExclusion[true].Select(rules => rules.Project.Path);
        var files = byExclusion[false].SelectMany(FilesReadBy).Where(roles.IsExcluded);
        return Named(projects.Concat(files), names => new($"{names} (excluded)", WasCompiled: true));
    }

    public IEnumerable<Gap> OfExcludedRules(IReadOnlyList<Recipe> recipes)
    {
        var ids = recipes.SelectMany(recipe => recipe.Rules).Select(rule => rule.Id).Intersect(request.ExcludedRules);
        if (Sentences.List(ids) is { Length: > 0 } names)
        {
            yield return new($"what excluded rules would find ({names})", WasCompiled: true);
        }
    }

    /// <param name="files">A file for each comment.</param>
    public IEnumerable<Gap> OfIgnoredLines(IReadOnlyList<string> files)
    {
        var lines = files.Count == 1 ? "1 line" : $"{files.Count} lines";
        return Named(files, names => new($"{lines} accepted with migration-ignore, in {names}", WasCompiled: true));
    }

    public IEnumerable<Gap> OfStage()
    {
        if (request.Stage == MigrationStage.Prepare)
        {
            yield return new("anything on the new packages, as this stage only prepares", WasCompiled: true);
        }
    }

    private static IEnumerable<string> FilesReadBy(ProjectRules rules) =>
    [
        .. rules.Files.Select(tree => tree.FilePath),
        .. SettingsFiles.Named(rules.Project.Path, rules.Rules.OfType<SettingsFileRule>()),
    ];

    private IEnumerable<Gap> Named(IEnumerable<string> paths, Func<string, Gap> describe)
    {
        if (Sentences.Paths(paths.Order(StringComparer.Ordinal), solution) is { Length: > 0 } names)
        {
            yield return describe(names);
        }
    }
}
