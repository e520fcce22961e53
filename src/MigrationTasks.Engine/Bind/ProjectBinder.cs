using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// Turns the compiler arguments of one side, old or new, into compilations. Project references stay in memory.
/// </summary>
internal sealed class ProjectBinder
{
    private readonly SolutionDescription solution;
    private readonly CompilerInputs inputs;
    private readonly GeneratorLoader generators;
    private readonly ProjectBinder? oldSide;
    private readonly Dictionary<string, ProjectDescription> byOutput = new(PhysicalPath.Comparer);
    private readonly Dictionary<ProjectDescription, ProjectCompilation> bound = new(ReferenceEqualityComparer.Instance);

    static ProjectBinder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="solution">The projects of this side.</param>
    /// <param name="inputs">Files and assemblies, shared by both sides.</param>
    /// <param name="generators">Generators, shared by both sides.</param>
    /// <param name="oldSide">For the new side: where the source comes from, as only the references differ.</param>
    public ProjectBinder(
        SolutionDescription solution, CompilerInputs inputs, GeneratorLoader generators, ProjectBinder? oldSide = null)
    {
        this.solution = solution;
        this.inputs = inputs;
        this.generators = generators;
        this.oldSide = oldSide;
        foreach (var project in solution.Projects)
        {
            // A project that does not move still names the old outputs of those that do.
            var oldOutputs = oldSide?.Counterpart(project).OutputAssemblies ?? [];
            foreach (var output in project.OutputAssemblies.Concat(oldOutputs))
            {
                byOutput[Path.GetFullPath(output)] = project;
            }
        }
    }

    public static CSharpCommandLineArguments Arguments(ProjectDescription project) =>
        CSharpCommandLineParser.Default.Parse(project.CompilerArguments, FolderOf(project), sdkDirectory: null);

    /// <summary>This side's description of a project of the other side.</summary>
    public ProjectDescription Counterpart(ProjectDescription other) => solution.Projects
        .First(project => project.Path == other.Path && project.TargetFramework == other.TargetFramework);

    public ProjectCompilation Bind(ProjectDescription project)
    {
        lock (bound)
        {
            return bound.GetOrAdd(project, Create);
        }
    }

    /// <summary>The physical paths of the project's source, without reading it.</summary>
    public IEnumerable<string> SourcePaths(ProjectDescription project) =>
        Arguments(project).SourceFiles.Select(file => inputs.Physical(file.Path));

    private static string FolderOf(ProjectDescription project) => Path.GetDirectoryName(project.Path)!;

    /// <summary>
    /// Parsed comments let the rules follow cref, and let the compiler say which usings are unneeded.
    /// </summary>
    private static CSharpParseOptions ParseOptions(CSharpCommandLineArguments arguments) =>
        arguments.ParseOptions.DocumentationMode == DocumentationMode.None
            ? arguments.ParseOptions.WithDocumentationMode(DocumentationMode.Parse)
            : arguments.ParseOptions;

    private static CSharpCompilationOptions CompilationOptions(
        CSharpCommandLineArguments arguments, EditorConfigs configs, string folder) => arguments.CompilationOptions
        .WithSyntaxTreeOptionsProvider(configs)
        .WithAssemblyIdentityComparer(DesktopAssemblyIdentityComparer.Default)
        .WithStrongNameProvider(new DesktopStrongNameProvider(arguments.KeyFileSearchPaths))
        .WithXmlReferenceResolver(new XmlFileResolver(folder));

    private ProjectCompilation Create(ProjectDescription project)
    {
        var folder = FolderOf(project);
        var arguments = Arguments(project);
        var references = arguments.MetadataReferences
            .Select(reference => new Reference(Path.GetFullPath(reference.Reference, folder), reference.Properties))
            .ToList();
        var links = references.Where(IsProject).Select(LinkTo).ToList();

        var oldProject = oldSide?.Counterpart(project);
        var old = oldProject is null ? null : oldSide?.Bind(oldProject);
        if (old is not null && ReferenceEquals(project, oldProject) && links.SequenceEqual(old.Links))
        {
            // Neither it nor any project that it references moves.
            return old;
        }

        var configs = ReadConfigs(arguments);
        var assemblies = references.Where(reference => !IsProject(reference));
        var sources = CSharpCompilation.Create(
            arguments.CompilationName,
            old?.Sources.SyntaxTrees ?? Parse(arguments),
            assemblies.Select(assembly => inputs.Reference(assembly.Path, assembly.Properties)),
            CompilationOptions(arguments, configs, folder));
        var analyzers = AnalyzersOf(project, arguments, configs);
        return new(sources, links, LoadGenerators(analyzers, arguments)) { Analyzers = analyzers };
    }

    private bool IsProject(Reference reference) => byOutput.ContainsKey(reference.Path);

    private ProjectLink LinkTo(Reference reference) => new(Bind(byOutput[reference.Path]), reference.Properties);

    private EditorConfigs ReadConfigs(CSharpCommandLineArguments arguments)
    {
        var configs = arguments.AnalyzerConfigPaths.Where(File.Exists).Distinct().Select(inputs.Config).ToList();
        return new(AnalyzerConfigSet.Create(configs));
    }

    private IEnumerable<SyntaxTree> Parse(CSharpCommandLineArguments arguments)
    {
        var options = ParseOptions(arguments);
        var trees = Workers.Map(arguments.SourceFiles, file => inputs.Tree(file.Path, options, arguments.Encoding));
        return trees.Distinct();
    }

    private ProjectAnalyzers AnalyzersOf(
        ProjectDescription project, CSharpCommandLineArguments arguments, EditorConfigs configs)
    {
        var folder = FolderOf(project);
        var paths = arguments.AnalyzerReferences.Select(analyzer => Path.GetFullPath(analyzer.FilePath, folder));
        var texts = arguments.AdditionalFiles.Select(file => inputs.Additional(file.Path));
        return new([.. paths], new([.. texts], configs.ForGenerators), project.WarningSettings, generators);
    }

    private SourceGenerators? LoadGenerators(ProjectAnalyzers analyzers, CSharpCommandLineArguments arguments)
    {
        var found = generators.Load(analyzers.Paths);
        if (found.Count == 0)
        {
            return null;
        }

        var options = analyzers.Options;
        var driver = CSharpGeneratorDriver.Create(
            found, options.AdditionalFiles, ParseOptions(arguments), options.AnalyzerConfigOptionsProvider);
        return new(driver, generators.Failures);
    }

    private sealed record Reference(string Path, MetadataReferenceProperties Properties);
}
