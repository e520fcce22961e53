using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Tells where a collection gets an item for certain; <see cref="FillAnalysis"/> tells where it may.</summary>
internal sealed class SureFills(SolutionIndex solution)
{
    /// <summary>Whether it gets an item here, or from a method that adds one before it can return.</summary>
    public bool GetsAnItem(IOperation collection)
    {
        if (collection.GetsAnItemHere())
        {
            return true;
        }

        var consumer = collection.Outermost().Parent;
        if (consumer is not IArgumentOperation { Parameter: { } parameter, Parent: IInvocationOperation call }
            || solution.Body(call.TargetMethod) is not { } callee)
        {
            return false;
        }

        return callee.Operations
            .TakeWhile(statement => !statement.DescendantsAndSelf().OfType<IReturnOperation>().Any())
            .OfType<IExpressionStatementOperation>()
            .Any(statement => AddsToParameter(statement, parameter.OriginalDefinition));
    }

    /// <summary>Whether an assignment's collection gets an item in the same statement, or in the next.</summary>
    public bool IsFilledAtOnce(IAssignmentOperation assignment)
    {
        if (GetsAnItem(assignment))
        {
            return true;
        }

        // What follows a branch in its if is the other branch.
        return assignment.Parent is IExpressionStatementOperation { Parent: not IConditionalOperation } statement
            && AccessPath.Of(assignment.Target) is { } path
            && AddsAnItem(statement.LaterSiblings().FirstOrDefault(), path);
    }

    /// <summary>Whether every way through the statement puts an item into the place.</summary>
    public bool AddsAnItem(IOperation? statement, AccessPath place) => statement switch
    {
        IBlockOperation block => block.Operations.Any(inner => AddsAnItem(inner, place)),
        IConditionalOperation choice => AddsAnItem(choice.WhenTrue, place) && AddsAnItem(choice.WhenFalse, place),
        IExpressionStatementOperation { Operation: ISimpleAssignmentOperation assignment } =>
            IsElementOf(assignment.Target, place),
        IExpressionStatementOperation { Operation: IInvocationOperation call } =>
            Inputs(call).Any(input => AccessPath.Of(input) == place && GetsAnItem(input)),
        _ => false,
    };

    private static bool AddsToParameter(IOperation statement, IParameterSymbol parameter) => statement.Descendants()
        .Any(use => parameter.Is(use.Symbol()) && use.GetsAnItemHere() && use.Function() == statement.Function());

    private static bool IsElementOf(IOperation target, AccessPath collection) =>
        target is IPropertyReferenceOperation { Arguments: [_] } element
        && AccessPath.Of(element.Instance) == collection;

    private static IEnumerable<IOperation> Inputs(IInvocationOperation call) =>
        call.Arguments.Select(argument => argument.Value).Append(call.Instance).OfType<IOperation>();
}
