using System.Reflection;
using System.Runtime.Loader;
using Microsoft.Build.Locator;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Processes;

/// <summary>
/// Lends the engine the Roslyn and MSBuild of the user's SDK. That Roslyn is precompiled, knows the newest C#,
/// and is the one that the SDK's source generators were built for.
/// </summary>
internal static class DotNetSdk
{
    private const int OldestMajorVersion = 8;
    private static readonly object Gate = new();
    private static string? loaded;

    /// <summary>
    /// Call before any method that names a Roslyn or MSBuild type is entered. Only the first call counts.
    /// </summary>
    /// <param name="directory">Where the search for <c>global.json</c> starts.</param>
    /// <returns>The SDK's folder.</returns>
    public static string Load(string directory)
    {
        lock (Gate)
        {
            if (loaded is null)
            {
                var sdk = Find(directory);
                loaded = sdk;
                AssemblyLoadContext.Default.Resolving += (context, name) => LoadCompiler(context, name, sdk);
                MSBuildLocator.RegisterMSBuildPath(sdk);
            }

            return loaded;
        }
    }

    private static string Find(string directory)
    {
        var options = new VisualStudioInstanceQueryOptions
        {
            DiscoveryTypes = DiscoveryType.DotNetSdk,
            WorkingDirectory = directory,
        };
        try
        {
            var sdk = MSBuildLocator.QueryVisualStudioInstances(options).FirstOrDefault()
                ?? throw NoSdk(directory, "none is installed");
            if (sdk.Version.Major < OldestMajorVersion)
            {
                throw NoSdk(directory, $"the one in use is {sdk.Version}");
            }

            return sdk.MSBuildPath;
        }
        catch (InvalidOperationException exception)
        {
            throw NoSdk(directory, exception.Message);
        }
    }

    private static Assembly? LoadCompiler(AssemblyLoadContext context, AssemblyName name, string sdk)
    {
        var path = Path.Combine(sdk, "Roslyn", "bincore", $"{name.Name}.dll");
        return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
    }

    private static MigrationException NoSdk(string directory, string cause) => new(ProcessCodes.NoSdk.At(directory,
        $"MigrationTasks needs .NET SDK {OldestMajorVersion} or newer here: {cause}. " +
        "Install one, or correct global.json."));
}
