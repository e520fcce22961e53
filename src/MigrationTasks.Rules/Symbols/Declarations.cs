using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Symbols;

/// <summary>Where a symbol is declared.</summary>
internal static class Declarations
{
    /// <summary>Null for a symbol of a compiled assembly. Of a partial method, the part with the body.</summary>
    public static SyntaxNode? Declaration(this ISymbol symbol)
    {
        var implemented = (symbol as IMethodSymbol)?.PartialImplementationPart ?? symbol;
        return implemented.Definition().DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
    }

    /// <summary>Whether .NET itself declares it.</summary>
    public static bool IsOfPlatform(this ISymbol symbol)
    {
        var space = symbol.ContainingNamespace;
        while (space?.ContainingNamespace is { IsGlobalNamespace: false } outer)
        {
            space = outer;
        }

        return space?.Name == nameof(System) && symbol.DeclaringSyntaxReferences.IsEmpty;
    }

    public static bool IsOfPrimaryConstructor(this IParameterSymbol parameter) =>
        parameter.Declaration()?.Parent?.Parent is TypeDeclarationSyntax;

    /// <summary>The parameter as its method's body sees it, which is another symbol in a partial method.</summary>
    public static IParameterSymbol InImplementation(this IParameterSymbol parameter) =>
        (parameter.ContainingSymbol as IMethodSymbol)?.PartialImplementationPart?.Parameters[parameter.Ordinal]
        ?? parameter;

    /// <summary>
    /// Whether they are the same, or override or implement the same member. Each project and target framework has its
    /// own symbols, so this compares where they are declared.
    /// </summary>
    public static bool SharesDeclarationWith(this ISymbol symbol, ISymbol other) =>
        symbol.Is(other) || Identities(symbol).Intersect(Identities(other)).Any();

    /// <summary>The places of a member and of all that it overrides or implements; the same in every project.</summary>
    public static IEnumerable<SymbolIdentity> Identities(this ISymbol symbol) =>
        symbol.Definition().WithInherited().Select(SymbolIdentity.Of);

    /// <summary>Those of its identities that the solution's own source declares.</summary>
    public static IEnumerable<SymbolIdentity> SourceIdentities(this ISymbol symbol) =>
        symbol.Definition().WithInherited().Where(IsInSource).Select(SymbolIdentity.Of);

    public static bool IsInSource(this ISymbol symbol) => symbol.Locations is [{ IsInSource: true }, ..];

    public static bool References(this Compilation project, string? assembly) =>
        project.ReferencedAssemblyNames.Any(referenced => referenced.Name == assembly);
}

/// <summary>A file and a position or, for a symbol of a compiled assembly, a full name.</summary>
internal readonly record struct SymbolIdentity(string Name, int Position)
{
    public static SymbolIdentity Of(ISymbol symbol) => symbol.Locations is [{ SourceTree: { } file } place, ..]
        ? new(file.FilePath, place.SourceSpan.Start)
        : new(symbol.FullName(), Position: -1);
}
