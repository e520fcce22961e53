using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Rules.Symbols;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>The questions that package rules ask about a project's source.</summary>
internal sealed class CodeUsage(ILibraryUsage usage)
{
    private readonly Dictionary<RestoredProject, string[]> sources = [];

    /// <summary>What the code uses of a package's assemblies.</summary>
    public IEnumerable<UsedSymbol> Of(RestoredProject project, LockFileTargetLibrary package)
    {
        var assemblies = PackageGraph.AssemblyNames(package).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return usage.Of(project.Description).Where(symbol => assemblies.Contains(symbol.Assembly));
    }

    /// <summary>The full name of a used type or member that matches; null if there is none.</summary>
    public string? First(RestoredProject project, IReadOnlyList<Wildcard> names)
    {
        // Binding a project costs far more than reading it, and most never spell the name.
        if (!names.Any(name => Spells(project, LastWord(name))))
        {
            return null;
        }

        return usage.Of(project.Description)
            .Select(symbol => symbol.FullName)
            .Order(StringComparer.Ordinal)
            .FirstOrDefault(used => names.Any(name => name.Matches(used)));
    }

    /// <summary>What every use of the name spells. That of an attribute may leave out the suffix.</summary>
    private static string LastWord(Wildcard name)
    {
        var word = name.ToString().Split(['.', '*'], StringSplitOptions.RemoveEmptyEntries).LastOrDefault("");
        return word.EndsWith(nameof(Attribute), StringComparison.Ordinal) ? word[..^nameof(Attribute).Length] : word;
    }

    private bool Spells(RestoredProject project, string word) =>
        sources.GetOrAdd(project, ReadSources).Any(text => text.Contains(word, StringComparison.Ordinal));

    private static string[] ReadSources(RestoredProject project) =>
    [
        .. from argument in project.Description.CompilerArguments
           let name = argument.Trim('"')
           where name.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)
           let path = Path.GetFullPath(name, Path.GetDirectoryName(project.Path)!)
           where File.Exists(path)
           select File.ReadAllText(path),
    ];
}
