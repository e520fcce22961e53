using System.CommandLine;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Engine.Commands;

/// <summary>The options that make up a <see cref="MigrationRequest"/>. One that a command lacks has its default.</summary>
internal static class RequestOptions
{
    public static readonly Argument<string> Entry = new("path")
    {
        Description = "A project, .sln or .slnx, or a folder that holds one",
        DefaultValueFactory = _ => ".",
    };

    public static readonly Option<string[]> Recipes = Repeated("--recipe", "name", "A recipe to run, instead of those that switch themselves on");
    public static readonly Option<string[]> RecipeFiles = Repeated("--recipe-file", "file", "One more recipe file");
    public static readonly Option<string[]> Properties = Repeated("--property", "name=value", "An MSBuild property, for every project", "-p");
    public static readonly Option<bool> NoRestore = new("--no-restore") { Description = "Trust the last restore" };

    private static readonly Option<string> OutputDirectory = new("--output", "-o")
    {
        Description = "Where the patch and the reports go [default: obj/migration beside the solution]",
        HelpName = "folder",
    };

    private static readonly Option<string> Stage = new Option<string>("--stage")
    {
        Description = "prepare makes only the edits that are harmless on the old version [default: all]",
    }.AcceptOnlyFromAmong("all", "prepare");

    private static readonly Option<string[]> PackageVersions = Repeated("--package-version", "id=version", "The version to take instead of the newest");
    private static readonly Option<string[]> AcceptedPackages = Repeated("--accept-package", "id", "Keep a package that was built against the old library");
    private static readonly Option<string[]> ExcludedPaths = Repeated("--exclude", "path", "A file, folder or glob that gets no edit and no finding");
    private static readonly Option<string[]> ExcludedRules = Repeated("--exclude-rule", "id", "A rule that does not run");
    private static readonly Option<bool> CentralVersions = new("--central-versions") { Description = "Introduce Directory.Packages.props" };
    private static readonly Option<bool> FailOnChanges = new("--fail-on-changes") { Description = "Fail a dry run that would change something" };
    private static readonly Option<bool> Strict = new("--strict") { Description = "Refuse an apply that would leave a compile error" };

    public static IEnumerable<Option> ForDescribing => [Recipes, RecipeFiles, Properties, NoRestore];

    public static IEnumerable<Option> ForPlanning =>
        [.. ForDescribing, OutputDirectory, Stage, PackageVersions, AcceptedPackages, ExcludedPaths, ExcludedRules, CentralVersions, FailOnChanges, Strict];

    public static Command Command(string name, string description, IEnumerable<Option> options)
    {
        var command = new Command(name, description) { Entry };
        options.ToList().ForEach(command.Add);
        return command;
    }

    public static MigrationRequest Read(ParseResult parsed)
    {
        var entry = EntryPath.Find(parsed.GetValue(Entry)!);
        string[] All(Option<string[]> option) => parsed.GetValue(option) ?? [];

        return new(entry, Path.GetFullPath(parsed.GetValue(OutputDirectory) ?? Path.Combine(Path.GetDirectoryName(entry)!, "obj", "migration")))
        {
            Restore = !parsed.GetValue(NoRestore),
            RecipeNames = All(Recipes),
            RecipeFiles = [.. All(RecipeFiles).Select(Path.GetFullPath)],
            Stage = parsed.GetValue(Stage) == "prepare" ? MigrationStage.Prepare : MigrationStage.All,
            IntroduceCentralVersions = parsed.GetValue(CentralVersions),
            FailOnChanges = parsed.GetValue(FailOnChanges),
            Strict = parsed.GetValue(Strict),
            PackageVersions = Pairs(All(PackageVersions), entry, "MigrationPackageVersion (--package-version)", allowEmpty: false),
            AcceptedPackages = All(AcceptedPackages),
            ExcludedPaths = All(ExcludedPaths),
            ExcludedRules = All(ExcludedRules),
            GlobalProperties = GlobalProperties(parsed, entry),
        };
    }

    public static Dictionary<string, string> GlobalProperties(ParseResult parsed, string entry) => Pairs(parsed.GetValue(Properties) ?? [], entry, "--property", allowEmpty: true);

    public static Option<string[]> Repeated(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { Description = $"{description}; can be repeated", HelpName = value };

    private static Dictionary<string, string> Pairs(IEnumerable<string> texts, string entry, string setting, bool allowEmpty)
    {
        var pairs = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var text in texts)
        {
            if (text.Split('=', 2) is not [{ Length: > 0 } name, var value] || (value.Length == 0 && !allowEmpty))
            {
                throw new MigrationException(CommandCodes.InvalidSetting.At(entry, $"{setting} has '{text}', which lacks a name or a value. Give both, as name=value."));
            }

            if (!pairs.TryAdd(name, value) && pairs[name] != value)
            {
                throw new MigrationException(CommandCodes.InvalidSetting.At(entry, $"{setting} gives {name} both '{pairs[name]}' and '{value}'. Keep one."));
            }
        }

        return pairs;
    }
}
