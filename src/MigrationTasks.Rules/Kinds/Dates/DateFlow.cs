using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.NullableValues;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>Follows a date that was local time, and is now UTC, through its expression and through locals.</summary>
/// <param name="file">Where it is read.</param>
/// <param name="isShifted">Whether an expression gives another such date.</param>
internal sealed class DateFlow(SourceFile file, Func<IOperation, bool> isShifted)
{
    private static readonly HashSet<string> InstantMembers =
    [
        nameof(DateTimeOffset.UtcDateTime), nameof(DateTimeOffset.UtcTicks), nameof(DateTimeOffset.LocalDateTime), nameof(DateTimeOffset.ToUniversalTime), nameof(DateTimeOffset.ToLocalTime),
        nameof(DateTimeOffset.ToOffset), nameof(DateTimeOffset.ToUnixTimeSeconds), nameof(DateTimeOffset.ToUnixTimeMilliseconds),
    ];

    /// <summary>Each end of the flow, with the last place before it where the whole date can be converted.</summary>
    public IEnumerable<(IOperation Date, DateFate Fate)> Ends(IOperation date)
    {
        var value = date;
        var isWallClock = false;
        while (Derived(value) is { } derived)
        {
            isWallClock |= derived is IPropertyReferenceOperation { Property.ContainingType.SpecialType: SpecialType.System_DateTime };

            // Of when.Value, it is the whole that takes a conversion.
            date = value == date && derived.Member()?.ContainingType.NullableUnderlyingType() is not null ? derived : date;
            value = derived;
        }

        if (!isWallClock && value.Parent is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var local } } && SetValues.IsStable(local, file.Model))
        {
            return Variables.References(local, file.Model).SelectMany(Ends);
        }

        if (!isWallClock && Extreme(value) is { } extreme)
        {
            return Ends(extreme);
        }

        var fate = Counterpart(value) is { } other ? Meet(other, isWallClock)
            : !isWallClock && IgnoresZone(value) ? (KeepsOffset(value) ? DateFate.LosesOffset : DateFate.Unaffected)
            : IsGivenWithLocalZone(value) || IsLabelledLocal(value) ? DateFate.MeetsLocalClock
            : DateFate.Unknown;
        return [(date, fate)];
    }

    /// <summary>Whether it becomes a <c>DateTimeOffset</c> of which more is used than the instant.</summary>
    private static bool KeepsOffset(IOperation value)
    {
        var result = value.Parent is IArgumentOperation argument ? argument.Parent : value.Parent;
        return result is IConversionOperation or IObjectCreationOperation && result.Member()?.ContainingType.FullName() == "System.DateTimeOffset"
            && result.Parent is not IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } and not IBinaryOperation { Type.Name: nameof(TimeSpan) }
            && !InstantMembers.Contains(result.Parent.Member()?.Name ?? "");
    }

    /// <summary>Whether it goes to a conversion that is told that it is local, and throws if it is not.</summary>
    private static bool IsGivenWithLocalZone(IOperation value) => value.Parent is IArgumentOperation { Parent: IInvocationOperation { Arguments: [_, var zone, ..] } call }
        && call.TargetMethod.ContainingType.FullName() == "System.TimeZoneInfo" && call.TargetMethod.Name != nameof(TimeZoneInfo.ConvertTimeFromUtc)
        && zone.Value.Member()?.FullName() == "System.TimeZoneInfo.Local";

    private static bool IsLabelledLocal(IOperation value) => value.Parent is IArgumentOperation { Parent: IInvocationOperation { Arguments: [_, var kind] } call }
        && call.TargetMethod.FullName() == "System.DateTime.SpecifyKind" && kind.Value.ConstantValue.Value is (int)DateTimeKind.Local;

    /// <summary>The expression around a date that is the same date, that date moved by a span, or a part of it.</summary>
    private static IOperation? Derived(IOperation value) => value.Parent switch
    {
        IConditionalAccessOperation access when access.Operation == value => access.WhenNotNull.DescendantsAndSelf().FirstOrDefault(inner => inner is IConditionalAccessInstanceOperation),
        IConversionOperation { OperatorMethod: null, Type.IsValueType: true } or IConditionalAccessOperation or ICoalesceOperation => value.Parent,
        IConditionalOperation choice when choice.Condition != value => choice,
        IPropertyReferenceOperation part when TypeFacts.IsDate(part.Instance?.Type) && part.Property.Name is not ("HasValue" or nameof(DateTime.Kind)) => part,
        IInvocationOperation call when Clocks.KeepsKind(call) => call,
        IBinaryOperation moved when TypeFacts.IsDate(moved.Type) => moved,
        _ => null,
    };

    /// <summary>The call of one of these LINQ methods, if the value is its whole selector.</summary>
    private static IInvocationOperation? Selecting(IOperation value, params string[] methods) => OperationTree.ArgumentReturning(value)?.Parent is IInvocationOperation call
        && call.TargetMethod.ContainingType.FullName() == "System.Linq.Enumerable" && methods.Contains(call.TargetMethod.Name) ? call : null;

    /// <summary>The call that picks the earliest or latest of the dates that a selector gives.</summary>
    private static IInvocationOperation? Extreme(IOperation value) => Selecting(value, "Max", "Min")
        ?? (Selecting(value, "Select")?.Parent is IArgumentOperation { Parent: IInvocationOperation { Arguments.Length: 1, TargetMethod: var method } call }
            && method.FullName() is "System.Linq.Enumerable.Max" or "System.Linq.Enumerable.Min" ? call : null);

    /// <summary>What it is compared with, or subtracted from.</summary>
    private static IOperation? Counterpart(IOperation value)
    {
        if (value.Parent is IBinaryOperation binary)
        {
            return binary.LeftOperand == value ? binary.RightOperand : binary.LeftOperand;
        }

        return (value.Parent is IArgumentOperation argument ? argument.Parent : value.Parent) is IInvocationOperation call && TypeFacts.IsDate(call.TargetMethod.ContainingType)
            && call.TargetMethod.Name is nameof(DateTime.Compare) or nameof(DateTime.CompareTo) or nameof(DateTime.Equals) or nameof(DateTime.Subtract)
            ? call.Arguments.Select(operand => operand.Value).Prepend(call.Instance).FirstOrDefault(operand => operand is not null && operand != value)
            : null;
    }

    private DateFate Meet(IOperation other, bool isWallClock)
    {
        var origin = Clocks.Origin(other, file.Model);
        var isLimit = origin is IDefaultValueOperation or { ConstantValue: { HasValue: true, Value: null } }
            || origin.Member()?.FullName() is "System.DateTime.MinValue" or "System.DateTime.MaxValue";
        return Clocks.KindOf(other, file.Model) switch
        {
            DateTimeKind.Local => DateFate.MeetsLocalClock,
            DateTimeKind.Utc => DateFate.MeetsUtcClock,
            _ => !isWallClock && (isLimit || isShifted(origin)) ? DateFate.Unaffected : DateFate.Unknown,
        };
    }

    private bool IgnoresZone(IOperation value) => value.Parent switch
    {
        IExpressionStatementOperation or INameOfOperation or IIsPatternOperation { Pattern: IConstantPatternOperation or INegatedPatternOperation { Pattern: IConstantPatternOperation } } => true,
        IPropertyReferenceOperation part => part.Property.Name == "HasValue",
        IArgumentOperation argument => RespectsKind(argument.Parent.Member()),
        ISimpleAssignmentOperation assignment => assignment.Target is IDiscardOperation || RespectsKind(assignment.AssignedMember()),
        IInvocationOperation or IConversionOperation => RespectsKind(value.Parent.Member()),
        _ => ValueUses.IsSortKey(value) || Selecting(value, "MaxBy", "MinBy") is not null,
    };

    /// <summary>A library that hands out UTC converts what it is given. Its obsolete members may not.</summary>
    private bool RespectsKind(ISymbol? receiver) => receiver is not null && (Clocks.RespectsKind(receiver)
        || (file.Scope.Api.IsOld(receiver) && !receiver.GetAttributes().Any(attribute => attribute.AttributeClass?.FullName() == "System.ObsoleteAttribute")));
}
