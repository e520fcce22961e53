using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Values;

/// <summary>The members and parameters that went from <c>T</c> to <c>T?</c>, with those that override or implement them.</summary>
internal sealed class WidenedApi(ApiDifference api)
{
    private readonly ConcurrentDictionary<ISymbol, bool> answers = new(SymbolEqualityComparer.Default);

    public bool Contains(ISymbol? symbol) => symbol?.ValueType() is { IsValueType: true, SpecialType: not SpecialType.System_Void } && answers.GetOrAdd(symbol, Find);

    public static bool IsWidened(ISymbol before, ISymbol? after) =>
        after?.ValueType().NullableUnderlyingType() is { } underlying && before.ValueType()?.FullName() == underlying.FullName();

    private bool Find(ISymbol symbol)
    {
        var declarations = symbol is IParameterSymbol parameter
            ? parameter.ContainingSymbol.OriginalDefinition.WithInherited().Select(member => (ISymbol?)member.Parameters().ElementAtOrDefault(parameter.Ordinal))
            : symbol.OriginalDefinition.WithInherited();
        return declarations.Any(declared => api.IsOld(declared) && IsWidened(declared!.OriginalDefinition, api.Successor(declared)));
    }
}
