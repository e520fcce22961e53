using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>Reads symbols of different kinds alike.</summary>
internal static class SymbolExtensions
{
    public static bool Is(this ISymbol? symbol, ISymbol? other) =>
        symbol is not null && SymbolEqualityComparer.Default.Equals(symbol, other);

    /// <summary>Dotted, without type arguments or parameters; the same in both compilations.</summary>
    public static string FullName(this ISymbol symbol) =>
        symbol.ContainingSymbol is null or IModuleSymbol or INamespaceSymbol { IsGlobalNamespace: true }
            ? symbol.Name
            : $"{symbol.ContainingSymbol.FullName()}.{symbol.Name}";

    /// <summary>The declaration behind a constructed generic or a reduced extension method.</summary>
    public static ISymbol Definition(this ISymbol symbol) =>
        ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;

    public static bool IsPublic(this ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    /// <summary>Whether both are called, or neither is.</summary>
    public static bool IsUsedLike(this ISymbol member, ISymbol other) =>
        (member is IMethodSymbol) == (other is IMethodSymbol);

    public static int Arity(this ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type => type.Arity,
        IMethodSymbol method => method.Arity,
        _ => 0,
    };

    public static IReadOnlyList<IParameterSymbol> Parameters(this ISymbol symbol) => symbol switch
    {
        IMethodSymbol method => method.Parameters,
        IPropertySymbol property => property.Parameters,
        _ => Array.Empty<IParameterSymbol>(),
    };

    /// <summary>The type of the value that the symbol holds or returns.</summary>
    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        IPropertySymbol property => property.Type,
        IFieldSymbol field => field.Type,
        IMethodSymbol method => method.ReturnType,
        IEventSymbol @event => @event.Type,
        ILocalSymbol local => local.Type,
        IParameterSymbol parameter => parameter.Type,
        _ => null,
    };

    /// <summary>Every type in the namespace or type, at any depth.</summary>
    public static IEnumerable<INamedTypeSymbol> AllTypes(this INamespaceOrTypeSymbol container)
    {
        var own = container.GetTypeMembers();
        var inner = container is INamespaceSymbol space ? space.GetNamespaceMembers().SelectMany(AllTypes) : [];
        return own.Concat(own.SelectMany(AllTypes)).Concat(inner);
    }

    /// <summary>An attribute that describes nulls. By name, as older frameworks have a copy in each assembly.</summary>
    public static AttributeData? NullAttribute(this ISymbol? symbol, string name)
    {
        var fullName = $"System.Diagnostics.CodeAnalysis.{name}Attribute";
        return symbol?.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.FullName() == fullName);
    }
}
