using System.Collections.Immutable;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>
/// What the scripts of a folder can see: values, catalogs and scripts of that folder and those above it.
/// The nearest wins.
/// </summary>
internal sealed record GradleScope(
    ImmutableDictionary<string, string> Variables,
    ImmutableList<ILookup<string, DeclaredPackage>> Catalogs,
    ImmutableList<GradleScript> Scripts)
{
    public static readonly GradleScope Empty = new(ImmutableDictionary<string, string>.Empty, [], []);

    public static bool IsScript(string name) =>
        name.EndsWith(".gradle", StringComparison.OrdinalIgnoreCase)
        || name.EndsWith(".gradle.kts", StringComparison.OrdinalIgnoreCase);

    public static bool IsSource(string name) => Path.GetExtension(name) is ".kt" or ".groovy" or ".java";

    /// <summary>The files where builds keep their versions by convention.</summary>
    public static IEnumerable<string> FilesOf(string folder)
    {
        var buildLogic = Files(Path.Combine(folder, "buildSrc", "src"), recurse: true).Where(IsSource);
        var buildFiles = Files(Path.Combine(folder, "gradle")).Concat(Files(folder)).Where(IsBuildFile);
        return buildLogic.Concat(buildFiles);
    }

    public GradleScope With(ScanFile file)
    {
        if (file.Extension == ".properties")
        {
            return this with { Variables = Variables.SetItems(JavaProperties.Parse(file.ReadText())) };
        }

        if (file.Extension == ".toml")
        {
            var catalog = new VersionCatalog(file.Path, file.ReadText());
            return this with
            {
                Variables = Variables.SetItems(catalog.Versions),
                Catalogs = Catalogs.Add(catalog.Accessors()),
            };
        }

        return With(new GradleScript(file.Path, file.ReadText()));
    }

    public GradleScope With(GradleScript script) =>
        this with { Variables = Variables.SetItems(script.Variables), Scripts = Scripts.Insert(0, script) };

    public IEnumerable<DeclaredPackage> DependenciesOf(GradleScript script) =>
        script.Dependencies(Variables).Concat(Catalogs.SelectMany(script.CatalogDependencies));

    private static bool IsBuildFile(string path) =>
        IsScript(path)
        || path.EndsWith(VersionCatalog.Ending, StringComparison.Ordinal)
        || Path.GetFileName(path) == "gradle.properties";

    private static IEnumerable<string> Files(string folder, bool recurse = false)
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        var options = new EnumerationOptions
        {
            RecurseSubdirectories = recurse,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        return new DirectoryInfo(folder).EnumerateFiles("*", options)
            .Where(file => file.Length > 0)
            .Select(file => file.FullName)
            .Order(StringComparer.Ordinal);
    }
}
