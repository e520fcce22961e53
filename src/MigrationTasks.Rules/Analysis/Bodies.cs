using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

internal static class Bodies
{
    /// <summary>All that is in a file's bodies, initializers, attributes and top-level statements.</summary>
    public static IEnumerable<IOperation> AllOperations(this SemanticModel model, CancellationToken cancellation) =>
        model.SyntaxTree.GetRoot(cancellation)
            .DescendantNodesAndSelf(node => node is not (StatementSyntax or ExpressionSyntax))
            .Where(MayHoldCode)
            .Select(node => model.GetOperation(node, cancellation))
            .OfType<IOperation>()
            .Where(operation => operation.Parent is null)
            .SelectMany(body => body.DescendantsAndSelf());

    private static bool MayHoldCode(SyntaxNode node) => node is CompilationUnitSyntax or TypeDeclarationSyntax
        or BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or EqualsValueClauseSyntax or AttributeSyntax
        or ArrowExpressionClauseSyntax { Parent: BasePropertyDeclarationSyntax };
}
