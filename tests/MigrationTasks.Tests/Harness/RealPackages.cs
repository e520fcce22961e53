using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace MigrationTasks.Tests.Harness;

/// <summary>The assemblies of the packages that the test project downloads.</summary>
internal static class RealPackages
{
    private static readonly ConcurrentDictionary<string, PortableExecutableReference> Loaded = new();

    private static readonly string[] Frameworks =
        ["net10.0", "net9.0", "net8.0", "net6.0", "netcoreapp3.1", "netstandard2.1", "netstandard2.0"];

    public static string RepositoryRoot => Setting("RepositoryRoot");

    /// <summary>The reference assemblies of .NET and of ASP.NET Core's Microsoft.Extensions.</summary>
    public static IReadOnlyList<PortableExecutableReference> Platform { get; } =
    [
        .. Pack("Microsoft.NETCore.App.Ref", "*.dll"),
        .. Pack("Microsoft.AspNetCore.App.Ref", "Microsoft.Extensions.*.dll"),
    ];

    public static IEnumerable<PortableExecutableReference> AspNetCore =>
        Pack("Microsoft.AspNetCore.App.Ref", "Microsoft.AspNetCore.*.dll");

    public static IReadOnlyList<PortableExecutableReference> AwsV3 { get; } = Of(
        "AWSSDK.Core/3.7.501.1", "AWSSDK.DynamoDBv2/3.3.105.15", "AWSSDK.Extensions.NETCore.Setup/3.7.2",
        "AWSSDK.KeyManagementService/3.7.506.18", "AWSSDK.S3/3.7.511.8", "AWSSDK.SecurityToken/3.7.504.50",
        "AWSSDK.SQS/3.7.502.57");

    public static IReadOnlyList<PortableExecutableReference> AwsV4 { get; } = Of(
        "AWSSDK.Core/4.1.1.1", "AWSSDK.DynamoDBv2/4.1.0.2", "AWSSDK.Extensions.NETCore.Setup/4.1.0.2",
        "AWSSDK.KeyManagementService/4.1.1.1", "AWSSDK.S3/4.1.2", "AWSSDK.SecurityToken/4.1.0.2", "AWSSDK.SQS/4.1.0.2",
        "AWSSDK.Extensions.Numerics/4.1.0", "System.IO.Hashing/11.0.0");

    /// <summary>The best build of each package, given as <c>Id/Version</c>.</summary>
    public static IReadOnlyList<PortableExecutableReference> Of(params string[] packages) =>
        [.. packages.SelectMany(package => In(BestFolder(package), "*.dll"))];

    /// <summary>One framework's build of each package.</summary>
    public static IReadOnlyList<PortableExecutableReference> For(string framework, params string[] packages) =>
        [.. packages.SelectMany(package => In(Folder(package, framework), "*.dll"))];

    private static string BestFolder(string package) =>
        Frameworks.Select(framework => Folder(package, framework)).First(Directory.Exists);

    private static string Folder(string package, string framework) =>
        Path.Combine(Setting("NuGetPackageRoot"), package.ToLowerInvariant(), "lib", framework);

    private static IEnumerable<PortableExecutableReference> Pack(string name, string pattern)
    {
        var versions = Directory.GetDirectories(Path.Combine(Setting("TargetingPackRoot"), name));
        return In(versions.Select(version => Path.Combine(version, "ref", "net10.0")).Last(Directory.Exists), pattern);
    }

    private static IEnumerable<PortableExecutableReference> In(string folder, string pattern) =>
        Directory.GetFiles(folder, pattern).Select(Load);

    private static PortableExecutableReference Load(string path) =>
        Loaded.GetOrAdd(path, _ => MetadataReference.CreateFromFile(path));

    private static string Setting(string key) => typeof(RealPackages).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(setting => setting.Key == key)
        .Value;
}
