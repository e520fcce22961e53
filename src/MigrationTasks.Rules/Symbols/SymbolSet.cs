using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Symbols;

/// <summary>The symbols that a recipe names, resolved once for a compilation.</summary>
internal sealed class SymbolSet(IEnumerable<ISymbol> symbols)
{
    private readonly HashSet<ISymbol> definitions =
        new(symbols.Select(SymbolExtensions.Definition), SymbolEqualityComparer.Default);

    public SymbolSet(IEnumerable<SymbolName> names, Compilation compilation)
        : this(names.SelectMany(name => name.Resolve(compilation)))
    {
    }

    public IReadOnlyCollection<ISymbol> Symbols => definitions;

    public bool IsEmpty => definitions.Count == 0;

    /// <summary>Whether it is one of them, or overrides or implements one.</summary>
    public bool Contains(ISymbol? symbol)
    {
        if (IsEmpty || symbol is null)
        {
            return false;
        }

        return symbol.Definition().WithInherited().Any(member => definitions.Contains(member.OriginalDefinition));
    }
}
