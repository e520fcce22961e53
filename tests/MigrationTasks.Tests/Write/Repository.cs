using System.Text;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Write;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Write;

/// <summary>A small tree with a plan in which one file grows, one is created and one shrinks.</summary>
internal sealed class Repository : IDisposable
{
    public static readonly IReadOnlyDictionary<string, string> OldTree = new Dictionary<string, string>
    {
        ["A.cs"] = "old a\r\n",
        ["src/C.cs"] = "the old and long c\n",
    };

    public static readonly IReadOnlyDictionary<string, string> NewTree = new Dictionary<string, string>
    {
        ["A.cs"] = "the new and longer a\r\n",
        ["B.props"] = "new b",
        ["src/C.cs"] = "new c\n",
    };

    public Repository()
    {
        Directory.CreateDirectory(Folder[".git"]);
        foreach (var (path, text) in OldTree)
        {
            Folder.Write(path, text);
        }
    }

    public TemporaryFolder Folder { get; } = new();

    public List<FileChange> Plan =>
        [.. NewTree.Select(file => Change(file.Key, OldTree.GetValueOrDefault(file.Key), file.Value))];

    public Dictionary<string, string> Tree => Directory.EnumerateFiles(Folder.Root, "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Folder.Root, path).Replace('\\', '/'))
        .Where(path => !path.StartsWith(".git/", StringComparison.Ordinal))
        .ToDictionary(path => path, path => File.ReadAllText(Folder[path]));

    /// <summary>The code and the file name of each error that the run must stop with.</summary>
    public static string[] Refusal(TestDelegate run)
    {
        var errors = Assert.Throws<MigrationException>(run).Findings;
        return [.. errors.Select(error => $"{error.Code.Id} {Path.GetFileName(error.Location.Path)}")];
    }

    /// <summary>A tree in which one file has another text.</summary>
    public static Dictionary<string, string> With(IReadOnlyDictionary<string, string> tree, string path, string text) =>
        new(tree) { [path] = text };

    public FileChange Change(string path, string? before, string after) =>
        new(
            Folder[path],
            before is null ? null : Encoding.UTF8.GetBytes(before),
            Encoding.UTF8.GetBytes(after),
            [],
            []);

    public void Apply(IEnumerable<FileChange>? plan = null, Disk? disk = null, CancellationToken cancellation = default)
    {
        using var tree = WorkingTree.Open(Folder.Root, disk);
        tree.Apply(plan ?? Plan, cancellation);
    }

    public IReadOnlyList<string> Undo(Disk? disk = null)
    {
        using var tree = WorkingTree.Open(Folder.Root, disk);
        return tree.Undo();
    }

    public void Dispose() => Folder.Dispose();
}
