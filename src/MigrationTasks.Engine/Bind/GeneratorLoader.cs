using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// Loads source generators as the compiler does: each folder apart, sharing only Roslyn and the runtime with the host.
/// </summary>
internal sealed class GeneratorLoader : IAnalyzerAssemblyLoader
{
    private readonly ConcurrentDictionary<string, FolderContext> folders = new();
    private readonly ConcurrentDictionary<string, AnalyzerFileReference> analyzers = new();
    private readonly ConcurrentDictionary<string, string> dependencies = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, Lazy<IReadOnlyList<ISourceGenerator>>> generators = new();

    /// <summary>The generators that failed to load or to run, each with the cause.</summary>
    public ConcurrentBag<string> Failures { get; } = [];

    public IReadOnlyList<ISourceGenerator> Load(IReadOnlyList<string> analyzerPaths)
    {
        foreach (var path in analyzerPaths)
        {
            AddDependencyLocation(path);
        }

        return [.. analyzerPaths.Distinct().SelectMany(GeneratorsIn)];
    }

    /// <summary>The analyzers of an assembly that <see cref="Load"/> was given.</summary>
    public IEnumerable<DiagnosticAnalyzer> Analyzers(string path) =>
        analyzers.GetOrAdd(path, _ => new(path, this)).GetAnalyzers(LanguageNames.CSharp);

    public void AddDependencyLocation(string fullPath) =>
        dependencies[Path.GetFileNameWithoutExtension(fullPath)] = fullPath;

    public Assembly LoadFromPath(string fullPath) =>
        folders.GetOrAdd(Path.GetDirectoryName(fullPath)!, folder => new(folder, this)).LoadFromAssemblyPath(fullPath);

    private IReadOnlyList<ISourceGenerator> GeneratorsIn(string path) =>
        generators.GetOrAdd(path, _ => new(() => Find(path))).Value;

    private IReadOnlyList<ISourceGenerator> Find(string path)
    {
        var reference = new AnalyzerFileReference(path, this);
        reference.AnalyzerLoadFailed += (_, failure) => Failures.Add($"{path}: {failure.Message} {failure.ErrorCode}");
        return reference.GetGenerators(LanguageNames.CSharp);
    }

    private sealed class FolderContext(string folder, GeneratorLoader loader) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name)
        {
            if (name.Name is not { } simple || IsSharedWithHost(simple))
            {
                return null;
            }

            var beside = Path.Combine(folder, simple + ".dll");
            if (File.Exists(beside))
            {
                return LoadFromAssemblyPath(beside);
            }

            var elsewhere = loader.dependencies.GetValueOrDefault(simple);
            return File.Exists(elsewhere) ? loader.LoadFromPath(elsewhere) : null;
        }

        private static bool IsSharedWithHost(string name)
        {
            var runtimeFolder = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
            return name is "Microsoft.CodeAnalysis" or "Microsoft.CodeAnalysis.CSharp"
                || File.Exists(Path.Combine(runtimeFolder, name + ".dll"));
        }
    }
}
