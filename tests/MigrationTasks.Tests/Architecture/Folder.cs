namespace MigrationTasks.Tests.Architecture;

/// <summary>A top folder of a project, or a folder directly in one. Anything deeper counts as part of that.</summary>
/// <param name="Layer">The top folder; empty for the files beside the project file.</param>
/// <param name="Subfolder">Empty for the layer's own files.</param>
internal sealed record Folder(string Layer, string Subfolder)
{
    /// <param name="path">A file, from the project's folder and with forward slashes.</param>
    public static Folder Of(string path) => path.Split('/') switch
    {
        [var layer, var subfolder, _, ..] => new(layer, subfolder),
        [var layer, _] => new(layer, ""),
        _ => new("", ""),
    };

    public override string ToString() => Layer == "" ? "the project's root" : $"{Layer}/{Subfolder}".TrimEnd('/');
}
