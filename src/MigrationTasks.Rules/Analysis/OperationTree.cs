using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Steps from an expression to what it is made of, and to what takes its value.</summary>
internal static class OperationTree
{
    /// <summary>Its parent, that one's parent, and so on.</summary>
    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var current = operation.Parent; current is not null; current = current.Parent)
        {
            yield return current;
        }
    }

    /// <summary>The body or initializer that holds it.</summary>
    public static IOperation Root(this IOperation operation) => operation.Ancestors().LastOrDefault() ?? operation;

    public static bool IsIn(this IOperation operation, IOperation? outer) =>
        operation == outer || operation.Ancestors().Contains(outer);

    /// <summary>Without the conversions that the compiler adds.</summary>
    public static IOperation AsWritten(this IOperation operation) => operation switch
    {
        IConversionOperation { IsImplicit: true } conversion => conversion.Operand.AsWritten(),
        IDelegateCreationOperation { IsImplicit: true } creation => creation.Target,
        _ => operation,
    };

    /// <summary>Without the conversions and casts that run no operator.</summary>
    public static IOperation Unconverted(this IOperation operation) =>
        operation is IConversionOperation { OperatorMethod: null } conversion
            ? conversion.Operand.Unconverted()
            : operation;

    /// <summary>What takes the value, past the conversions that the compiler adds.</summary>
    public static IOperation? Consumer(this IOperation value) =>
        value.Parent is IConversionOperation { IsImplicit: true } conversion ? conversion.Consumer() : value.Parent;

    /// <summary>The largest expression that only hands the value on.</summary>
    public static IOperation Outermost(this IOperation value) => value.Parent switch
    {
        IConversionOperation { OperatorMethod: null } conversion => conversion.Outermost(),
        IConditionalAccessOperation access when access.WhenNotNull == value => access.Outermost(),
        IConditionalOperation { Type: not null } choice when choice.Condition != value => choice.Outermost(),
        ISwitchExpressionArmOperation arm when arm.Value == value => arm.Parent!.Outermost(),
        ICoalesceOperation coalesce when coalesce.WhenNull == value => coalesce.Outermost(),
        _ => value,
    };

    /// <summary>The values that a conditional expression chooses from; empty for any other.</summary>
    public static IReadOnlyList<IOperation> Alternatives(this IOperation value) => value switch
    {
        IConditionalOperation { WhenFalse: { } otherwise } choice => [choice.WhenTrue, otherwise],
        ISwitchExpressionOperation choice => [.. choice.Arms.Select(arm => arm.Value)],
        _ => [],
    };

    /// <summary>The call, property or method group whose receiver the value is, also behind <c>?.</c>.</summary>
    public static IOperation? MemberUse(this IOperation value)
    {
        var outer = value.Outermost();
        return outer.Parent switch
        {
            IConditionalAccessOperation access => access.Placeholder().MemberUse(),
            IArgumentOperation { Parent: IInvocationOperation call } when call.Receiver() == outer => call,
            IInvocationOperation or IMemberReferenceOperation => outer.Parent,
            _ => null,
        };
    }

    public static IOperation? Receiver(this IOperation use) => use switch
    {
        IInvocationOperation { TargetMethod.IsExtensionMethod: true, Instance: null } call =>
            call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value,
        IInvocationOperation call => call.Instance,
        IMemberReferenceOperation member => member.Instance,
        IArrayElementReferenceOperation element => element.ArrayReference,
        _ => null,
    };

    /// <summary>The arguments of a call other than its receiver.</summary>
    public static IEnumerable<IOperation> OtherArguments(this IInvocationOperation call) =>
        call.Arguments.Select(argument => argument.Value).Where(value => value != call.Receiver());

    /// <summary>The <c>?.</c> whose receiver this stands for.</summary>
    public static IConditionalAccessOperation Access(this IConditionalAccessInstanceOperation instance) =>
        instance.Ancestors().OfType<IConditionalAccessOperation>().First(access => instance.IsIn(access.WhenNotNull));

    /// <summary>What stands for the receiver behind the <c>?.</c>.</summary>
    public static IConditionalAccessInstanceOperation Placeholder(this IConditionalAccessOperation access) =>
        access.WhenNotNull.Descendants()
            .OfType<IConditionalAccessInstanceOperation>()
            .First(instance => instance.Access() == access);

    /// <summary>The entries of its initializer, if it has one.</summary>
    public static IReadOnlyList<IOperation> Entries(this IObjectCreationOperation creation) =>
        [.. creation.Initializer?.ChildOperations.AsEnumerable() ?? []];

    /// <summary>The argument that is a lambda with this value as its whole body.</summary>
    public static IArgumentOperation? ArgumentReturning(this IOperation value)
    {
        if (value.Parent is not IReturnOperation { Parent: IBlockOperation { Operations.Length: 1 } body })
        {
            return null;
        }

        return (body.Parent as IAnonymousFunctionOperation)?.Parent?.Parent as IArgumentOperation;
    }

    /// <summary>Whether it is data, such as a query or a mock's set-up, and not code that runs.</summary>
    public static bool IsInExpressionTree(this IOperation operation) => operation.Ancestors()
        .OfType<IAnonymousFunctionOperation>()
        .Any(lambda => lambda.Parent?.Type?.FullName() == "System.Linq.Expressions.Expression");
}
