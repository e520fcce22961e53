using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The ways in which code waits for a task: <c>await</c>, <c>Result</c>, <c>Wait</c> and awaiters.</summary>
internal static class Awaits
{
    /// <summary>The expression that holds a call's result; null for a task that nothing here waits for.</summary>
    public static IOperation? ResultOf(IOperation call)
    {
        var value = call;
        while (IsTaskOrAwaiter(value.Type))
        {
            if (!IsWaitingStep(value.Parent))
            {
                return null;
            }

            value = value.Parent;
        }

        return value;
    }

    /// <summary>The expression that starts the task whose result this is. Any other value is its own source.</summary>
    public static IOperation SourceOf(IOperation result)
    {
        var value = result.Unconverted();
        while (IsWaitingStep(value))
        {
            value = ((value as IAwaitOperation)?.Operation ?? value.Receiver()!).Unconverted();
        }

        return value;
    }

    /// <summary>Whether the code at most waits for the call, so that the type of its result does not matter.</summary>
    public static bool IsResultIgnored(IOperation call) => call.Parent switch
    {
        IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation } => true,
        IConversionOperation { Type: INamedTypeSymbol { Arity: 0 } target } => IsTaskOrAwaiter(target),
        var consumer => IsWaitingStep(consumer) && IsResultIgnored(consumer),
    };

    /// <summary>Whether it is one step on the way from a task to its result.</summary>
    public static bool IsWaitingStep([NotNullWhen(true)] IOperation? operation)
    {
        if (operation is IAwaitOperation)
        {
            return true;
        }

        return operation.PlatformName() is "ConfigureAwait" or "GetAwaiter" or "GetResult" or "Result" or "Wait"
            && IsTaskOrAwaiter(operation!.Receiver()?.Type);
    }

    public static bool IsTaskOrAwaiter(ITypeSymbol? type) => type is INamedTypeSymbol
        && type.IsOfPlatform()
        && type.WithBases().Any(owner => owner.GetMembers("GetAwaiter").Any() || owner.GetMembers("GetResult").Any());
}
