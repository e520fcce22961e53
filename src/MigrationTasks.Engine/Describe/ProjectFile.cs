using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Describe;

/// <summary>What can be told of a project without evaluating it.</summary>
internal static class ProjectFile
{
    public static bool Is(string path) => IsCSharp(path) || IsOtherLanguage(path);

    public static bool CanMigrate(string path) => IsCSharp(path) && !UsesPackagesConfig(path);

    public static string FullPath(string written, string directory) =>
        Path.GetFullPath(written.Replace('\\', '/'), directory);

    /// <summary>Why a project that cannot be migrated is left out.</summary>
    public static Finding LeftOut(string path, DiagnosticCode code)
    {
        var name = Path.GetFileName(path);
        if (IsCSharp(path))
        {
            return code.At(path, $"{name} uses packages.config, so it is not migrated. " +
                "Convert it to PackageReference first, or migrate it by hand.");
        }

        return code.At(path, $"{name} is not a C# project, so it is not migrated. " +
            "If it uses the library, migrate it by hand in the same change.");
    }

    private static bool IsCSharp(string path) => path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);

    private static bool IsOtherLanguage(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".vbproj" or ".fsproj" or ".vcxproj";

    /// <summary>Where a project's packages.config can be.</summary>
    public static IEnumerable<string> PackagesConfigs(string path)
    {
        string[] names = ["packages.config", $"packages.{Path.GetFileNameWithoutExtension(path)}.config"];
        return names.Select(name => Path.Combine(Path.GetDirectoryName(path)!, name));
    }

    public static bool UsesPackagesConfig(string path)
    {
        var hasConfig = PackagesConfigs(path).Any(File.Exists);

        // A packages.config that was left behind by a conversion to PackageReference has no effect.
        return hasConfig && !File.ReadAllText(path).Contains("<PackageReference", StringComparison.OrdinalIgnoreCase);
    }
}
