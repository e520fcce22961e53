using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>The members and parameters that went from <c>T</c> to <c>T?</c>, with those that override or implement them.</summary>
internal sealed class WidenedApi(ApiDifference api)
{
    private readonly ConcurrentDictionary<ISymbol, bool> answers = new(SymbolEqualityComparer.Default);

    public bool Contains(ISymbol? symbol) => symbol?.ValueType() is { IsValueType: true, SpecialType: not SpecialType.System_Void } && answers.GetOrAdd(symbol, Find);

    /// <summary>A number may have grown as well, from <c>int</c> to <c>long?</c>.</summary>
    private static bool IsWidened(ITypeSymbol? before, ITypeSymbol? after) => after.NullableUnderlyingType() is { } underlying
        && (before?.FullName() == underlying.FullName() || (TypeFacts.IsNumber(before) && TypeFacts.IsNumber(underlying)));

    private bool Find(ISymbol symbol)
    {
        var declarations = symbol is IParameterSymbol parameter
            ? parameter.ContainingSymbol.OriginalDefinition.WithInherited().Select(member => (ISymbol?)member.Parameters().ElementAtOrDefault(parameter.Ordinal))
            : symbol.OriginalDefinition.WithInherited();
        return declarations.Any(declared => api.IsOld(declared) && IsWidened(declared!.OriginalDefinition.ValueType(), api.Successor(declared)?.ValueType()));
    }
}
