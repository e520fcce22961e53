using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Sweep;

/// <summary>One version of the real SDK, loaded beside the other, with a program and a server of its own.</summary>
internal sealed class Sdk : AssemblyLoadContext, IDisposable
{
    private readonly Dictionary<string, string> paths;
    private readonly Dictionary<Service, object> clients = [];
    private readonly Assembly program;

    /// <param name="packages">The version's assemblies.</param>
    /// <param name="files">Source that is compiled against them, beside <c>Programs/Clients.cs</c>.</param>
    public Sdk(IReadOnlyList<MetadataReference> packages, params string[] files)
    {
        paths = packages.ToDictionary(package => Path.GetFileNameWithoutExtension(package.Display), p => p.Display);

        using var image = new MemoryStream();
        var emitted = Migration.Compile([Source("Programs/Clients.cs"), .. files], packages).Emit(image);
        Assert.That(emitted.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);
        image.Position = 0;
        program = LoadFromStream(image);
        Run("Clients", "ConnectTo", Server.Address);
    }

    /// <summary>The built-in recipe, with SNS among the packages.</summary>
    public static Migration Migration { get; } = Migrations.AwsSdkV4 with
    {
        Old = [.. RealPackages.AwsV3, .. RealPackages.Of("AWSSDK.SimpleNotificationService/3.7.500.5")],
        New = [.. RealPackages.AwsV4, .. RealPackages.Of("AWSSDK.SimpleNotificationService/4.0.0.7")],
    };

    public LoopbackServer Server { get; } = new();

    public static string Source(string file) =>
        File.ReadAllText(Path.Combine(RealPackages.RepositoryRoot, "tests", "MigrationTasks.Tests", "Sweep", file));

    public Assembly AssemblyOf(Service service) => LoadFromAssemblyName(new($"AWSSDK.{service.Name}"));

    /// <summary>This version's type of the same name as one of the other's; null if it has none.</summary>
    public Type Own(Type type) => LoadFromAssemblyName(new(type.Assembly.GetName().Name)).GetType(type.FullName);

    public object ClientOf(Service service)
    {
        if (!clients.TryGetValue(service, out var client))
        {
            clients[service] = client = Run("Clients", $"get_{service.Name}");
        }

        return client;
    }

    /// <summary>Calls a static method of the program.</summary>
    public object Run(string type, string method, params object[] arguments) =>
        program.GetType(type).GetMethod(method).Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    public void Dispose() => Server.Dispose();

    protected override Assembly Load(AssemblyName assemblyName) =>
        paths.TryGetValue(assemblyName.Name, out var path) ? LoadFromAssemblyPath(path) : null;
}
