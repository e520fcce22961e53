namespace MigrationTasks.Engine.Model;

/// <summary>A package that moves. An added one has no old side, a removed one no new side.</summary>
internal sealed record PackageChange(PackageName? Old, PackageName? New, string Reason, IReadOnlyList<string> Projects);

internal sealed record PackageName(string Id, string Version)
{
    public override string ToString() => $"{Id} {Version}";
}
