namespace MigrationTasks.Settings;

/// <summary>A value, and the project that has it.</summary>
internal sealed record Setting(string Project, string Value)
{
    public string ProjectName => Path.GetFileName(Project);

    public bool Is(string value) => value.Equals(Value, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The value as a path or glob that starts at the first folder where it names something, else at the first.
    /// </summary>
    public string FullPath(params string[] folders)
    {
        var path = Value.Replace('\\', '/');
        var wildcard = path.IndexOfAny(['*', '?']);
        var fixedPart = wildcard < 0 ? path : path.Substring(0, path.LastIndexOf('/', wildcard) + 1);
        var candidates = folders.Select(folder => Path.GetFullPath(Path.Combine(folder, fixedPart))).ToList();
        var found = candidates.Find(Exists) ?? candidates[0];
        return Path.Combine(found, path.Substring(fixedPart.Length));
    }

    private static bool Exists(string path) => File.Exists(path) || Directory.Exists(path);
}
