using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Describe;

/// <summary>One project for one target framework, as MSBuild would compile it.</summary>
internal sealed record ProjectDescription(string Path, string TargetFramework)
{
    /// <summary>The compiler's real arguments. Relative paths start at the project's folder.</summary>
    public required IReadOnlyList<string> CompilerArguments { get; init; }

    /// <summary>The paths by which other projects' compiler arguments name this one. They need not exist.</summary>
    public required IReadOnlyList<string> OutputAssemblies { get; init; }

    public required string AssetsFile { get; init; }

    /// <summary>The folder inside <c>obj</c> that holds what MSBuild generated for this description.</summary>
    public string WorkDirectory { get; init; } = "";

    /// <summary>The projects whose assemblies it compiles against, directly or not.</summary>
    public IReadOnlyList<string> ProjectReferences { get; init; } = [];

    /// <summary>The paths by which its compiler arguments name those projects.</summary>
    public IReadOnlyList<ProjectAssembly> ProjectAssemblies { get; init; } = [];

    /// <summary>The projects that it runs as source generators or analyzers.</summary>
    public IReadOnlyList<string> Generators { get; init; } = [];

    /// <summary>The recipe files that the project and its packages add.</summary>
    public IReadOnlyList<string> RecipeFiles { get; init; } = [];

    /// <summary>The project file and everything it imports, for any of its target frameworks.</summary>
    public IReadOnlyList<string> BuildFiles { get; init; } = [];

    /// <summary>What its targets warned of on the way to the compiler, for any of its target frameworks.</summary>
    public IReadOnlyList<BuildEvent> Warnings { get; init; } = [];

    /// <summary>MSBuild's, which apply to every warning of a build. The compiler's are in its arguments.</summary>
    public WarningSettings WarningSettings { get; init; } = WarningSettings.None;

    public bool IsSameTarget(ProjectDescription other) =>
        Path == other.Path && TargetFramework == other.TargetFramework;

    /// <summary>False for a project that is not restored, or compiles no C#.</summary>
    public bool Compiles() => CompilerArguments.Count > 0;
}
