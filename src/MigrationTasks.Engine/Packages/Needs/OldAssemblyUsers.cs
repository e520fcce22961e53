using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Context;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>Finds compiled code that is built against the old library but declares no dependency on it.</summary>
internal sealed class OldAssemblyUsers(Resolution resolution)
{
    private const string ReferenceSwitch = "/reference:";
    private readonly Dictionary<string, AssemblyFacts?> known = new(PhysicalPath.Comparer);

    /// <summary>Each such assembly, with its package if it has one, and the old assembly that it references.</summary>
    public IEnumerable<(string Path, LockFileTargetLibrary? Package, string OldAssembly)> In(RestoredProject project)
    {
        var graph = project.Graph;
        var isOld = graph.Packages.ToLookup(resolution.Rules.Upgrades);
        var old = isOld[true].SelectMany(graph.Assemblies).Select(Read).OfType<AssemblyFacts>().ToLookup(assembly => assembly.Name, assembly => assembly.Version);
        var packaged = isOld[false].SelectMany(graph.Assemblies, (package, path) => (Path: path, Package: (LockFileTargetLibrary?)package));
        return old.Count == 0 ? [] :
            from candidate in packaged.Concat(PlainReferences(project).Select(path => (Path: path, Package: (LockFileTargetLibrary?)null)))
            let used = Read(candidate.Path)?.References.FirstOrDefault(reference => old[reference.Name].Any(version => reference.Version <= version)).Name
            where used is not null
            select (candidate.Path, candidate.Package, used);
    }

    private IEnumerable<string> PlainReferences(RestoredProject project)
    {
        string[] elsewhere = [.. project.Graph.PackageFolders.Append(project.Evaluation.Property("NetCoreTargetingPackRoot")).Where(folder => folder.Length > 0)];
        var outputs = resolution.Solution.Projects.SelectMany(other => other.OutputAssemblies).ToHashSet(PhysicalPath.Comparer);
        return from argument in project.Description.CompilerArguments
               where argument.StartsWith(ReferenceSwitch, StringComparison.Ordinal)
               let path = Path.GetFullPath(WithoutAlias(argument[ReferenceSwitch.Length..]).Trim('"'), Path.GetDirectoryName(project.Path)!)
               where !outputs.Contains(path) && !elsewhere.Any(folder => path.StartsWith(folder, StringComparison.Ordinal))
               select path;
    }

    private static string WithoutAlias(string reference) => reference.Split('=', 2) is [var alias, var path] && alias.All(char.IsLetterOrDigit) ? path : reference;

    private AssemblyFacts? Read(string path) => known.TryGetValue(path, out var facts) ? facts : known[path] = AssemblyFacts.Read(path);

    private sealed record AssemblyFacts(string Name, Version Version, IReadOnlyList<(string Name, Version Version)> References)
    {
        public static AssemblyFacts? Read(string path)
        {
            try
            {
                using var image = new PEReader(File.OpenRead(path));
                if (!image.HasMetadata || image.GetMetadataReader() is not { IsAssembly: true } reader)
                {
                    return null;
                }

                var references = reader.AssemblyReferences.Select(reader.GetAssemblyReference)
                    .Select(reference => (reader.GetString(reference.Name), reference.Version));
                return new(reader.GetString(reader.GetAssemblyDefinition().Name), reader.GetAssemblyDefinition().Version, [.. references]);
            }
            catch (Exception exception) when (exception is BadImageFormatException || FileError.Is(exception))
            {
                // The compiler says what is wrong with it.
                return null;
            }
        }
    }
}
