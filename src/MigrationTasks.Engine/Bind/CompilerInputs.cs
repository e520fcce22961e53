using System.Collections.Concurrent;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Bind;

/// <summary>Reads each file and assembly once for all projects, frameworks and both sides.</summary>
internal sealed class CompilerInputs
{
    private readonly ConcurrentDictionary<string, string> physicalPaths = new();
    private readonly ConcurrentDictionary<string, TextFile> files = new(PhysicalPath.Comparer);
    private readonly ConcurrentDictionary<(string, CSharpParseOptions), SyntaxTree> trees = new();
    private readonly ConcurrentDictionary<string, Lazy<AssemblyMetadata>> assemblies = new();
    private readonly ConcurrentDictionary<(string, MetadataReferenceProperties), MetadataReference> references = new();
    private readonly ConcurrentDictionary<string, AnalyzerConfig> configs = new();
    private readonly ConcurrentDictionary<string, AdditionalText> additionalTexts = new();

    /// <summary>The bytes that a tree was parsed from.</summary>
    public TextFile FileOf(string treePath) => files[treePath];

    public string Physical(string path) => physicalPaths.GetOrAdd(path, PhysicalPath.Resolve);

    /// <summary>Trees carry physical paths, so a file that is linked twice is still one file.</summary>
    public SyntaxTree Tree(string path, CSharpParseOptions options, Encoding? declared)
    {
        var file = files.GetOrAdd(Physical(path), physical => TextFile.Read(physical, declared));
        return trees.GetOrAdd((file.Path, options), _ => Parse(file, options));
    }

    public MetadataReference Reference(string path, MetadataReferenceProperties properties) =>
        references.GetOrAdd((path, properties), _ => CreateReference(path, properties));

    public AnalyzerConfig Config(string path) =>
        configs.GetOrAdd(path, _ => AnalyzerConfig.Parse(TextFile.Read(path).Text, path));

    public AdditionalText Additional(string path) => additionalTexts.GetOrAdd(path, _ => new AdditionalFile(path));

    private static SyntaxTree Parse(TextFile file, CSharpParseOptions options) =>
        CSharpSyntaxTree.ParseText(SourceText.From(file.Text, Encoding.UTF8), options, file.Path);

    private static AssemblyMetadata ReadAssembly(string path)
    {
        try
        {
            return AssemblyMetadata.CreateFromFile(path);
        }
        catch (Exception error) when (FileError.Is(error))
        {
            var message = $"This referenced assembly cannot be read: {FileError.Cause(error)} "
                + "Build the solution, and run again.";
            throw new MigrationException(SourceCodes.MissingInput.At(path, message));
        }
    }

    private PortableExecutableReference CreateReference(string path, MetadataReferenceProperties properties)
    {
        var assembly = assemblies.GetOrAdd(path, _ => new(() => ReadAssembly(path))).Value;
        return assembly.GetReference(
            aliases: properties.Aliases, embedInteropTypes: properties.EmbedInteropTypes, filePath: path);
    }

    private sealed class AdditionalFile(string path) : AdditionalText
    {
        private SourceText? text;

        public override string Path => path;

        public override SourceText? GetText(CancellationToken cancellationToken = default) =>
            text ??= File.Exists(path) ? SourceText.From(TextFile.Read(path).Text, Encoding.UTF8) : null;
    }
}
