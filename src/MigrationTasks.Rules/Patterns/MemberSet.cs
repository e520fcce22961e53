using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>The properties that a rule selects in one compilation.</summary>
internal sealed class MemberSet(MemberRule rule, ApiDifference api)
{
    private readonly ConcurrentDictionary<ISymbol, bool> selected = new(SymbolEqualityComparer.Default);

    public bool Contains(ISymbol? symbol) => symbol is IPropertySymbol property
        && api.IsOld(property)
        && selected.GetOrAdd(property, _ => rule.Selects(property) && !IsRemoved(property));

    public bool Contains(IOperation? operation) =>
        operation is IPropertyReferenceOperation reference && Contains(reference.Property);

    /// <summary>The property of the type that a library's parameter of the same name sets.</summary>
    public IPropertySymbol? SetBy(IParameterSymbol? parameter, ITypeSymbol? owner)
    {
        if (parameter is null || owner is null || !api.IsOld(parameter))
        {
            return null;
        }

        return owner.WithBases()
            .SelectMany(type => type.GetMembers().OfType<IPropertySymbol>())
            .Where(property => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault(Contains);
    }

    /// <summary>A type that moved keeps its members; one that is gone from its type is for another rule.</summary>
    private bool IsRemoved(IPropertySymbol property) =>
        api.Successor(property) is null && api.Successor(property.ContainingType) is not null;
}
