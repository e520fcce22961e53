using System.Collections;
using System.IO.Enumeration;
using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Pipeline.Replay;

/// <summary>
/// Whatever could make MSBuild describe the projects differently: the environment, and the name, size and time of every
/// file in the repository. It errs towards "changed", which only costs a look at the projects themselves.
/// </summary>
internal static class Surroundings
{
    // Beyond this, asking MSBuild is quicker.
    private const int MaxFiles = 200_000;

    // New in every shell or run of dotnet.
    private static readonly string[] VolatileVariables = ["_", "DOTNET_CLI_", "MSBUILD", "OLDPWD", "SHLVL"];

    private static readonly EnumerationOptions Walk = new() { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.None };

    public static string Hash(string root, string outputDirectory)
    {
        var files = Files(root, Path.TrimEndingDirectorySeparator(outputDirectory)).Take(MaxFiles).ToList();
        return files.Count == MaxFiles ? Guid.NewGuid().ToString() : Fingerprint.Of(Variables().Concat(files).Order(StringComparer.Ordinal));
    }

    private static IEnumerable<string> Variables() => Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
        .Select(variable => $"{variable.Key}={variable.Value}")
        .Where(variable => !VolatileVariables.Any(prefix => variable.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)));

    private static FileSystemEnumerable<string> Files(string root, string outputDirectory) =>
        new(root, (ref entry) => $"{entry.ToFullPath()} {entry.Length} {entry.LastWriteTimeUtc.Ticks}", Walk)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory || entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
            ShouldRecursePredicate = (ref entry) => entry.FileName is not (".git" or ".vs") && !Repository.IsBuildOutput(entry.FileName)
                && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.ToFullPath() != outputDirectory,
        };
}
