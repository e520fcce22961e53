using System.Reflection;
using System.Runtime.InteropServices;

namespace MigrationTasks.Benchmarks;

/// <summary>Runs each command in turn with its peers, so that a busy moment slows them alike.</summary>
internal sealed class Benchmark(string folder, int projects, int files, int repeats)
{
    private static readonly string[] DryRun = ["msbuild", "-restore", "-t:MigrateDryRun", "-p:MigrationTimings=true"];
    private static readonly string Version = $"0.0.1-b{DateTime.UtcNow.Ticks}";

    private readonly Results results = new();

    public Results Run(bool dryRun, bool check, int scale)
    {
        var machine = $"{Environment.ProcessorCount} cores; {RuntimeInformation.OSDescription}";
        Console.WriteLine($"{projects} projects of {files} files; median of {repeats}; {machine}");
        var feed = Pack();
        var plain = Generate("plain");
        var installed = Generate("installed").Install(feed, Version);

        // Fills the package cache and starts the compiler server.
        plain.Run("build");
        installed.Run(DryRun);
        if (dryRun)
        {
            CompareDryRun(plain, installed);
        }

        if (check)
        {
            CompareCheck("before the migration", plain, installed);
            CompareCheckAfterMigration(feed);
        }

        if (scale > 1)
        {
            CompareScale(installed, Generate("large", scale).Install(feed, Version), scale);
        }

        return results;
    }

    private GeneratedSolution Generate(string name, int scale = 1) =>
        new(Path.Combine(folder, name), projects, files * scale);

    private string Pack()
    {
        var root = typeof(Benchmark).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(attribute => attribute.Key == "RepositoryRoot").Value;
        var feed = Path.Combine(folder, "feed");
        Sample.Take(
            Path.Combine(root, "src", "MigrationTasks"),
            ["pack", "-c", "Release", "-o", feed, $"-p:PackageVersion={Version}"]);
        return feed;
    }

    private void CompareDryRun(GeneratedSolution plain, GeneratedSolution installed)
    {
        Series first = new(), repeated = new(), rebuild = new(), upToDate = new(), format = new();
        Repeat("dry run", () =>
        {
            first.Add(installed.Reset().Run(DryRun));
            repeated.Add(installed.Run(DryRun));
            rebuild.Add(plain.Run("build", "--no-incremental"));
            upToDate.Add(plain.Run("build"));
            format.Add(plain.Run("format", "analyzers", "--verify-no-changes"));
        });
        results.Compare("First dry run", first, "`dotnet build --no-incremental`", rebuild, target: 1.0);
        results.Compare("First dry run", first, "`dotnet format analyzers --verify-no-changes`", format, target: 0.6);
        results.Compare("Repeated dry run", repeated, "up-to-date build", upToDate, target: 2.0);
        results.Profile("First dry run", first);
        results.Profile("Repeated dry run", repeated);
    }

    private void CompareCheck(string stage, GeneratedSolution plain, GeneratedSolution installed)
    {
        installed.Run("build");
        plain.Run("build");
        Series upToDate = new(), upToDatePlain = new(), edited = new(), editedPlain = new();
        Repeat($"check {stage}", () =>
        {
            upToDate.Add(installed.Run("build"));
            upToDatePlain.Add(plain.Run("build"));
            edited.Add(installed.EditOneFile().Run("build"));
            editedPlain.Add(plain.EditOneFile().Run("build"));
        });
        results.Compare($"Up-to-date build, {stage}", upToDate, "without the package", upToDatePlain, target: 1.05);
        results.Compare($"One file edited, {stage}", edited, "without the package", editedPlain, target: 1.05);
    }

    // Only now does the analyzer have work to do on the command line.
    private void CompareCheckAfterMigration(string feed)
    {
        GeneratedSolution Migrated(string name) => Generate(name).Install(feed, Version).Migrate();
        CompareCheck("after the migration", Migrated("migrated-plain").Uninstall(), Migrated("migrated"));
    }

    private void CompareScale(GeneratedSolution small, GeneratedSolution large, int scale)
    {
        Series smallRuns = new(), largeRuns = new();
        Repeat("scale", () =>
        {
            smallRuns.Add(small.Reset().Run(DryRun));
            largeRuns.Add(large.Reset().Run(DryRun));
        });
        var name = $"First dry run, {scale} times the files";
        results.Compare(name, largeRuns, "first dry run", smallRuns, target: 1.1 * scale);
        results.Profile(name, largeRuns);
    }

    private void Repeat(string name, Action round)
    {
        for (var count = 1; count <= repeats; count++)
        {
            Console.WriteLine($"Timing {name}, round {count} of {repeats}");
            round();
        }
    }
}
