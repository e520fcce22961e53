using System.Text.Json;
using System.Text.Json.Serialization;
using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Write;

/// <summary>
/// The folder with a repository's lock and journals. Each change of state is one rename or delete, and so atomic.
/// </summary>
internal sealed class JournalStore(string root, Disk disk)
{
    private const string GitLinkPrefix = "gitdir:";

    private static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    /// <summary>Git's own folder outlives every kind of clean, and never shows in a status.</summary>
    public string Folder { get; } = Path.Combine(GitFolder(root) ?? Path.Combine(root, "obj"), "migration-journal");

    public bool HasPending => File.Exists(PendingPath);

    private string PendingPath => Path.Combine(Folder, "pending.json");

    private string LastPath => Path.Combine(Folder, "last.json");

    /// <summary>The system releases the lock when its process dies, so it is never stale.</summary>
    public IDisposable Lock()
    {
        var path = Path.Combine(Folder, "lock");
        try
        {
            Directory.CreateDirectory(Folder);
            return Disk.OpenExclusive(path, FileMode.OpenOrCreate);
        }
        catch (Exception exception) when (FileError.IsInUse(exception))
        {
            var busy = WriteCodes.Busy;
            throw new MigrationException(busy.At(path, $"{busy.Title}. {busy.Advice}"));
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            throw new MigrationException(WriteCodes.WriteFailed.At(path,
                $"The journal cannot be started: {FileError.Cause(exception)} {WriteCodes.WriteFailed.Advice}"));
        }
    }

    public Journal? ReadPending() => Read(PendingPath);

    public Journal? ReadLast() => Read(LastPath);

    /// <summary>The last journal as it is stored, whatever its version; null if there is none.</summary>
    public byte[]? CopyOfLast() => File.Exists(LastPath) ? File.ReadAllBytes(LastPath) : null;

    public void PutBackLast(byte[] copy) => Save(LastPath, copy);

    public void Begin(Journal journal) => Save(PendingPath, JsonSerializer.SerializeToUtf8Bytes(journal, Format));

    public void Commit() => disk.Move(PendingPath, LastPath);

    public void Abandon() => disk.Delete(PendingPath);

    /// <summary>Saves a file as it was before the transaction for a person to compare, and gives the path.</summary>
    public string KeepCopy(JournalEntry entry)
    {
        var path = Path.GetFullPath(Path.Combine(Folder, "kept", entry.Path + ".before"));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = Disk.OpenExclusive(path, FileMode.Create);
        disk.Overwrite(file, entry.Before ?? []);
        return path;
    }

    private static string? GitFolder(string root)
    {
        var git = Path.Combine(root, ".git");

        // In a worktree or a submodule, .git is a file that names the folder.
        var link = File.Exists(git) ? TextFile.Read(git).Text : "";
        if (link.StartsWith(GitLinkPrefix, StringComparison.Ordinal))
        {
            git = Path.GetFullPath(link[GitLinkPrefix.Length..].Trim(), root);
        }

        return Directory.Exists(git) ? git : null;
    }

    private void Save(string path, byte[] content)
    {
        var draft = path + ".tmp";
        try
        {
            using (var file = Disk.OpenExclusive(draft, FileMode.Create))
            {
                disk.Overwrite(file, content);
            }

            disk.Move(draft, path);
        }
        finally
        {
            disk.Delete(draft);
        }
    }

    private Journal? Read(string path)
    {
        try
        {
            return File.Exists(path) ? Parse(File.ReadAllBytes(path)) : null;
        }
        catch (Exception exception) when (exception is JsonException || FileError.Is(exception))
        {
            throw new MigrationException(WriteCodes.UnreadableJournal.At(path,
                $"The journal cannot be read: {FileError.Cause(exception)} {WriteCodes.UnreadableJournal.Advice}"));
        }
    }

    private Journal Parse(byte[] json)
    {
        var version = JsonSerializer.Deserialize<Header>(json, Format)?.Version;
        if (version != Journal.CurrentVersion)
        {
            var message = $"Its format version is {version}, and this release reads version {Journal.CurrentVersion}.";
            throw new JsonException(message);
        }

        var journal = JsonSerializer.Deserialize<Journal>(json, Format)!;
        if (journal.Files is null || !journal.Files.All(entry => IsBelowRoot(entry?.Path)))
        {
            throw new JsonException("It names a file that is not in the repository.");
        }

        return journal;
    }

    private bool IsBelowRoot(string? path)
    {
        if (string.IsNullOrEmpty(path) || path.Contains('\0') || Path.IsPathRooted(path))
        {
            return false;
        }

        var climbs = path.Split('/', Path.DirectorySeparatorChar).Contains("..");
        return !climbs && PhysicalPath.IsInside(Path.Combine(root, path), root);
    }

    private sealed record Header(int Version);
}
