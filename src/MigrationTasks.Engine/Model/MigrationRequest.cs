using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Engine.Model;

/// <summary>What the user asked for, checked and with full paths.</summary>
/// <param name="EntryPath">The project, <c>.sln</c> or <c>.slnx</c>.</param>
/// <param name="OutputDirectory">Where the patch, the reports and the work files go.</param>
internal sealed record MigrationRequest(string EntryPath, string OutputDirectory)
{
    public string EntryDirectory => Path.GetDirectoryName(EntryPath)!;

    /// <summary>False where the caller has just restored; a project with no restore output is still restored.</summary>
    public bool Restore { get; init; } = true;

    /// <summary>Empty for the recipes that switch themselves on.</summary>
    public IReadOnlyList<string> RecipeNames { get; init; } = [];

    public IReadOnlyList<string> RecipeFiles { get; init; } = [];

    public MigrationStage Stage { get; init; } = MigrationStage.All;

    public bool IntroduceCentralVersions { get; init; }

    public bool FailOnChanges { get; init; }

    public bool FailOnFindings { get; init; }

    public bool Strict { get; init; }

    public VerifyLevel Verify { get; init; } = VerifyLevel.Compile;

    /// <summary>The version to take instead of the newest, by package id in any letter case.</summary>
    public IReadOnlyDictionary<string, string> PackageVersions { get; init; } = new Dictionary<string, string>();

    /// <summary>Packages built against the old library that the user keeps at their own risk.</summary>
    public IReadOnlyList<string> AcceptedPackages { get; init; } = [];

    /// <summary>
    /// Files, folders and globs, full or relative to the entry's folder, that get no edit and no finding.
    /// </summary>
    public IReadOnlyList<string> ExcludedPaths { get; init; } = [];

    public IReadOnlyList<string> ExcludedRules { get; init; } = [];

    /// <summary>The user's own <c>-p:</c> values, in MSBuild's escaped form. Every evaluation repeats them.</summary>
    public IReadOnlyDictionary<string, string> GlobalProperties { get; init; } = new Dictionary<string, string>();
}
