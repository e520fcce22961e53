using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Finds the entries of a rename that lead nowhere, although the place where they should lead is there.</summary>
internal sealed class DeadEnds(RenameRule rule, RuleScope scope)
{
    public IEnumerable<Finding> Find() => scope.Api.NewAssemblies.Count == 0 ? [] : Symbols().Concat(Namespaces());

    private static Finding Missing(FileLocation? place, object to, object from) => RecipeCodes.MissingSymbol.At(
        place, $"The new library has no '{to}' for '{from}'. Correct the name, or set 'missingSymbols: ignore' if only some versions have it.");

    private IEnumerable<Finding> Symbols() =>
        from entry in rule.Types.Concat(rule.Members)
        let symbols = entry.Key.Symbol?.Resolve(scope.Old).Where(scope.Api.IsOld).ToList()
        where symbols is [_, ..] && symbols.TrueForAll(symbol => LeadsNowhere(symbol, entry.Value))
        select Missing(entry.Value.Location, entry.Value, entry.Key);

    // Another package may hold the target, and only projects that use the old namespace get that package.
    private IEnumerable<Finding> Namespaces() =>
        from entry in rule.Namespaces
        where entry.Key.IsLiteral && entry.Value.Count > 0 && entry.Value.All(target => scope.New.Find(target.ToString().Split('.')) is null)
        let old = scope.Old.Find(entry.Key.ToString().Split('.')) as INamespaceSymbol
        where scope.Api.IsOld(old) && scope.Api.Successor(old) is null && scope.Old.SyntaxTrees.Any(tree => scope.Context.Imports.UsedTypes(tree, old).Count > 0)
        select Missing(entry.Value[0].Location, entry.Value[0], entry.Key);

    // The same goes for a type.
    private bool LeadsNowhere(ISymbol symbol, NewName target) => symbol is INamedTypeSymbol type
        ? scope.Api.TypeRenames.Of(type) is null && (target.Path.Count > 0
            ? HasNewTypes(target.Path)
            : rule.Table.Destinations(type.ContainingNamespace.FullName()).Append(type.ContainingSymbol.FullName().Split('.')).Any(HasNewTypes))
        : scope.Api.MemberRenames.Of(symbol) is null && scope.Api.IsNew(scope.Api.Successor(symbol.ContainingType));

    private bool HasNewTypes(IReadOnlyList<string> path) => scope.New.Find(path)?.GetTypeMembers().Any(scope.Api.IsNew) == true;
}
