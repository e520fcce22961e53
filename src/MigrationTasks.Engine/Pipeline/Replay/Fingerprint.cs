using System.Security.Cryptography;
using System.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Pipeline.Replay;

/// <summary>A hash of the engine's version, the request, some facts and some files.</summary>
internal static class Fingerprint
{
    private static string EngineVersion =>
        $"{typeof(Fingerprint).Module.ModuleVersionId} {typeof(Recipe).Module.ModuleVersionId}";

    public static string Of(MigrationRequest request, IEnumerable<string> facts, IEnumerable<string> files) =>
        Of(Settings(request).Concat(facts).Concat(files.Select(Stamp)));

    public static string Of(IEnumerable<string> facts)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var fact in facts)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(fact + "\0"));
        }

        return Convert.ToHexString(hash.GetHashAndReset());
    }

    private static IEnumerable<string> Settings(MigrationRequest request) =>
    [
        $"{EngineVersion} {request.Stage} {request.IntroduceCentralVersions}",
        request.EntryPath,
        .. request.RecipeNames.Prepend("recipes"),
        .. request.RecipeFiles.Prepend("files"),
        .. request.AcceptedPackages.Prepend("accepted"),
        .. request.ExcludedPaths.Prepend("paths"),
        .. request.ExcludedRules.Prepend("rules"),
        .. request.PackageVersions.Select(pair => $"{pair.Key}={pair.Value}").Prepend("versions"),
        .. request.GlobalProperties.Select(pair => $"{pair.Key}={pair.Value}").Prepend("properties"),
    ];

    private static string Stamp(string path)
    {
        var file = new FileInfo(path);
        try
        {
            if (!file.Exists)
            {
                return "";
            }

            // Assemblies are large and never edited in place. Anything else counts by content, as tools can keep a
            // file's time.
            return file.Extension == ".dll"
                ? $"{path} {file.Length} {file.LastWriteTimeUtc.Ticks}"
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
