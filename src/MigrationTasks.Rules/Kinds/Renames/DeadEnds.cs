using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Finds the entries of a rename that lead nowhere, although the place that they lead to is there.</summary>
/// <remarks>Where it is not, another package may hold it, which only the projects that need it get.</remarks>
internal sealed class DeadEnds(RenameRule rule, RuleScope scope)
{
    private ApiDifference Api => scope.Api;

    public List<Finding> Find() => Api.NewAssemblies.Count == 0 ? [] : [.. Symbols(), .. Namespaces()];

    private static Finding Missing(FileLocation? place, string to, string from) => RecipeCodes.MissingSymbol.At(
        place,
        $"The new library has no '{to}' for '{from}'. "
        + "Correct the name, or set 'missingSymbols: ignore' if only some versions have it.");

    private static string[] PathOf(Wildcard space) => space.ToString().Split('.');

    private IEnumerable<Finding> Symbols() =>
        from entry in rule.Types.Concat(rule.Members)
        where IsDeadEnd(entry.Key, entry.Value)
        select Missing(entry.Value.Location, entry.Value.ToString(), entry.Key.ToString());

    private IEnumerable<Finding> Namespaces() =>
        from entry in rule.Namespaces
        where IsDeadEnd(entry.Key, entry.Value)
        select Missing(entry.Value[0].Location, entry.Value[0].ToString(), entry.Key.ToString());

    private bool IsDeadEnd(OldName from, NewName to)
    {
        var symbols = from.Symbol?.Resolve(scope.Old).Where(Api.IsOld).ToList() ?? [];
        return symbols.Count > 0 && symbols.TrueForAll(symbol => LeadsNowhere(symbol, to));
    }

    private bool IsDeadEnd(Wildcard from, IReadOnlyList<Wildcard> targets)
    {
        if (!from.IsLiteral || targets.Count == 0 || targets.Any(target => scope.New.Find(PathOf(target)) is not null))
        {
            return false;
        }

        if (scope.Old.Find(PathOf(from)) is not INamespaceSymbol old || !Api.IsOld(old))
        {
            return false;
        }

        // Only a project that uses the old namespace is sure to get the package with the new one.
        return Api.Successor(old) is null
            && scope.Old.SyntaxTrees.Any(tree => scope.Context.Imports.UsedTypes(tree, old).Count > 0);
    }

    private bool LeadsNowhere(ISymbol symbol, NewName target)
    {
        if (symbol is INamedTypeSymbol type)
        {
            return Api.TypeRenames.Of(type) is null && Homes(type, target).Any(HasNewTypes);
        }

        return Api.MemberRenames.Of(symbol) is null && Api.IsNew(Api.Successor(symbol.ContainingType));
    }

    /// <summary>The paths of the namespaces or types that should hold the new type.</summary>
    private IEnumerable<IReadOnlyList<string>> Homes(INamedTypeSymbol type, NewName target)
    {
        if (target.Path.Count > 0)
        {
            return [target.Path];
        }

        var oldHome = type.ContainingSymbol.FullName().Split('.');
        return rule.Table.Destinations(type.ContainingNamespace.FullName()).Append(oldHome);
    }

    private bool HasNewTypes(IReadOnlyList<string> path) =>
        scope.New.Find(path)?.GetTypeMembers().Any(Api.IsNew) == true;
}
