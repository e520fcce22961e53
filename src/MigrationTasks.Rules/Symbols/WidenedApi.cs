using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

using System.Collections.Concurrent;

/// <summary>
/// The members and parameters that went from <c>T</c> to <c>T?</c>, with those that override or implement them.
/// </summary>
internal sealed class WidenedApi(ApiDifference api)
{
    private readonly ConcurrentDictionary<ISymbol, bool> answers = new(SymbolEqualityComparer.Default);

    public bool Contains(ISymbol? symbol) =>
        symbol?.ValueType() is { IsValueType: true, SpecialType: not SpecialType.System_Void }
        && answers.GetOrAdd(symbol, Find);

    /// <summary>The symbol, then its counterpart in each member that is overridden or implemented.</summary>
    private static IEnumerable<ISymbol> WithCounterparts(ISymbol symbol)
    {
        if (symbol is not IParameterSymbol parameter)
        {
            return symbol.OriginalDefinition.WithInherited();
        }

        return parameter.ContainingSymbol.OriginalDefinition.WithInherited()
            .Select(member => member.Parameters().ElementAtOrDefault(parameter.Ordinal))
            .OfType<ISymbol>();
    }

    private bool Find(ISymbol symbol) => WithCounterparts(symbol).Any(IsWidened);

    private bool IsWidened(ISymbol declared)
    {
        if (!api.IsOld(declared) || api.Successor(declared)?.ValueType().NullableUnderlyingType() is not { } after)
        {
            return false;
        }

        // A number may have grown as well, from int to long?.
        var before = declared.OriginalDefinition.ValueType();
        return before?.FullName() == after.FullName() || (before.IsNumber() && after.IsNumber());
    }
}
