using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Engine.Verify;

/// <summary>
/// The compiler gives an error type to what it cannot bind, and then reports nothing about code that uses it.
/// </summary>
internal static class UnknownTypes
{
    public static bool AreUsedBy(SyntaxNode node, SemanticModel model) => node switch
    {
        ExpressionSyntax or ConstructorInitializerSyntax => AreUsedByValue(node, model),
        ReturnStatementSyntax => AreInSignature(model.GetEnclosingSymbol(node.SpanStart)),
        MemberDeclarationSyntax => AreInDeclaration(model.GetDeclaredSymbol(node)),
        _ => false,
    };

    private static bool AreUsedByValue(SyntaxNode node, SemanticModel model)
    {
        var types = model.GetTypeInfo(node);
        var symbols = model.GetSymbolInfo(node);
        return AreIn(types.Type)
            || AreIn(types.ConvertedType)
            || symbols.CandidateSymbols.Prepend(symbols.Symbol).Any(AreInSignature);
    }

    private static bool AreInDeclaration(ISymbol? symbol) =>
        AreInSignature(symbol) || AreIn(symbol as ITypeSymbol ?? symbol?.ContainingType);

    private static bool AreInSignature(ISymbol? symbol) => symbol switch
    {
        IMethodSymbol method => AreIn(method.ReturnType) || method.Parameters.Any(parameter => AreIn(parameter.Type)),
        IPropertySymbol property => AreIn(property.Type) || property.Parameters.Any(key => AreIn(key.Type)),
        _ => false,
    };

    private static bool AreIn(ITypeSymbol? type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            if (AreInName(current) || current.AllInterfaces.Any(AreInName))
            {
                return true;
            }
        }

        return false;
    }

    private static bool AreInName(ITypeSymbol type) => type switch
    {
        IErrorTypeSymbol => true,
        IArrayTypeSymbol array => AreInName(array.ElementType),
        INamedTypeSymbol named => named.TypeArguments.Any(AreInName),
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.Any(bound => bound is IErrorTypeSymbol),
        _ => false,
    };
}
