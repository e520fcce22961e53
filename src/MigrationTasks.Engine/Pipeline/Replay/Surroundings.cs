using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Pipeline.Replay;

using System.Collections;
using System.IO.Enumeration;

/// <summary>
/// Whatever could make MSBuild describe the projects differently: the environment, and the name, size and time of
/// every file in the repository and in the folders that it links to. It errs towards "changed", which only costs a
/// look at the projects themselves.
/// </summary>
internal static class Surroundings
{
    // Beyond this, asking MSBuild is quicker.
    private const int MaxEntries = 200_000;

    // New in every shell or run of dotnet.
    private static readonly string[] VolatileVariables = ["_", "DOTNET_CLI_", "MSBUILD", "OLDPWD", "SHLVL"];

    private static readonly string[] SourceExtensions = [".cs", ".cshtml", ".razor", ".resx"];

    // The SDK writes these while the projects are first read, which would always make the second run look again.
    private static readonly string[] GeneratedEndings = ["AssemblyInfo.cs", "AssemblyAttributes.cs", "Usings.g.cs"];

    private static readonly EnumerationOptions AllEntries = new() { AttributesToSkip = FileAttributes.None };

    public static string Hash(string root, string outputDirectory)
    {
        var stamps = Stamps(root, outputDirectory).Take(MaxEntries).ToList();
        if (stamps.Count == MaxEntries)
        {
            // It matches no other run.
            return Guid.NewGuid().ToString();
        }

        return Fingerprint.Of(Variables().Concat(stamps.OfType<string>()).Order(StringComparer.Ordinal));
    }

    private static IEnumerable<string> Variables() => Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
        .Select(variable => $"{variable.Key}={variable.Value}")
        .Where(variable => !IsVolatile(variable));

    private static bool IsVolatile(string variable) =>
        VolatileVariables.Any(prefix => variable.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    /// <summary>One for each entry that is looked at; null for one that does not count.</summary>
    private static IEnumerable<string?> Stamps(string root, string outputDirectory)
    {
        var pending = new Stack<Folder>([new(PhysicalPath.Resolve(root), IsOutput: false)]);

        // The reports' folder is passed over like one that has been walked.
        HashSet<Folder> seen = [.. pending, .. Folder.BothKinds(PhysicalPath.Resolve(outputDirectory))];
        while (pending.TryPop(out var folder))
        {
            foreach (var entry in Entries(folder))
            {
                yield return Stamp(entry, folder);
                if (Enter(entry, folder) is { } inner && seen.Add(inner))
                {
                    pending.Push(inner);
                }
            }
        }
    }

    private static List<Entry> Entries(Folder folder)
    {
        try
        {
            var entries = new FileSystemEnumerable<Entry>(
                folder.Path, folder.IsOutput ? Entry.ReadName : Entry.Read, AllEntries);
            return [.. entries];
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            // A build has removed it meanwhile, or MSBuild cannot read it either.
            return [];
        }
    }

    /// <summary>
    /// Every build rewrites its output, so there only the names of source files count: a glob takes in a folder named
    /// <c>bin</c> too, unless it is the project's own.
    /// </summary>
    private static string? Stamp(Entry entry, Folder folder)
    {
        if (folder.IsOutput)
        {
            return IsUsersSource(entry.Path) ? entry.Path : null;
        }

        var isPlainFolder = entry.IsFolder && !entry.IsLinkedFolder;
        return isPlainFolder ? null : $"{entry.Path} {entry.Length} {entry.Ticks}";
    }

    private static bool IsUsersSource(string path) =>
        SourceExtensions.Contains(Path.GetExtension(path).ToLowerInvariant())
        && !GeneratedEndings.Any(ending => path.EndsWith(ending, StringComparison.Ordinal));

    /// <summary>Null for an entry that is not walked.</summary>
    private static Folder? Enter(Entry entry, Folder parent)
    {
        if (!entry.IsFolder)
        {
            return null;
        }

        var name = Path.GetFileName(entry.Path);
        var isOwnWork = name == "migration" && Path.GetDirectoryName(entry.Path)!.Split('/', '\\').Contains("obj");
        if (name is ".git" or ".vs" || (parent.IsOutput && isOwnWork))
        {
            return null;
        }

        var path = entry.IsLinkedFolder ? PhysicalPath.Resolve(entry.Path) : entry.Path;
        return new(path, parent.IsOutput || Repository.IsBuildOutput(name));
    }

    private sealed record Folder(string Path, bool IsOutput)
    {
        public static Folder[] BothKinds(string path) => [new(path, IsOutput: false), new(path, IsOutput: true)];
    }

    private sealed record Entry(string Path, bool IsFolder, bool IsLinkedFolder, long Length = 0, long Ticks = 0)
    {
        public static Entry Read(ref FileSystemEntry entry) =>
            ReadName(ref entry) with { Length = entry.Length, Ticks = entry.LastWriteTimeUtc.Ticks };

        /// <summary>This asks the file system nothing more about a file.</summary>
        public static Entry ReadName(ref FileSystemEntry entry)
        {
            var isLink = entry.IsDirectory && entry.Attributes.HasFlag(FileAttributes.ReparsePoint);
            return new(entry.ToFullPath(), entry.IsDirectory, isLink);
        }
    }
}
