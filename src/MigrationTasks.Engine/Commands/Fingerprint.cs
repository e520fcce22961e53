using System.Security.Cryptography;
using System.Text;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Commands;

/// <summary>
/// A hash of all that a plan is made from, but for the feeds. The description is fresh, so a removed file or a changed
/// property shows in the compiler's arguments.
/// </summary>
internal static class Fingerprint
{
    private static readonly string[] NuGetConfigNames = ["nuget.config", "NuGet.config", "NuGet.Config"];

    public static string Of(MigrationRequest request, SolutionDescription solution, IEnumerable<Recipe> recipes)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var files = recipes.SelectMany(recipe => recipe.Files).Select(file => file.Location.Path)
            .Concat(solution.Projects.SelectMany(FilesOf))
            .Except(solution.Projects.SelectMany(project => project.OutputAssemblies));
        foreach (var fact in Settings(request, solution).Concat(files.Order(StringComparer.Ordinal).Select(Stamp)))
        {
            hash.AppendData(Encoding.UTF8.GetBytes(fact + "\0"));
        }

        return Convert.ToHexString(hash.GetHashAndReset());
    }

    private static IEnumerable<string> Settings(MigrationRequest request, SolutionDescription solution) =>
    [
        $"{typeof(Fingerprint).Module.ModuleVersionId} {typeof(Recipe).Module.ModuleVersionId} {request.Stage} {request.IntroduceCentralVersions}",
        request.EntryPath,
        solution.RootDirectory,
        .. request.RecipeNames.Prepend("recipes"),
        .. request.AcceptedPackages.Prepend("accepted"),
        .. request.ExcludedPaths.Prepend("paths"),
        .. request.ExcludedRules.Prepend("rules"),
        .. request.PackageVersions.Select(pair => pair.ToString()).Prepend("versions"),
        .. request.GlobalProperties.Select(pair => pair.ToString()).Prepend("properties"),
        .. solution.Projects.SelectMany(project => project.CompilerArguments.Prepend(project.Path)),
    ];

    private static IEnumerable<string> FilesOf(ProjectDescription project)
    {
        var directory = Path.GetDirectoryName(project.Path)!;
        return
        [
            project.AssetsFile,
            Path.Combine(directory, "packages.lock.json"),
            .. project.BuildFiles,
            .. Repository.Ancestors(directory).SelectMany(_ => NuGetConfigNames, Path.Combine),
            .. project.CompilerArguments.SelectMany(PossiblePaths).Select(path => Path.Combine(directory, path)),
        ];
    }

    // An argument is a file, or /option:file, or /reference:alias=file. Text that names no file does no harm.
    private static string[] PossiblePaths(string argument)
    {
        var value = argument[(argument.IndexOf(':') + 1)..];
        return [argument.Trim('"'), value.Trim('"'), value[(value.IndexOf('=') + 1)..].Trim('"')];
    }

    // Assemblies are large and never edited in place. Anything else counts by content, as tools can keep a file's time.
    private static string Stamp(string path)
    {
        var file = new FileInfo(path);
        try
        {
            return !file.Exists ? ""
                : file.Extension == ".dll" ? $"{path} {file.Length} {file.LastWriteTimeUtc.Ticks}"
                : $"{path} {ContentHash(path)}";
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            return $"{path} unreadable";
        }
    }

    private static string ContentHash(string path)
    {
        using var stream = File.OpenRead(path);
        return Convert.ToHexString(SHA256.HashData(stream));
    }
}
