using System.CommandLine;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using static MigrationTasks.Engine.Commands.CommandOptions;

namespace MigrationTasks.Engine.Commands;

/// <summary>The options that make up a <see cref="MigrationRequest"/>. Those a command lacks have defaults.</summary>
internal static class RequestOptions
{
    public static readonly Argument<string> Entry = new("path")
    {
        Description = "A project, .sln or .slnx, or a folder that holds one",
        DefaultValueFactory = _ => ".",
    };

    public static readonly Option<string[]> Recipes =
        Repeated("--recipe", "name", "A recipe to run, instead of those that switch themselves on");

    public static readonly Option<string[]> RecipeFiles = Repeated("--recipe-file", "file", "One more recipe file");

    public static readonly Option<string[]> Properties =
        Repeated("--property", "name=value", "An MSBuild property, for every project", "-p");

    public static readonly Option<bool> NoRestore = Flag("--no-restore", "Trust the last restore");

    private static readonly Option<string> OutputDirectory = new("--output", "-o")
    {
        Description = "Where the patch and the reports go [default: obj/migration beside the solution]",
        HelpName = "folder",
    };

    private static readonly Option<string> Stage = new Option<string>("--stage")
    {
        Description = "prepare makes only the edits that are harmless on the old version [default: all]",
    }.AcceptOnlyFromAmong("all", "prepare");

    private static readonly Option<string[]> PackageVersions =
        Repeated("--package-version", "id=version", "The version to take instead of the newest");

    private static readonly Option<string[]> AcceptedPackages =
        Repeated("--accept-package", "id", "Keep a package that was built against the old library");

    private static readonly Option<string[]> ExcludedPaths =
        Repeated("--exclude", "path", "A file, folder or glob that gets no edit and no finding");

    private static readonly Option<string[]> ExcludedRules =
        Repeated("--exclude-rule", "id", "A rule that does not run");

    private static readonly Option<bool> CentralVersions =
        Flag("--central-versions", "Introduce Directory.Packages.props");

    private static readonly Option<bool> FailOnChanges =
        Flag("--fail-on-changes", "Fail a dry run that would change something");

    private static readonly Option<bool> FailOnFindings =
        Flag("--fail-on-findings", "Fail a dry run while an edit, a warning or a TODO comment is left");

    private static readonly Option<bool> Strict =
        Flag("--strict", "Refuse an apply that is known not to build, and undo one that fails --verify");

    private static readonly Option<string> Verify = new("--verify")
    {
        Description = "Also run your build, or your build and tests, before and after an apply [default: compile]",
        HelpName = "compile|build|test",
    };

    public static IEnumerable<Option> ForDescribing => [Recipes, RecipeFiles, Properties, NoRestore];

    public static IEnumerable<Option> ForPlanning =>
    [
        .. ForDescribing,
        OutputDirectory,
        Stage,
        PackageVersions,
        AcceptedPackages,
        ExcludedPaths,
        ExcludedRules,
        CentralVersions,
        FailOnChanges,
        FailOnFindings,
        Strict,
        Verify,
    ];

    public static Command Command(string name, string description, IEnumerable<Option> options)
    {
        var command = new Command(name, description) { Entry };
        foreach (var option in options)
        {
            command.Add(option);
        }

        return command;
    }

    public static MigrationRequest Read(ParseResult parsed)
    {
        var entry = EntryPath.Find(parsed.GetValue(Entry)!);
        var defaultOutput = Path.Combine(Path.GetDirectoryName(entry)!, "obj", "migration");
        return new(entry, Path.GetFullPath(parsed.GetValue(OutputDirectory) ?? defaultOutput))
        {
            Restore = !parsed.GetValue(NoRestore),
            RecipeNames = parsed.GetAll(Recipes),
            RecipeFiles = [.. parsed.GetAll(RecipeFiles).Select(Path.GetFullPath)],
            Stage = parsed.GetValue(Stage) == "prepare" ? MigrationStage.Prepare : MigrationStage.All,
            IntroduceCentralVersions = parsed.GetValue(CentralVersions),
            FailOnChanges = parsed.GetValue(FailOnChanges),
            FailOnFindings = parsed.GetValue(FailOnFindings),
            Strict = parsed.GetValue(Strict),
            Verify = ChosenLevel(parsed, entry),
            PackageVersions = ChosenVersions(parsed, entry),
            AcceptedPackages = parsed.GetAll(AcceptedPackages),
            ExcludedPaths = parsed.GetAll(ExcludedPaths),
            ExcludedRules = parsed.GetAll(ExcludedRules),
            GlobalProperties = GlobalProperties(parsed, entry),
        };
    }

    public static Dictionary<string, string> GlobalProperties(ParseResult parsed, string entry) =>
        Pairs(parsed.GetAll(Properties), entry, "--property", allowEmpty: true);

    private static VerifyLevel ChosenLevel(ParseResult parsed, string entry)
    {
        var value = parsed.GetValue(Verify);
        return value?.ToLowerInvariant() switch
        {
            null or "compile" => VerifyLevel.Compile,
            "build" => VerifyLevel.Build,
            "test" => VerifyLevel.Test,
            _ => throw new MigrationException(CommandCodes.InvalidSetting.At(entry,
                $"MigrationVerify (--verify) is '{value}'. Set it to one of: compile, build, test.")),
        };
    }

    private static Dictionary<string, string> ChosenVersions(ParseResult parsed, string entry) =>
        Pairs(parsed.GetAll(PackageVersions), entry, "MigrationPackageVersion (--package-version)", allowEmpty: false);

    private static Dictionary<string, string> Pairs(string[] texts, string entry, string setting, bool allowEmpty)
    {
        var pairs = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var text in texts)
        {
            if (text.Split('=', 2) is not [{ Length: > 0 } name, var value] || (value.Length == 0 && !allowEmpty))
            {
                throw Invalid($"{setting} has '{text}', which lacks a name or a value. Give both, as name=value.");
            }

            if (!pairs.TryAdd(name, value) && pairs[name] != value)
            {
                throw Invalid($"{setting} gives {name} both '{pairs[name]}' and '{value}'. Keep one.");
            }
        }

        return pairs;

        MigrationException Invalid(string message) => new(CommandCodes.InvalidSetting.At(entry, message));
    }
}
