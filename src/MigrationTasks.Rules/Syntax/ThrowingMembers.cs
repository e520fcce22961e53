using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Syntax;

internal static class ThrowingMembers
{
    /// <summary>The new exception of a method that does nothing but throw it.</summary>
    public static ExpressionSyntax? Thrown(SyntaxNode member) => (member switch
    {
        MethodDeclarationSyntax { ExpressionBody.Expression: ThrowExpressionSyntax thrown } => thrown.Expression,
        MethodDeclarationSyntax { Body.Statements: [ThrowStatementSyntax thrown] } => thrown.Expression,
        _ => null,
    }) as ObjectCreationExpressionSyntax;
}
