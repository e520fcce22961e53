using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;
using NuGet.ProjectModel;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Context;

/// <summary>
/// What the steps of one resolution share. Blockers are collected, so that the user sees them all at once.
/// </summary>
internal sealed class Resolution : IDisposable
{
    private readonly List<Finding> findings = [];
    private readonly FeedCatalog feeds;
    private Evaluator? evaluator;
    private OutsideProjects? outside;

    public Resolution(
        MigrationRequest request,
        SolutionDescription solution,
        IReadOnlyList<Recipe> recipes,
        CancellationToken cancellationToken)
    {
        Request = request;
        Solution = solution;
        CancellationToken = cancellationToken;
        Rules = [.. recipes.SelectMany(recipe => recipe.Packages).Distinct()];
        feeds = new FeedCatalog(cancellationToken);
        IsExcluded = new FileRoles(request, solution).IsExcluded;
        Projects = PackageGraph.OfEach(solution.Projects)
            .Select(pair => new RestoredProject(pair.Project, pair.Graph, () => Evaluator))
            .ToList();
        OldProjects = [.. Projects.Where(project => !IsExcluded(project.Path) && HasOldPackage(project))];
    }

    public MigrationRequest Request { get; }

    public SolutionDescription Solution { get; }

    public CancellationToken CancellationToken { get; }

    public IReadOnlyList<PackageRule> Rules { get; }

    public IReadOnlyList<RestoredProject> Projects { get; }

    public Func<string, bool> IsExcluded { get; }

    /// <summary>Holds the edits so far.</summary>
    public Evaluator Evaluator => evaluator ??= NewEvaluator();

    public BuildFileSet Files => Evaluator.Files;

    public OutsideProjects Outside => outside ??= new(Solution, Evaluator);

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>The projects that have one of the rules' old packages, and are not excluded.</summary>
    public IReadOnlyList<RestoredProject> OldProjects { get; }

    /// <summary>The projects that get new packages, and whose source is not migrated.</summary>
    public HashSet<string> Unmigrated { get; } = new(PhysicalPath.Comparer);

    public FeedSet FeedsOf(RestoredProject project) =>
        feeds.Of(project.Graph.Project.RestoreMetadata, project.Graph.PackageFolders);

    /// <summary>One that sees the files as they are on disk.</summary>
    public Evaluator NewEvaluator()
    {
        var packageFolders = Projects.SelectMany(project => project.Graph.PackageFolders).Distinct();
        return new(Request, new BuildFileSet(Solution, packageFolders, earlierChanges: []) { IsExcluded = IsExcluded });
    }

    /// <summary>The version that the user asks for with <c>MigrationPackageVersion</c>, if any.</summary>
    public NuGetVersion? ChosenVersion(string id)
    {
        if (Request.PackageVersions.FirstOrDefault(choice => PackageIds.Same(choice.Key, id)).Value is not { } text)
        {
            return null;
        }

        if (!NuGetVersion.TryParse(text, out var version))
        {
            throw new MigrationException(PackageCodes.InvalidChoice.At(Request.EntryPath,
                $"MigrationPackageVersion gives {id} '{text}', which is not a version. " +
                PackageCodes.InvalidChoice.Advice));
        }

        return version;
    }

    /// <summary>Whether <c>MigrationAcceptPackages</c> names a package or assembly.</summary>
    public bool IsAccepted(string name) => Request.AcceptedPackages.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Accepting a package accepts what it brings.</summary>
    public bool IsAccepted(PackageGraph graph, LockFileTargetLibrary package) =>
        graph.Chain(package.Name!).Append(package).Any(library => IsAccepted(library.Name!));

    /// <summary>Reports a cause with its code's advice, once however many frameworks meet it.</summary>
    public void Report(DiagnosticCode code, FileLocation? location, string cause) =>
        Add(code.At(location, $"{cause} {code.Advice}"));

    /// <summary>Likewise, for a cause that will fail the user's restore or build.</summary>
    public void ReportBrokenBuild(DiagnosticCode code, FileLocation? location, string cause) =>
        Add(code.At(location, $"{cause} {code.Advice}") with { BreaksBuild = true });

    /// <summary>Runs work that asks the feeds. A failure is one more blocker, and gives null.</summary>
    public T? Attempt<T>(Func<T?> work, Func<string> neededFor)
        where T : class
    {
        try
        {
            return work();
        }
        catch (FeedException exception)
        {
            Report(PackageCodes.UnreachableFeed, new FileLocation(exception.ConfigFile),
                $"{exception.Message} It is needed for {neededFor()}.");
            return null;
        }
    }

    public void StopAtBlockers()
    {
        var blockers = findings
            .Where(finding => finding.Severity == Severity.Error)
            .OrderBy(blocker => blocker.Code.Id, StringComparer.Ordinal)
            .ThenBy(blocker => blocker.Message, StringComparer.Ordinal)
            .ToList();
        if (blockers.Count > 0)
        {
            throw new MigrationException(blockers);
        }
    }

    /// <summary>Goes back to the files as they are on disk.</summary>
    public void ForgetEdits()
    {
        evaluator?.Dispose();
        evaluator = null;
        outside = null;
    }

    public void Dispose()
    {
        feeds.Dispose();
        ForgetEdits();
    }

    private bool HasOldPackage(RestoredProject project) =>
        project.Graph.Packages.Any(package => Rules.For(package) is not null);

    private void Add(Finding finding)
    {
        if (!findings.Exists(known => known.ToString() == finding.ToString()))
        {
            findings.Add(finding);
        }
    }
}
