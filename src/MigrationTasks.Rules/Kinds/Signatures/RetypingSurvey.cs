using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

using System.Collections.Concurrent;
/// <summary>
/// Finds the code that each family of classes reaches in the solution. Projects that move between the same builds of
/// the library share one search, which runs only if some code turns out to name or pass one of the classes.
/// </summary>
/// <param name="namespaces">Where the classes are.</param>
/// <param name="naming">The name of a class's interface.</param>
/// <param name="solution">The source of every project.</param>
internal sealed class RetypingSurvey(IReadOnlyList<SymbolName> namespaces, Wildcard naming, SolutionIndex solution)
{
    private readonly ConcurrentDictionary<(string Builds, string Family), Lazy<RetypedCode>> searches = new();

    public List<RetypedFamily> FamiliesIn(RuleContext project)
    {
        var api = project.Api;
        var types = namespaces.SelectMany(name => name.Resolve(project.Old))
            .OfType<INamespaceSymbol>()
            .SelectMany(space => space.GetTypeMembers())
            .Where(type => type.IsPublic() && api.IsOld(type))
            .ToList();
        var builds = $"{BuildsOf(types)} to {BuildsOf(types.Select(api.Successor))}";

        var families = new List<RetypedFamily>();
        foreach (var classes in ClassFamily.Of(types, naming, api))
        {
            var search = new Lazy<RetypedCode>(() => Search(classes, new(classes, types, api)));
            var family = $"{classes.Root.FullName()}`{classes.Root.Arity}";
            families.Add(new(classes, searches.GetOrAdd((builds, family), search)));
        }

        return families;
    }

    private static string BuildsOf(IEnumerable<ISymbol?> types)
    {
        var builds = types.Select(type => type?.ContainingAssembly)
            .Distinct(SymbolEqualityComparer.Default)
            .OfType<IAssemblySymbol>()
            .Select(BuildOf);
        return string.Join(";", builds.OrderBy(build => build, StringComparer.Ordinal));
    }

    /// <summary>An assembly's version does not tell: many releases and target frameworks may share one.</summary>
    private static string BuildOf(IAssemblySymbol assembly) =>
        $"{assembly.Identity} {assembly.GetMetadata()?.GetModules()[0].GetModuleVersionId()}";

    private RetypedCode Search(ClassFamily classes, RetypedMembers members) =>
        new RetypedCodeSearch(classes, members, solution.Seeing(classes.Root)).Run();
}
