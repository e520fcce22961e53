using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>What the platform's operators and methods do with a date that they are given.</summary>
internal static class DateUses
{
    /// <summary>The members of <c>DateTimeOffset</c> that give the same for any offset.</summary>
    private static readonly HashSet<string> InstantMembers =
    [
        nameof(DateTimeOffset.UtcDateTime),
        nameof(DateTimeOffset.UtcTicks),
        nameof(DateTimeOffset.LocalDateTime),
        nameof(DateTimeOffset.ToUniversalTime),
        nameof(DateTimeOffset.ToLocalTime),
        nameof(DateTimeOffset.ToOffset),
        nameof(DateTimeOffset.ToUnixTimeSeconds),
        nameof(DateTimeOffset.ToUnixTimeMilliseconds),
    ];

    /// <summary>What it is compared with, or subtracted from.</summary>
    public static IOperation? Counterpart(IOperation value) => Taker(value) switch
    {
        IBinaryOperation binary => binary.LeftOperand == value ? binary.RightOperand : binary.LeftOperand,
        IInvocationOperation call when Compares(call.TargetMethod) => call.Arguments
            .Select(argument => argument.Value)
            .Prepend(call.Instance)
            .FirstOrDefault(operand => operand is not null && operand != value),
        _ => null,
    };

    /// <summary>Whether it is null, or the first or the last date, which have no time zone.</summary>
    public static bool IsLimit(IOperation date) => date is IDefaultValueOperation
        || date.IsNull()
        || date.Member()?.FullName() is "System.DateTime.MinValue" or "System.DateTime.MaxValue";

    /// <summary>Whether it becomes a <c>DateTimeOffset</c> of which more is used than the instant.</summary>
    public static bool KeepsOffset(IOperation value)
    {
        var result = Taker(value);
        return result is IConversionOperation or IObjectCreationOperation
            && result.Member()?.ContainingType.FullName() == "System.DateTimeOffset"
            && !UsesOnlyInstant(result.Parent);
    }

    /// <summary>Whether it goes to a method that is told that it is local time.</summary>
    public static bool IsSaidToBeLocal(IOperation value)
    {
        if (value.Parent is not IArgumentOperation { Parent: IInvocationOperation call }
            || call.Arguments is not [_, { Value: var zone }, ..])
        {
            return false;
        }

        var method = call.TargetMethod;
        if (method.FullName() == "System.DateTime.SpecifyKind")
        {
            return zone.ConstantValue.Value is (int)DateTimeKind.Local;
        }

        // Such a conversion throws for a date that is not local.
        return method.ContainingType.FullName() == "System.TimeZoneInfo"
            && method.Name != nameof(TimeZoneInfo.ConvertTimeFromUtc)
            && zone.Member()?.FullName() == "System.TimeZoneInfo.Local";
    }

    /// <summary>The expression that has the value as its operand, receiver or argument.</summary>
    private static IOperation? Taker(IOperation value) =>
        value.Parent is IArgumentOperation argument ? argument.Parent : value.Parent;

    private static bool Compares(IMethodSymbol method) =>
        method.ContainingType.IsDate() && method.Name is "Compare" or "CompareTo" or "Equals" or "Subtract";

    private static bool UsesOnlyInstant(IOperation? use) => use is IBinaryOperation binary
        ? binary.Type?.FullName() is "System.Boolean" or "System.TimeSpan"
        : use.Member() is { } member && InstantMembers.Contains(member.Name);
}
