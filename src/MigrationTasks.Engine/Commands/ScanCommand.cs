using System.CommandLine;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Report;
using MigrationTasks.Engine.Scan;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Commands;

internal static class ScanCommand
{
    private static readonly Argument<string[]> Paths = new("paths")
    {
        Description = "Files and folders: source, build output, archives, logs, trails and query results",
        DefaultValueFactory = _ => ["."],
    };

    private static readonly Option<string> OutputDirectory = new("--output", "-o")
    {
        Description = $"Where {ScanJson.FileName} goes",
        HelpName = "folder",
        DefaultValueFactory = _ => Path.Combine("obj", "migration"),
    };

    private static readonly Option<string[]> Definitions = RequestOptions.Repeated("--definitions", "file", "A file that describes one more SDK to look for");
    private static readonly Option<string[]> Excluded = RequestOptions.Repeated("--exclude", "path", "A file, folder or glob that is not read");
    private static readonly Option<bool> FilesOnly = new("--files-only") { Description = "Do not run MSBuild: no restore, and no services for .NET projects" };
    private static readonly Option<bool> FailOnFound = new("--fail-on-found") { Description = "Fail if an old SDK is found" };

    public static Command Create()
    {
        // Otherwise a misspelt option would be taken for a path.
        Paths.Validators.Add(result => result.Tokens.Select(token => token.Value).Where(value => value.StartsWith('-') && !Path.Exists(value)).ToList()
            .ForEach(value => result.AddError($"Unrecognized option '{value}'.")));
        return new Command("scan", "Finds who still uses an old SDK")
        {
            Paths, OutputDirectory, Definitions, Excluded, FilesOnly, FailOnFound, RequestOptions.Properties, RequestOptions.NoRestore,
        }.Does(Run);
    }

    private static ExitCode Run(ParseResult parsed, Output output, CancellationToken cancellationToken)
    {
        var request = Read(parsed);
        var outputDirectory = Path.GetFullPath(parsed.GetValue(OutputDirectory)!);
        var resultFile = Path.Combine(outputDirectory, ScanJson.FileName);
        Reports.In(outputDirectory, () => File.Delete(resultFile));

        var evidence = new Evidence(OldSdks.Load((parsed.GetValue(Definitions) ?? []).Select(Path.GetFullPath)), problem => output.Report(problem));
        var result = Scanner.Run(request, evidence, new Progress(output.Say), cancellationToken);
        output.Say(new ScanSummary(result).Lines());
        Reports.Save(outputDirectory, ScanJson.FileName, ScanJson.Of(result));
        output.Say($"Details: {resultFile}");
        if (result.Found && parsed.GetValue(FailOnFound))
        {
            output.Report(ScanCodes.Found.At(resultFile, $"An old SDK is in use. {ScanCodes.Found.Advice}"));
            return ExitCode.Gate;
        }

        return ExitCode.Success;
    }

    private static ScanRequest Read(ParseResult parsed)
    {
        List<string> paths = [.. parsed.GetValue(Paths)!.SelectMany(Meant).Distinct()];
        return new(paths)
        {
            ExcludedPaths = parsed.GetValue(Excluded) ?? [],
            FilesOnly = parsed.GetValue(FilesOnly),
            Restore = !parsed.GetValue(RequestOptions.NoRestore),
            GlobalProperties = RequestOptions.GlobalProperties(parsed, paths[0]),
        };
    }

    // A solution stands for its folder, and for those of its projects that lie outside it.
    private static IEnumerable<string> Meant(string argument)
    {
        var path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(argument, Environment.CurrentDirectory));
        if (!SolutionFile.Is(path) || !File.Exists(path))
        {
            return [path];
        }

        var folder = Path.GetDirectoryName(path)!;
        return [folder, .. SolutionFile.Projects(path).Where(project => File.Exists(project) && !PhysicalPath.IsInside(project, folder))];
    }
}
