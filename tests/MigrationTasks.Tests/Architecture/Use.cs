namespace MigrationTasks.Tests.Architecture;

/// <summary>A place that names something which is declared in another folder.</summary>
internal sealed record Use(string Path, int Line, string Name, Folder To)
{
    public Folder From => Folder.Of(Path);

    public override string ToString() => $"{Path}:{Line}: {From} uses {Name} of {To}";
}
