using System.Collections;
using System.IO.Enumeration;
using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Pipeline.Replay;

/// <summary>
/// Whatever could make MSBuild describe the projects differently: the environment, and the name, size and time of
/// every file in the repository. It errs towards "changed", which only costs a look at the projects themselves.
/// </summary>
internal static class Surroundings
{
    // Beyond this, asking MSBuild is quicker.
    private const int MaxFiles = 200_000;

    // New in every shell or run of dotnet.
    private static readonly string[] VolatileVariables = ["_", "DOTNET_CLI_", "MSBUILD", "OLDPWD", "SHLVL"];

    private static readonly EnumerationOptions Walk =
        new() { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.None };

    public static string Hash(string root, string outputDirectory)
    {
        var files = Files(root, Path.TrimEndingDirectorySeparator(outputDirectory)).Take(MaxFiles).ToList();
        if (files.Count == MaxFiles)
        {
            // It matches no other run.
            return Guid.NewGuid().ToString();
        }

        return Fingerprint.Of(Variables().Concat(files).Order(StringComparer.Ordinal));
    }

    private static IEnumerable<string> Variables() => Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
        .Select(variable => $"{variable.Key}={variable.Value}")
        .Where(variable => !IsVolatile(variable));

    private static bool IsVolatile(string variable) =>
        VolatileVariables.Any(prefix => variable.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    private static FileSystemEnumerable<string> Files(string root, string outputDirectory) => new(root, Stamp, Walk)
    {
        ShouldIncludePredicate = (ref entry) => !entry.IsDirectory || IsLink(ref entry),
        ShouldRecursePredicate = (ref entry) => IsWatched(ref entry) && entry.ToFullPath() != outputDirectory,
    };

    private static string Stamp(ref FileSystemEntry entry) =>
        $"{entry.ToFullPath()} {entry.Length} {entry.LastWriteTimeUtc.Ticks}";

    private static bool IsWatched(ref FileSystemEntry folder) =>
        folder.FileName is not (".git" or ".vs") && !Repository.IsBuildOutput(folder.FileName) && !IsLink(ref folder);

    private static bool IsLink(ref FileSystemEntry entry) => entry.Attributes.HasFlag(FileAttributes.ReparsePoint);
}
