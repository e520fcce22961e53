using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>What LINQ does with a value that is the whole body of a lambda, as in <c>x => x.Date</c>.</summary>
internal static class Selectors
{
    /// <summary>The call of one of these methods of <c>Enumerable</c>, if the value is its whole selector.</summary>
    public static IInvocationOperation? SelectedBy(this IOperation value, params string[] methods)
    {
        var call = value.ArgumentReturning()?.Parent as IInvocationOperation;
        return IsCallOf(call, methods) ? call : null;
    }

    /// <summary>The call that picks the least or greatest of the values that a selector gives.</summary>
    public static IInvocationOperation? Extreme(this IOperation value)
    {
        if (value.SelectedBy("Max", "Min") is { } direct)
        {
            return direct;
        }

        var next = (value.SelectedBy("Select")?.Parent as IArgumentOperation)?.Parent as IInvocationOperation;
        return next is { Arguments.Length: 1 } && IsCallOf(next, "Max", "Min") ? next : null;
    }

    /// <summary>Whether it is what an ordering compares by itself: with no comparer, and no type written.</summary>
    public static bool IsSortKey(this IOperation value) =>
        value.ArgumentReturning()?.Parent is IInvocationOperation { Arguments.Length: 2 } call
        && call.TargetMethod.Name is "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending"
        && call.TargetMethod.ContainingNamespace.FullName() == "System.Linq"
        && call.WrittenTypeArguments() is null;

    /// <summary>Null where the compiler infers them.</summary>
    public static TypeArgumentListSyntax? WrittenTypeArguments(this IInvocationOperation call) =>
        (call.Syntax as InvocationExpressionSyntax)?.Expression.GetLastToken().Parent as TypeArgumentListSyntax;

    private static bool IsCallOf(IInvocationOperation? call, params string[] methods) => call is not null
        && methods.Contains(call.TargetMethod.Name)
        && call.TargetMethod.ContainingType.FullName() == "System.Linq.Enumerable";
}
