using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Scan.Artifacts;
using MigrationTasks.Engine.Scan.BuildFiles;
using MigrationTasks.Engine.Scan.Logs;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Projects;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Engine.Scan.Trails;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Scan;

/// <summary>Offers each file to the readers in turn. A file that fails is named, and the scan goes on.</summary>
internal sealed class Scanner
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(5);

    private readonly Evidence evidence;
    private readonly CancellationToken cancellation;
    private readonly IEvidenceReader[] readers;
    private int filesRead;

    private Scanner(ScanRequest request, Evidence evidence, Progress progress, CancellationToken cancellation)
    {
        this.evidence = evidence;
        this.cancellation = cancellation;
        var restorer = request.FilesOnly ? null : new ProjectRestorer(request, evidence, progress, cancellation);

        // Those that go by name come before those that look at the content; logs take what is left.
        readers =
        [
            new DotNetProjects(evidence, request.Limits, restorer),
            new PackagesConfigs(evidence),
            new MavenPoms(evidence),
            new GradleBuilds(evidence),
            new JavaSources(evidence),
            new PackageManifests(evidence),
            new Archives(Read),
            new Assemblies(evidence),
            new TrailFiles(evidence, request.Limits),
            new LogFiles(evidence),
        ];
    }

    public static ScanResult Run(
        ScanRequest request, Evidence evidence, Progress progress, CancellationToken cancellation)
    {
        var missing = request.Paths.Where(path => !Path.Exists(path)).ToList();
        if (missing.Count > 0)
        {
            const string message = "There is no such file or folder to scan. Correct the path.";
            throw new MigrationException([.. missing.Select(path => ScanCodes.MissingPath.At(path, message))]);
        }

        var scanner = new Scanner(request, evidence, progress, cancellation);
        scanner.Walk(request, progress);
        foreach (var reader in scanner.readers)
        {
            reader.Finish();
        }

        return evidence.ToResult(request.Paths, scanner.filesRead);
    }

    private void Walk(ScanRequest request, Progress progress)
    {
        var named = request.Paths.ToHashSet();
        var current = request.Paths[0];
        var subject = named.Count == 1 ? current : $"{named.Count} paths";
        progress.Say($"Scanning {subject}...");

        // On a timer, because one file can take minutes.
        void SayProgress() => progress.Say($"Read {filesRead} files; now at {TextTable.Printable(current)}");
        using var ticks = new Timer(_ => SayProgress(), state: null, ProgressInterval, ProgressInterval);
        var walker = new FileWalker(request.ExcludedPaths, evidence, cancellation);
        foreach (var path in request.Paths.SelectMany(walker.Files))
        {
            current = path;
            Read(new ScanFile(path, request.Limits, cancellation) { IsNamed = named.Contains(path) });
        }
    }

    private void Read(ScanFile file)
    {
        cancellation.ThrowIfCancellationRequested();
        using (file)
        {
            // A file that fails has been read too.
            var isRead = true;
            evidence.Attempt(file.Path, () => isRead = readers.Any(reader => reader.TryRead(file)));
            if (isRead && file.IsOnDisk)
            {
                filesRead++;
            }
        }
    }
}
