using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Context;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>An assembly that is built against the old library.</summary>
/// <param name="Path">Its file.</param>
/// <param name="Package">Null for one that the project references by its path.</param>
/// <param name="OldAssembly">The name of the old assembly that it references.</param>
internal sealed record OldAssemblyUser(string Path, LockFileTargetLibrary? Package, string OldAssembly);

/// <summary>Finds compiled code that is built against the old library but declares no dependency on it.</summary>
internal sealed class OldAssemblyUsers(Resolution resolution)
{
    private const string ReferenceSwitch = "/reference:";
    private readonly Dictionary<string, AssemblyFacts?> known = new(PhysicalPath.Comparer);

    public IEnumerable<OldAssemblyUser> In(RestoredProject project)
    {
        var byIsOld = project.Graph.Packages.ToLookup(resolution.Rules.Upgrades);
        var oldVersions = byIsOld[true]
            .SelectMany(project.Graph.Assemblies)
            .Select(Read)
            .OfType<AssemblyFacts>()
            .ToLookup(assembly => assembly.Identity.Name, assembly => assembly.Identity.Version);
        if (oldVersions.Count == 0)
        {
            return [];
        }

        var packaged = from package in byIsOld[false]
                       from path in project.Graph.Assemblies(package)
                       select AsUser(path, package, oldVersions);
        var plain = PlainReferences(project).Select(path => AsUser(path, package: null, oldVersions));
        return packaged.Concat(plain).OfType<OldAssemblyUser>();
    }

    private OldAssemblyUser? AsUser(string path, LockFileTargetLibrary? package, ILookup<string, Version> oldVersions)
    {
        var old = Read(path)?.References.FirstOrDefault(IsOld);
        return old is null ? null : new(path, package, old.Name);

        bool IsOld(AssemblyVersion reference) => oldVersions[reference.Name].Any(last => reference.Version <= last);
    }

    /// <summary>The referenced assemblies that come from no package, framework or project.</summary>
    private IEnumerable<string> PlainReferences(RestoredProject project)
    {
        var packFolders = project.Graph.PackageFolders
            .Append(project.Evaluation.Property("NetCoreTargetingPackRoot"))
            .Where(folder => folder.Length > 0)
            .ToList();
        var outputs = resolution.Solution.Projects
            .SelectMany(other => other.OutputAssemblies)
            .ToHashSet(PhysicalPath.Comparer);
        return from argument in project.Description.CompilerArguments
               where argument.StartsWith(ReferenceSwitch, StringComparison.Ordinal)
               let written = WithoutAlias(argument[ReferenceSwitch.Length..]).Trim('"')
               let path = Path.GetFullPath(written, Path.GetDirectoryName(project.Path)!)
               where !outputs.Contains(path)
               where !packFolders.Exists(folder => path.StartsWith(folder, StringComparison.Ordinal))
               select path;
    }

    private static string WithoutAlias(string reference) =>
        reference.Split('=', 2) is [var alias, var path] && alias.All(char.IsLetterOrDigit) ? path : reference;

    private AssemblyFacts? Read(string path) => known.GetOrAdd(path, AssemblyFacts.Read);
}
