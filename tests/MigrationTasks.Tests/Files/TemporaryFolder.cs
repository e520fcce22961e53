using System.Text;
using MigrationTasks.Engine.Files;

namespace MigrationTasks.Tests.Files;

internal sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = PhysicalPath.Resolve(Directory.CreateTempSubdirectory("migration-").FullName);

    public string this[string relative] => Path.GetFullPath(relative, Root);

    public string Write(string relative, string text) => Write(relative, Encoding.UTF8.GetBytes(text));

    public string Write(string relative, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[relative]));
        File.WriteAllBytes(this[relative], bytes);
        return this[relative];
    }

    public void Dispose()
    {
        // Windows deletes no read-only file, and git makes its objects so.
        var everything = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (var file in new DirectoryInfo(Root).EnumerateFiles("*", everything).Where(file => file.IsReadOnly))
        {
            file.IsReadOnly = false;
        }

        Directory.Delete(Root, recursive: true);
    }
}
