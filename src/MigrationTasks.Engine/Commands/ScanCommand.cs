using System.CommandLine;
using System.CommandLine.Parsing;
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

    private static readonly Option<string[]> Definitions =
        CommandOptions.Repeated("--definitions", "file", "A file that describes one more SDK to look for");

    private static readonly Option<string[]> Excluded =
        CommandOptions.Repeated("--exclude", "path", "A file, folder or glob that is not read");

    private static readonly Option<bool> FilesOnly =
        CommandOptions.Flag("--files-only", "Do not run MSBuild: no restore, and no services for .NET projects");

    private static readonly Option<bool> FailOnFound =
        CommandOptions.Flag("--fail-on-found", "Fail if an old SDK is found");

    public static Command Create()
    {
        Paths.Validators.Add(RejectUnknownOptions);
        var command = new Command("scan", "Finds who still uses an old SDK")
        {
            Paths,
            OutputDirectory,
            Definitions,
            Excluded,
            FilesOnly,
            FailOnFound,
            RequestOptions.Properties,
            RequestOptions.NoRestore,
        };
        return command.Does(Run);
    }

    // Otherwise a misspelt option would be taken for a path.
    private static void RejectUnknownOptions(ArgumentResult paths)
    {
        foreach (var value in paths.Tokens.Select(token => token.Value))
        {
            if (value.StartsWith('-') && !Path.Exists(value))
            {
                paths.AddError($"Unrecognized option '{value}'.");
            }
        }
    }

    private static ExitCode Run(ParseResult parsed, Output output, CancellationToken cancellationToken)
    {
        var request = Read(parsed);
        var outputDirectory = Path.GetFullPath(parsed.GetValue(OutputDirectory)!);
        var resultFile = Path.Combine(outputDirectory, ScanJson.FileName);
        Reports.In(outputDirectory, () => File.Delete(resultFile));

        var sdks = OldSdks.Load(parsed.GetAll(Definitions).Select(Path.GetFullPath));
        var evidence = new Evidence(sdks, problem => output.Report(problem));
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
        List<string> paths = [.. parsed.GetValue(Paths)!.SelectMany(PathsMeantBy).Distinct()];
        return new(paths)
        {
            ExcludedPaths = parsed.GetAll(Excluded),
            FilesOnly = parsed.GetValue(FilesOnly),
            Restore = !parsed.GetValue(RequestOptions.NoRestore),
            GlobalProperties = RequestOptions.GlobalProperties(parsed, paths[0]),
        };
    }

    // A solution stands for its folder, and for those of its projects that lie outside it.
    private static IEnumerable<string> PathsMeantBy(string argument)
    {
        var path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(argument, Environment.CurrentDirectory));
        if (!SolutionFile.Is(path) || !File.Exists(path))
        {
            return [path];
        }

        var folder = Path.GetDirectoryName(path)!;
        var outside = SolutionFile.Projects(path)
            .Where(File.Exists)
            .Where(project => !PhysicalPath.IsInside(project, folder));
        return [folder, .. outside];
    }
}
