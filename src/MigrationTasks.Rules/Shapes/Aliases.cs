using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Templates;

namespace MigrationTasks.Rules.Shapes;

/// <summary>
/// Tells whether a local variable is the only holder of its object. The library's own methods are taken to keep no argument,
/// except its constructors and setters.
/// </summary>
internal static class Aliases
{
    /// <summary>Whether another reference to the object may exist at a change, and so would miss a copy.</summary>
    public static bool MayMiss(ILocalReferenceOperation variable, IOperation change, Builders builders)
    {
        var local = variable.Local;
        var declarator = variable.Ancestors().Last().Descendants().OfType<IVariableDeclaratorOperation>().FirstOrDefault(candidate => candidate.Symbol.Is(local));
        return declarator?.Syntax.Parent?.Parent is not (LocalDeclarationStatementSyntax { UsingKeyword.RawKind: 0 } or ForStatementSyntax) || local.IsRef
            || (declarator.Initializer is { } initializer && !IsOwn(initializer.Value, local, builders))
            || Uses(variable).Any(use => Shares(use, builders) && MayPrecede(use, change, local));
    }

    public static IEnumerable<ILocalReferenceOperation> Uses(ILocalReferenceOperation variable) =>
        variable.Ancestors().Last().Descendants().OfType<ILocalReferenceOperation>().Where(use => use.Local.Is(variable.Local));

    /// <summary>Whether the first can run before the second, while the variable lives.</summary>
    public static bool MayPrecede(IOperation first, IOperation second, ILocalSymbol local) => first.Syntax.Span.End <= second.Syntax.SpanStart
        || Around(first, local).Intersect(Around(second, local)).Any(outer => outer is ILoopOperation)
        || Around(first, local).Concat(Around(second, local)).Any(IsFunction)
        || first.Ancestors().Last().Descendants().Any(other => other is IBranchOperation { BranchKind: BranchKind.GoTo });

    /// <summary>What holds the operation, and not the variable's declaration.</summary>
    private static IEnumerable<IOperation> Around(IOperation operation, ILocalSymbol local) =>
        operation.Ancestors().Where(outer => !((outer as IForLoopOperation)?.Body ?? outer).Syntax.Span.Contains(local.Locations[0].SourceSpan));

    private static bool IsFunction(IOperation operation) => operation is IAnonymousFunctionOperation or ILocalFunctionOperation;

    /// <summary>Whether the value is a new object, or the one that the variable holds already.</summary>
    private static bool IsOwn(IOperation value, ILocalSymbol local, Builders builders) => builders.Reader.Root(value) switch
    {
        IConditionalOperation choice => IsOwn(choice.WhenTrue, local, builders) && IsOwn(choice.WhenFalse!, local, builders),
        var root => root is IObjectCreationOperation or { ConstantValue.HasValue: true } || local.Is(root.Variable()),
    };

    private static bool Shares(ILocalReferenceOperation use, Builders builders) => builders.Reader.From(use).Whole.Consumer() switch
    {
        ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment when use.Local.Is(assignment.Target.Variable()) => !IsOwn(assignment.Value, use.Local, builders),
        IArgumentOperation { Parameter.RefKind: RefKind.None, Parent: IInvocationOperation { TargetMethod: var method } } => !builders.Api.IsOld(method) || builders.Reader.NameOf(method) is not null,
        IReturnOperation result => Around(result, use.Local).Any(outer => IsFunction(outer) || outer is ITryOperation { Finally: not null }) || result.Kind == OperationKind.YieldReturn,
        IIsPatternOperation test => test.Pattern.Syntax.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Any(),
        IPropertyReferenceOperation or IFieldReferenceOperation or IInvocationOperation or IExpressionStatementOperation or IBinaryOperation
            or IConditionalAccessOperation or IInterpolationOperation or INameOfOperation => false,
        _ => true,
    };
}
