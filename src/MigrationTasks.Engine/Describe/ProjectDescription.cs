namespace MigrationTasks.Engine.Describe;

/// <summary>One project for one target framework, as MSBuild would compile it.</summary>
internal sealed record ProjectDescription(string Path, string TargetFramework)
{
    /// <summary>The compiler's real arguments. Relative paths start at the project's folder.</summary>
    public required IReadOnlyList<string> CompilerArguments { get; init; }

    /// <summary>The paths by which other projects' compiler arguments name this one. They need not exist.</summary>
    public required IReadOnlyList<string> OutputAssemblies { get; init; }

    public required string AssetsFile { get; init; }

    /// <summary>The recipe files that the project and its packages add.</summary>
    public IReadOnlyList<string> RecipeFiles { get; init; } = [];

    /// <summary>The project file and everything it imports.</summary>
    public IReadOnlyList<string> BuildFiles { get; init; } = [];
}
