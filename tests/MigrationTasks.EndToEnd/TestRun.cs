[assembly: Parallelizable(ParallelScope.Fixtures)]

namespace MigrationTasks.EndToEnd;

[SetUpFixture]
internal sealed class TestRun
{
    /// <summary>A folder outside the checkout, for all that this run writes.</summary>
    public static string Folder { get; } =
        Engine.Files.PhysicalPath.Resolve(Directory.CreateTempSubdirectory("migration-tests-").FullName);

    /// <summary>
    /// The variable would override each repository's own package folder, and made-up packages would meet in it.
    /// </summary>
    [OneTimeSetUp]
    public void IgnoreThePackageFolderVariable() => Environment.SetEnvironmentVariable("NUGET_PACKAGES", null);

    [OneTimeTearDown]
    public void DeleteFolder()
    {
        if (Environment.GetEnvironmentVariable("MIGRATIONTASKS_KEEP_TESTS") == "1")
        {
            return;
        }

        // Git's objects are read-only, which stops a delete on Windows.
        var files = new DirectoryInfo(Folder).EnumerateFiles("*", SearchOption.AllDirectories);
        foreach (var file in files.Where(file => file.LinkTarget is null && file.IsReadOnly))
        {
            file.IsReadOnly = false;
        }

        Directory.Delete(Folder, recursive: true);
    }
}
