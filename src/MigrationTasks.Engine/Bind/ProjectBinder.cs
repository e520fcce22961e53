using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Bind;

/// <summary>Turns the compiler arguments of one side, old or new, into compilations. Project references stay in memory.</summary>
internal sealed class ProjectBinder
{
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
    public ProjectBinder(SolutionDescription solution, CompilerInputs inputs, GeneratorLoader generators, ProjectBinder? oldSide = null)
    {
        (Solution, this.inputs, this.generators, this.oldSide) = (solution, inputs, generators, oldSide);

        // A project that does not move still names the old outputs of those that do.
        foreach (var project in solution.Projects)
        {
            foreach (var output in project.OutputAssemblies.Concat(oldSide?.Counterpart(project).OutputAssemblies ?? []))
            {
                byOutput[Path.GetFullPath(output)] = project;
            }
        }
    }

    public SolutionDescription Solution { get; }

    public ProjectDescription Counterpart(ProjectDescription other) =>
        Solution.Projects.First(project => project.Path == other.Path && project.TargetFramework == other.TargetFramework);

    public ProjectCompilation Bind(ProjectDescription project)
    {
        lock (bound)
        {
            return bound.TryGetValue(project, out var compilation) ? compilation : bound[project] = Create(project);
        }
    }

    /// <summary>The physical paths of the project's source, without reading it.</summary>
    public IEnumerable<string> SourcePaths(ProjectDescription project) => Arguments(project).SourceFiles.Select(file => inputs.Physical(file.Path));

    public static CSharpCommandLineArguments Arguments(ProjectDescription project) =>
        CSharpCommandLineParser.Default.Parse(project.CompilerArguments, Path.GetDirectoryName(project.Path), sdkDirectory: null);

    private ProjectCompilation Create(ProjectDescription project)
    {
        var folder = Path.GetDirectoryName(project.Path)!;
        var arguments = Arguments(project);
        var references = arguments.MetadataReferences.Select(reference => (Path: Path.GetFullPath(reference.Reference, folder), reference.Properties))
            .ToLookup(reference => byOutput.ContainsKey(reference.Path));
        List<ProjectLink> links = [.. references[true].Select(reference => new ProjectLink(Bind(byOutput[reference.Path]), reference.Properties))];
        var old = oldSide?.Bind(oldSide.Counterpart(project));
        if (old is not null && ReferenceEquals(project, oldSide!.Counterpart(project)) && links.SequenceEqual(old.Links))
        {
            return old;
        }

        var configs = new EditorConfigs(AnalyzerConfigSet.Create(arguments.AnalyzerConfigPaths.Where(File.Exists).Distinct().Select(inputs.Config).ToList()));

        // Parsed comments let the rules follow cref, and let the compiler say which usings are unneeded.
        var parsing = arguments.ParseOptions.DocumentationMode == DocumentationMode.None
            ? arguments.ParseOptions.WithDocumentationMode(DocumentationMode.Parse)
            : arguments.ParseOptions;
        var sources = CSharpCompilation.Create(
            arguments.CompilationName,
            old?.Sources.SyntaxTrees ?? Parse(arguments, parsing),
            references[false].Select(reference => inputs.Reference(reference.Path, reference.Properties)),
            arguments.CompilationOptions
                .WithSyntaxTreeOptionsProvider(configs)
                .WithAssemblyIdentityComparer(DesktopAssemblyIdentityComparer.Default)
                .WithStrongNameProvider(new DesktopStrongNameProvider(arguments.KeyFileSearchPaths))
                .WithXmlReferenceResolver(new XmlFileResolver(folder)));
        var found = generators.Load([.. arguments.AnalyzerReferences.Select(analyzer => Path.GetFullPath(analyzer.FilePath, folder))]);
        var driver = CSharpGeneratorDriver.Create(found, arguments.AdditionalFiles.Select(file => inputs.Additional(file.Path)), parsing, configs.ForGenerators);
        return new(sources, links, found.Count == 0 ? null : new(driver, generators.Failures));
    }

    private IEnumerable<SyntaxTree> Parse(CSharpCommandLineArguments arguments, CSharpParseOptions parsing) =>
        Workers.Map(arguments.SourceFiles, file => inputs.Tree(file.Path, parsing, arguments.Encoding)).Distinct();
}
