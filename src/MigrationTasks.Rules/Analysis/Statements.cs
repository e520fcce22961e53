using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The statement and the function that an expression stands in.</summary>
internal static class Statements
{
    public static bool IsStatement(this IOperation operation) =>
        operation is { IsImplicit: false, Syntax: StatementSyntax };

    /// <summary>The innermost statement as it is written; none for an expression body or an initializer.</summary>
    public static IOperation? Statement(this IOperation operation)
    {
        var statement = operation.Ancestors().FirstOrDefault(IsStatement);
        return statement is IBlockOperation or ILocalFunctionOperation ? null : statement;
    }

    public static IOperation? LastStatement(this IOperation statement) =>
        statement is IBlockOperation block ? block.Operations.LastOrDefault() : statement;

    /// <summary>Whether it ends in a return, a throw or a jump.</summary>
    public static bool Leaves(this IOperation statement) => statement.LastStatement()
        is IReturnOperation { Kind: not OperationKind.YieldReturn } or IThrowOperation or IBranchOperation;

    public static bool IsAfter(this IOperation operation, IOperation other) =>
        operation.Syntax.SpanStart >= other.Syntax.Span.End;

    /// <summary>What follows it in its block or its case, in order.</summary>
    public static IEnumerable<IOperation> LaterSiblings(this IOperation statement) =>
        statement.Parent?.ChildOperations.SkipWhile(sibling => sibling != statement).Skip(1) ?? [];

    /// <summary>What precedes it in its parent, in order.</summary>
    public static IEnumerable<IOperation> EarlierSiblings(this IOperation operation) =>
        operation.Parent?.ChildOperations.TakeWhile(sibling => sibling != operation) ?? [];

    public static bool IsFunction(this IOperation operation) =>
        operation is IAnonymousFunctionOperation or ILocalFunctionOperation;

    /// <summary>The lambda or local function whose body holds it.</summary>
    public static IOperation? Function(this IOperation operation) => operation.Ancestors().FirstOrDefault(IsFunction);

    /// <summary>The innermost function or member around it, which is the same for any semantic model.</summary>
    public static SyntaxNode FunctionSyntax(this IOperation operation) =>
        (operation.Function() ?? operation.Root()).Syntax;

    /// <summary>Whether it calls a delegate, or a method of the user's.</summary>
    public static bool MayRunOwnCode(this IOperation operation) => operation is IInvocationOperation
    {
        TargetMethod: { MethodKind: MethodKind.DelegateInvoke } or { DeclaringSyntaxReferences.IsEmpty: false },
    };

    /// <summary>The function, method or property that a returned value leaves.</summary>
    public static ISymbol? Returner(this IOperation returned)
    {
        var returner = returned.Function() switch
        {
            IAnonymousFunctionOperation lambda => lambda.Symbol,
            ILocalFunctionOperation function => function.Symbol,
            _ => returned.SemanticModel!.GetEnclosingSymbol(returned.Syntax.SpanStart),
        };
        return (returner as IMethodSymbol)?.AssociatedSymbol ?? returner;
    }
}
