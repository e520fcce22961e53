using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Generated;

/// <summary>The real assemblies of one version of the SDK, loaded beside the inputs of the programs.</summary>
internal sealed class SdkVersion
{
    private const string UsingsOfInputs = """
        using System.Collections; using System.Reflection; using System.Runtime.CompilerServices;
        using System.Text.Json.Nodes; using Amazon.DynamoDBv2; using Amazon.DynamoDBv2.Model; using Amazon.Runtime;
        using Amazon.Runtime.Internal; using Amazon.Runtime.Internal.Transform; using Amazon.S3.Model;
        using Amazon.SQS; using Amazon.SQS.Model; using System; using System.Collections.Generic; using System.IO;
        using System.Linq; using System.Threading.Tasks;
        """;

    private readonly AssemblyLoadContext context = new(name: null);
    private readonly Func<Type, string[]> run;

    private SdkVersion(IReadOnlyList<PortableExecutableReference> packages)
    {
        var inputs = Image(CSharpCompilation.Create(
            "Given",
            [CSharpSyntaxTree.ParseText(UsingsOfInputs + Grammar.Read("Given.cs"))],
            [.. RealPackages.Platform, .. packages],
            new(OutputKind.DynamicallyLinkedLibrary)));
        References = [.. packages, MetadataReference.CreateFromImage(inputs)];
        foreach (var package in packages)
        {
            context.LoadFromAssemblyPath(package.FilePath);
        }

        var given = context.LoadFromStream(new MemoryStream(inputs)).GetType("Given");
        run = given.GetMethod("Run").CreateDelegate<Func<Type, string[]>>();
    }

    public static SdkVersion V3 { get; } = new(RealPackages.AwsV3);

    public static SdkVersion V4 { get; } = new(RealPackages.AwsV4);

    public IReadOnlyList<MetadataReference> References { get; }

    /// <summary>What each class does for each input, by the class's name.</summary>
    public Dictionary<string, string[]> Run(Compilation programs)
    {
        var own = new AssemblyLoadContext(name: null, isCollectible: true);
        own.Resolving += (_, name) => Loaded(name);
        try
        {
            var classes = own.LoadFromStream(new MemoryStream(Image(programs))).GetExportedTypes();
            return classes.ToDictionary(program => program.Name, run);
        }
        finally
        {
            own.Unload();
        }
    }

    private static byte[] Image(Compilation compilation)
    {
        using var image = new MemoryStream();
        var problems = compilation.Emit(image).Diagnostics;
        Assert.That(problems.Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);
        return image.ToArray();
    }

    private Assembly Loaded(AssemblyName name) =>
        context.Assemblies.FirstOrDefault(assembly => assembly.GetName().Name == name.Name);
}
