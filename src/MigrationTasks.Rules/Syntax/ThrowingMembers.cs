using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Syntax;

/// <summary>Tells the methods that a fake has only because its interface asks for them.</summary>
internal static class ThrowingMembers
{
    /// <summary>The new exception of a method that does nothing but throw it.</summary>
    public static ObjectCreationExpressionSyntax? Thrown(SyntaxNode member)
    {
        var exception = member switch
        {
            MethodDeclarationSyntax { ExpressionBody.Expression: ThrowExpressionSyntax thrown } => thrown.Expression,
            MethodDeclarationSyntax { Body.Statements: [ThrowStatementSyntax thrown] } => thrown.Expression,
            _ => null,
        };
        return exception as ObjectCreationExpressionSyntax;
    }
}
