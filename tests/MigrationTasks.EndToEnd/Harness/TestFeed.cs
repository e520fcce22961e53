using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using NuGet.Versioning;

namespace MigrationTasks.EndToEnd.Harness;

/// <summary>A folder of tiny made-up packages, compiled in memory.</summary>
internal sealed class TestFeed(string folder)
{
    private static readonly MetadataReference NetStandard = MetadataReference.CreateFromFile(Path.Combine(
        Checkout.NuGetCache, "netstandard.library", "2.0.3", "build", "netstandard2.0", "ref", "netstandard.dll"));

    private readonly Dictionary<(string Id, NuGetVersion Version), MetadataReference> assemblies = [];

    public string Folder { get; } = Directory.CreateDirectory(folder).FullName;

    /// <param name="id">Also the assembly's name.</param>
    /// <param name="version">Also the assembly's version.</param>
    /// <param name="source">
    /// The assembly's C#. It sees the lowest allowed version of each dependency that was added before.
    /// </param>
    /// <param name="dependencies">Each an id, a space and a NuGet range.</param>
    /// <param name="framework">The one framework that the package supports.</param>
    /// <param name="files">More text files, by their path in the package.</param>
    public TestFeed Package(
        string id,
        string version,
        string source = "",
        string[] dependencies = null,
        string framework = "netstandard2.0",
        Dictionary<string, string> files = null)
    {
        var needs = (dependencies ?? [])
            .Select(text => text.Split(' ', 2))
            .ToDictionary(parts => parts[0], parts => parts[1]);
        using var package = ZipFile.Open(Path.Combine(Folder, $"{id}.{version}.nupkg"), ZipArchiveMode.Create);
        Add(package, $"lib/{framework}/{id}.dll", Compile(id, NuGetVersion.Parse(version), source, needs));
        foreach (var (path, text) in (files ?? []).Append(new($"{id}.nuspec", Manifest(id, version, needs))))
        {
            Add(package, path, Encoding.UTF8.GetBytes(text));
        }

        return this;
    }

    private byte[] Compile(string id, NuGetVersion version, string source, Dictionary<string, string> needs)
    {
        var references = needs
            .Select(need => assemblies.GetValueOrDefault((need.Key, VersionRange.Parse(need.Value).MinVersion)))
            .OfType<MetadataReference>();
        string[] sources = [source, $"[assembly: System.Reflection.AssemblyVersion(\"{version.Version}\")]"];
        var compilation = CSharpCompilation.Create(
            id,
            sources.Select(text => CSharpSyntaxTree.ParseText(text)),
            references.Append(NetStandard),
            new(OutputKind.DynamicallyLinkedLibrary));
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        assemblies[(id, version)] = result.Success
            ? MetadataReference.CreateFromImage(image.ToArray())
            : throw new ArgumentException(string.Join("\n", result.Diagnostics), nameof(source));
        return image.ToArray();
    }

    private static string Manifest(string id, string version, Dictionary<string, string> needs)
    {
        var dependencies = needs.Select(need =>
            new XElement("dependency", new XAttribute("id", need.Key), new XAttribute("version", need.Value)));
        var metadata = new XElement(
            "metadata",
            new XElement("id", id),
            new XElement("version", version),
            new XElement("authors", "Tests"),
            new XElement("description", "Made up for a test."),
            new XElement("dependencies", dependencies));
        return new XElement("package", metadata).ToString();
    }

    private static void Add(ZipArchive package, string path, byte[] content)
    {
        using var entry = package.CreateEntry(path).Open();
        entry.Write(content);
    }
}
