using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>
/// Tells whether a local variable is the only holder of its object. The library's own methods are taken to keep no argument,
/// except its constructors and setters.
/// </summary>
internal sealed class LocalOwnership(Builders builders)
{
    private readonly Dictionary<ISymbol, bool> makers = new(SymbolEqualityComparer.Default);

    /// <param name="local">The variable.</param>
    /// <param name="near">Any operation of its method.</param>
    public static IEnumerable<ILocalReferenceOperation> Uses(ILocalSymbol local, IOperation near) =>
        near.Ancestors().Last().Descendants().OfType<ILocalReferenceOperation>().Where(use => use.Local.Is(local));

    /// <summary>Whether the first can run before the second, while the variable lives.</summary>
    public static bool MayPrecede(IOperation first, IOperation second, ILocalSymbol local) => first.Syntax.Span.End <= second.Syntax.SpanStart
        || Around(first, local).Intersect(Around(second, local)).Any(outer => outer is ILoopOperation)
        || Around(first, local).Concat(Around(second, local)).Any(IsFunction)
        || first.Ancestors().Last().Descendants().Any(other => other is IBranchOperation { BranchKind: BranchKind.GoTo });

    /// <summary>Whether other code can look at the variable while the value is worked out, or after that has thrown.</summary>
    public static bool IsVisibleDuring(IOperation value, ILocalSymbol local) => Around(value, local).Any(outer => outer is ITryOperation) || UsesDuring(value, local).Any();

    /// <summary>The uses that working the value out may run: its own, and those in functions that it may call.</summary>
    public static IEnumerable<ILocalReferenceOperation> UsesDuring(IOperation value, ILocalSymbol local) => Uses(local, value).Where(use => value.Syntax.Span.Contains(use.Syntax.Span)
        || Around(use, local).Except(value.Ancestors()).Any(outer => outer is ILocalFunctionOperation || (outer is IAnonymousFunctionOperation && outer.Syntax.SpanStart < value.Syntax.SpanStart)));

    /// <summary>Whether another reference to the object may exist at a change, and so would miss a copy.</summary>
    public bool MayMiss(ILocalSymbol local, IOperation change)
    {
        var declarator = change.Ancestors().Last().Descendants().OfType<IVariableDeclaratorOperation>().FirstOrDefault(candidate => candidate.Symbol.Is(local));
        return declarator?.Syntax.Parent?.Parent is not (LocalDeclarationStatementSyntax { UsingKeyword.RawKind: 0 } or ForStatementSyntax) || local.IsRef
            || (declarator.Initializer is { } initializer && !IsOwn(initializer.Value, local))
            || Uses(local, change).Any(use => Shares(use) && MayPrecede(use, change, local));
    }

    /// <summary>What holds the operation, and not the variable's declaration.</summary>
    private static IEnumerable<IOperation> Around(IOperation operation, ILocalSymbol local) =>
        operation.Ancestors().Where(outer => !((outer as IForLoopOperation)?.Body ?? outer).Syntax.Span.Contains(local.Locations[0].SourceSpan));

    private static bool IsFunction(IOperation operation) => operation is IAnonymousFunctionOperation or ILocalFunctionOperation;

    /// <summary>Whether the value is a new object, or the one that the variable holds already.</summary>
    private bool IsOwn(IOperation value, ILocalSymbol? local) => builders.Reader.Root(value) switch
    {
        IConditionalOperation choice => IsOwn(choice.WhenTrue, local) && IsOwn(choice.WhenFalse!, local),
        IAwaitOperation { Operation: IInvocationOperation { TargetMethod.IsAsync: true } call } => MakesNew(call.TargetMethod.Definition()),
        IInvocationOperation call => MakesNew(call.TargetMethod.Definition()),
        var root => root is IObjectCreationOperation or { ConstantValue.HasValue: true } || local.Is(root.Variable()),
    };

    /// <summary>Whether it is a method of this project whose every result is an object that it made and did not keep.</summary>
    private bool MakesNew(ISymbol method)
    {
        if (!makers.TryGetValue(method, out var makes))
        {
            // A method that calls itself meets this answer.
            makers[method] = false;
            makers[method] = makes = method is { IsVirtual: false, IsOverride: false } && builders.BodyOf(method) is { } body
                && body.Descendants().OfType<IReturnOperation>().Where(result => (result.Ancestors().FirstOrDefault(IsFunction) ?? body) == body).ToList() is [_, ..] results
                && results.TrueForAll(result => result.ReturnedValue is { } value && (builders.Reader.Root(value) is ILocalReferenceOperation { Local: var local }
                    ? local.ContainingSymbol.Is(method) && !MayMiss(local, result) && !Uses(local, result).Any(use => Around(use, local).Any(IsFunction))
                    : IsOwn(value, null)));
        }

        return makes;
    }

    private bool Shares(ILocalReferenceOperation use) => builders.Reader.From(use).Whole.Consumer() switch
    {
        ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment when use.Local.Is(assignment.Target.Variable()) => !IsOwn(assignment.Value, use.Local),
        IArgumentOperation { Parameter.RefKind: RefKind.None, Parent: IInvocationOperation { TargetMethod: var method } } => !builders.Api.IsOld(method) || builders.Reader.NameOf(method) is not null,
        IReturnOperation result => Around(result, use.Local).Any(outer => IsFunction(outer) || outer is ITryOperation { Finally: not null }) || result.Kind == OperationKind.YieldReturn,
        IIsPatternOperation test => test.Pattern.Syntax.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Any(),
        IPropertyReferenceOperation or IFieldReferenceOperation or IInvocationOperation or IExpressionStatementOperation or IBinaryOperation
            or IConditionalAccessOperation or IInterpolationOperation or INameOfOperation => false,
        _ => true,
    };
}
