using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>What the platform's own members say about a date's time zone.</summary>
internal static class Clocks
{
    /// <summary>Fields may be initialized from each other in a circle.</summary>
    private const int MostSteps = 32;

    /// <summary>
    /// The date that a value is a part of, or was moved from by a span, also through variables and members that surely
    /// have one origin. It may stand in another file.
    /// </summary>
    public static IOperation Origin(IOperation value, OriginAnalysis origins)
    {
        for (var step = 0; step < MostSteps && Source(value, origins) is { } source; step++)
        {
            value = source;
        }

        return value;
    }

    /// <summary>Unspecified also where it cannot be told.</summary>
    public static DateTimeKind KindOf(IOperation value, OriginAnalysis origins)
    {
        var origin = Origin(value, origins);
        if (origin is not IConditionalOperation { WhenFalse: { } otherwise } choice)
        {
            return OwnKind(origin);
        }

        var kind = OwnKind(Origin(choice.WhenTrue, origins));
        return kind == OwnKind(Origin(otherwise, origins)) ? kind : DateTimeKind.Unspecified;
    }

    /// <summary>Whether it is surely not UTC: it is local time, or is made from its parts with no kind.</summary>
    public static bool IsNeverUtc(IOperation value, OriginAnalysis origins)
    {
        var origin = Origin(value, origins);
        var hasNoKind = origin is IObjectCreationOperation creation && !creation.Arguments.Any(IsKind);
        return hasNoKind || KindOf(origin, origins) == DateTimeKind.Local;
    }

    /// <summary>
    /// Whether a member that is given a date looks at its kind, and so sees the same instant in local time and in UTC.
    /// </summary>
    public static bool RespectsKind(ISymbol member) => member.FullName() switch
    {
        "System.DateTime.ToUniversalTime" or "System.DateTime.ToLocalTime" => true,
        "System.DateTime.ToFileTime" or "System.DateTime.ToFileTimeUtc" => true,
        "System.DateTimeOffset..ctor" or "System.DateTimeOffset.op_Implicit" => member.Parameters().Count == 1,
        "System.TimeZoneInfo.ConvertTimeToUtc" => member.Parameters().Count == 1,
        "System.TimeZoneInfo.ConvertTime" or "System.TimeZoneInfo.ConvertTimeBySystemTimeZoneId" =>
            member.Parameters().Count == 2,
        _ => IsFileTime(member),
    };

    /// <summary>Whether a call gives its receiver, at most moved by a span.</summary>
    public static bool KeepsKind(IInvocationOperation call) =>
        call.Instance?.Type.IsDate() == true && call.Type.IsDate() && !RespectsKind(call.TargetMethod);

    private static IOperation? Source(IOperation value, OriginAnalysis origins) => value switch
    {
        IConversionOperation { OperatorMethod: null } conversion => conversion.Operand,
        IConditionalAccessOperation access => access.WhenNotNull,
        IPropertyReferenceOperation { Instance: { } whole } when whole.Type.IsDate() => whole,
        IInvocationOperation call when KeepsKind(call) => call.Instance,
        IBinaryOperation moved when moved.Type.IsDate() => moved.LeftOperand,
        _ => origins.OnlyOf(value),
    };

    private static DateTimeKind OwnKind(IOperation origin)
    {
        if (!origin.Type.IsDate() || origin.Member() is not { } member || !member.IsOfPlatform())
        {
            return DateTimeKind.Unspecified;
        }

        if (origin.ChildOperations.OfType<IArgumentOperation>().FirstOrDefault(IsKind) is { } stated)
        {
            return stated.Value.ConstantValue.Value is int kind ? (DateTimeKind)kind : DateTimeKind.Unspecified;
        }

        return member.Name switch
        {
            "UtcNow" or "ToUniversalTime" or "UtcDateTime" or "UnixEpoch" => DateTimeKind.Utc,
            "Now" or "Today" or "ToLocalTime" or "LocalDateTime" => DateTimeKind.Local,
            "DateTime" or "Date" when IsLocalOffsetClock(origin.Receiver()) => DateTimeKind.Local,
            "ConvertTimeFromUtc" => DateTimeKind.Unspecified,
            var name when name.EndsWith("Utc", StringComparison.Ordinal) => DateTimeKind.Utc,
            _ => IsFileTime(member) ? DateTimeKind.Local : DateTimeKind.Unspecified,
        };
    }

    private static bool IsKind(IArgumentOperation argument) =>
        argument.Parameter?.Type.FullName() == "System.DateTimeKind";

    private static bool IsLocalOffsetClock(IOperation? value) =>
        value.Member()?.FullName() is "System.DateTimeOffset.Now" or "System.TimeProvider.GetLocalNow";

    private static bool IsFileTime(ISymbol member) =>
        member.ContainingType?.FullName() is "System.IO.File" or "System.IO.Directory" or "System.IO.FileSystemInfo";
}
