using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Follows locals and private fields, whose every use is in the file at hand.</summary>
internal static class Variables
{
    public static VariableDeclaratorSyntax? Declarator(ISymbol? variable) => variable?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as VariableDeclaratorSyntax;

    public static IReadOnlyList<IOperation> References(ISymbol variable, SemanticModel model) =>
    [
        .. model.SyntaxTree.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == variable.Name && variable.Is(model.GetSymbolInfo(name).Symbol))
            .Select(name => model.GetOperation((name.Parent as MemberAccessExpressionSyntax)?.Name == name ? name.Parent! : name)).OfType<IOperation>(),
    ];

    public static bool IsInScope(string name, SyntaxNode site, SemanticModel model) =>
        model.LookupSymbols(site.SpanStart, name: name).Any(symbol => symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol);

    /// <summary>The value of a variable that is set where it is declared, and never again.</summary>
    public static IOperation? OnlyValue(ISymbol? variable, SemanticModel model) =>
        Declarator(variable)?.Initializer is { } initializer && initializer.SyntaxTree == model.SyntaxTree && !References(variable!, model).Any(use => use.IsWritten())
            ? model.GetOperation(initializer.Value)?.AsWritten()
            : null;
}
