using System.Reflection;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>The packages that ship with .NET. Their major version is its release's, and announces no break.</summary>
internal static class PlatformPackages
{
    private static readonly string[] Prefixes =
    [
        "Microsoft.Bcl.", "Microsoft.CSharp", "Microsoft.Extensions.", "Microsoft.NETCore.", "Microsoft.Win32.",
        "NETStandard.Library", "runtime.", "System.",
    ];

    private static readonly string[] PublicKeyTokens =
        ["7CEC85D7BEA7798E", "ADB9793829DDAE60", "B03F5F7F11D50A3A", "B77A5C561934E089", "CC7B13FFCD2DDD51"];

    /// <summary>Other teams use these prefixes too, but sign with their own keys.</summary>
    public static bool Contains(PackageGraph graph, LockFileTargetLibrary package) =>
        Prefixes.Any(prefix => package.Name!.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
        && !graph.Assemblies(package).Any(HasForeignKey);

    private static bool HasForeignKey(string assembly)
    {
        try
        {
            var token = AssemblyName.GetAssemblyName(assembly).GetPublicKeyToken() ?? [];
            return token.Length > 0 && !PublicKeyTokens.Contains(Convert.ToHexString(token));
        }
        catch (Exception exception) when (exception is BadImageFormatException || FileError.Is(exception))
        {
            return false;
        }
    }
}
