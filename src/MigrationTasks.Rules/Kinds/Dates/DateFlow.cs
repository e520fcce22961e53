using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>Follows a date that was local time, and is now UTC, through its expression and through locals.</summary>
/// <param name="file">Where it is read.</param>
/// <param name="isShifted">Whether an expression gives another such date.</param>
/// <param name="libraryConverts">Whether the library converts the dates that it is given.</param>
internal sealed class DateFlow(SourceFile file, Func<IOperation, bool> isShifted, bool libraryConverts)
{
    public IEnumerable<DateEnd> Ends(IOperation date)
    {
        var steps = DerivedFrom(date).ToList();
        var value = steps.LastOrDefault() ?? date;

        // Of when.Value, it is the whole that takes a conversion.
        var whole = steps.TakeWhile(IsMemberOfNullable).LastOrDefault() ?? date;
        if (steps.Exists(IsWallClockPart))
        {
            return [new(whole, FateOf(value, isWallClock: true))];
        }

        if (StableLocalOf(value) is { } local)
        {
            return file.Analyses.References.To(local, value).Values.SelectMany(Ends);
        }

        return value.Extreme() is { } extreme
            ? Ends(extreme).Append(new(whole, DateFate.MeetsItsLike))
            : [new(whole, FateOf(value, isWallClock: false))];
    }

    private static IEnumerable<IOperation> DerivedFrom(IOperation date)
    {
        for (var value = Derived(date); value is not null; value = Derived(value))
        {
            yield return value;
        }
    }

    /// <summary>The expression around a date that is that date, that date moved by a span, or a part of it.</summary>
    private static IOperation? Derived(IOperation value) => value.Parent switch
    {
        IConditionalAccessOperation access when access.Operation == value => access.Placeholder(),
        IConditionalAccessOperation or ICoalesceOperation => value.Parent,
        IConversionOperation { OperatorMethod: null, Type.IsValueType: true } conversion => conversion,
        IConditionalOperation choice when choice.Condition != value => choice,
        IPropertyReferenceOperation { Property.Name: "HasValue" or nameof(DateTime.Kind) } => null,
        IPropertyReferenceOperation { Instance: { } whole } part when whole.Type.IsDate() => part,
        IInvocationOperation call when Clocks.KeepsKind(call) => call,
        IBinaryOperation moved when moved.Type.IsDate() => moved,
        _ => null,
    };

    private static bool IsMemberOfNullable(IOperation step) =>
        step.Member()?.ContainingType.NullableUnderlyingType() is not null;

    /// <summary>A part such as <c>Date</c> or <c>Hour</c> depends on the time zone, whatever is done with it.</summary>
    private static bool IsWallClockPart(IOperation step) =>
        step is IPropertyReferenceOperation { Property.ContainingType.SpecialType: SpecialType.System_DateTime };

    /// <summary>The local that the value initializes, if it keeps that value and all its uses are seen.</summary>
    private ILocalSymbol? StableLocalOf(IOperation value) =>
        value.Parent is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var local } }
        && file.Analyses.References.KeepsItsValue(local, value)
            ? local
            : null;

    private DateFate FateOf(IOperation value, bool isWallClock)
    {
        if (DateUses.Counterpart(value) is { } other)
        {
            return Meet(other, isWallClock);
        }

        if (!isWallClock && (value.IsSortKey() || value.SelectedBy("MaxBy", "MinBy") is not null))
        {
            return DateFate.MeetsItsLike;
        }

        if (!isWallClock && IgnoresZone(value))
        {
            return DateUses.KeepsOffset(value) ? DateFate.LosesOffset : DateFate.Unaffected;
        }

        return DateUses.IsSaidToBeLocal(value) ? DateFate.MeetsLocalClock : DateFate.Unknown;
    }

    private DateFate Meet(IOperation other, bool isWallClock)
    {
        var origin = Clocks.Origin(other, file.Analyses.Origins);
        return Clocks.KindOf(origin, file.Analyses.Origins) switch
        {
            DateTimeKind.Local => DateFate.MeetsLocalClock,
            DateTimeKind.Utc => DateFate.MeetsUtcClock,
            _ when isWallClock => DateFate.Unknown,
            _ when isShifted(origin) => DateFate.MeetsItsLike,
            _ => DateUses.IsLimit(origin) ? DateFate.Unaffected : DateFate.Unknown,
        };
    }

    private bool IgnoresZone(IOperation value) => value.Parent switch
    {
        IExpressionStatementOperation or INameOfOperation => true,
        IIsPatternOperation { Pattern: IConstantPatternOperation } => true,
        IIsPatternOperation { Pattern: INegatedPatternOperation { Pattern: IConstantPatternOperation } } => true,
        IPropertyReferenceOperation part => part.Property.Name == "HasValue",
        IArgumentOperation argument => RespectsKind(argument.Parent.Member()),
        ISimpleAssignmentOperation { Target: IDiscardOperation } => true,
        ISimpleAssignmentOperation assignment => RespectsKind(assignment.AssignedMember()),
        IInvocationOperation or IConversionOperation => RespectsKind(value.Parent.Member()),
        _ => false,
    };

    private bool RespectsKind(ISymbol? receiver) =>
        receiver is not null && (Clocks.RespectsKind(receiver) || IsConvertedByLibrary(receiver));

    /// <summary>A library's obsolete members may be those that did not convert.</summary>
    private bool IsConvertedByLibrary(ISymbol receiver) => libraryConverts
        && file.Scope.Api.IsOld(receiver)
        && !receiver.GetAttributes().Any(mark => mark.AttributeClass?.FullName() == "System.ObsoleteAttribute");
}
