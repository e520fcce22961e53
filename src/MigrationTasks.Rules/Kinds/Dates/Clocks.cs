using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>What the framework's own members say about a date's time zone.</summary>
internal static class Clocks
{
    /// <summary>Fields may be initialized from each other in a circle.</summary>
    private const int MostSteps = 32;

    /// <summary>The date that a value is a part of, or was moved from by a span, also through variables that are set once and one-line members.</summary>
    public static IOperation Origin(IOperation value, SemanticModel model)
    {
        for (var step = 0; step < MostSteps && Source(value, model) is { } source; step++)
        {
            value = source;
        }

        return value;
    }

    public static DateTimeKind KindOf(IOperation value, SemanticModel model) => Origin(value, model) switch
    {
        IConditionalOperation { WhenFalse: { } other } choice => Common(OwnKind(Origin(choice.WhenTrue, model)), OwnKind(Origin(other, model))),
        var origin => OwnKind(origin),
    };

    /// <summary>Whether a member that is given a date looks at its kind, and so sees the same instant in local time and in UTC.</summary>
    public static bool RespectsKind(ISymbol member) => IsFileTime(member) || member.FullName() switch
    {
        "System.DateTime.ToUniversalTime" or "System.DateTime.ToLocalTime" or "System.DateTime.ToFileTime" or "System.DateTime.ToFileTimeUtc" => true,
        "System.DateTimeOffset..ctor" or "System.DateTimeOffset.op_Implicit" or "System.TimeZoneInfo.ConvertTimeToUtc" => member.Parameters().Count == 1,
        "System.TimeZoneInfo.ConvertTime" or "System.TimeZoneInfo.ConvertTimeBySystemTimeZoneId" => member.Parameters().Count == 2,
        _ => false,
    };

    /// <summary>Whether a call gives its receiver, at most moved by a span.</summary>
    public static bool KeepsKind(IInvocationOperation call) => TypeFacts.IsDate(call.Instance?.Type) && TypeFacts.IsDate(call.Type) && !RespectsKind(call.TargetMethod);

    private static DateTimeKind Common(DateTimeKind one, DateTimeKind other) => one == other ? one : DateTimeKind.Unspecified;

    private static DateTimeKind OwnKind(IOperation origin)
    {
        var member = origin.Member();
        if (member is null || !member.FullName().StartsWith("System.", StringComparison.Ordinal) || !TypeFacts.IsDate(origin.Type))
        {
            return DateTimeKind.Unspecified;
        }

        if (origin.ChildOperations.OfType<IArgumentOperation>().FirstOrDefault(argument => argument.Parameter?.Type.FullName() == "System.DateTimeKind") is { } stated)
        {
            return stated.Value.ConstantValue.Value is int kind ? (DateTimeKind)kind : DateTimeKind.Unspecified;
        }

        return member.Name switch
        {
            nameof(DateTime.UtcNow) or nameof(DateTime.ToUniversalTime) or nameof(DateTimeOffset.UtcDateTime) or "UnixEpoch" => DateTimeKind.Utc,
            nameof(DateTime.Now) or nameof(DateTime.Today) or nameof(DateTime.ToLocalTime) or nameof(DateTimeOffset.LocalDateTime) => DateTimeKind.Local,
            nameof(DateTimeOffset.DateTime) or nameof(DateTimeOffset.Date)
                when origin.ChildOperations.FirstOrDefault().Member()?.FullName() is "System.DateTimeOffset.Now" or "System.TimeProvider.GetLocalNow" => DateTimeKind.Local,
            nameof(TimeZoneInfo.ConvertTimeFromUtc) => DateTimeKind.Unspecified,
            var name when name.EndsWith("Utc", StringComparison.Ordinal) => DateTimeKind.Utc,
            _ => IsFileTime(member) ? DateTimeKind.Local : DateTimeKind.Unspecified,
        };
    }

    private static bool IsFileTime(ISymbol member) => member.ContainingType?.FullName() is "System.IO.File" or "System.IO.Directory" or "System.IO.FileSystemInfo";

    private static IOperation? Source(IOperation value, SemanticModel model) => value switch
    {
        IConversionOperation { OperatorMethod: null } conversion => conversion.Operand,
        IConditionalAccessOperation access => access.WhenNotNull,
        IPropertyReferenceOperation { Instance: { } whole } when TypeFacts.IsDate(whole.Type) => whole,
        IInvocationOperation call when KeepsKind(call) => call.Instance,
        IBinaryOperation moved when TypeFacts.IsDate(moved.Type) => moved.LeftOperand,
        IInvocationOperation or IPropertyReferenceOperation => OnlyResult(value.Member()!, model),
        _ => Variables.OnlyValue(value.Variable(), model),
    };

    /// <summary>The one expression of a property or method in this file that nothing can override.</summary>
    private static IOperation? OnlyResult(ISymbol member, SemanticModel model) =>
        member is { IsVirtual: false, IsOverride: false, DeclaringSyntaxReferences: [var declaration] } && declaration.SyntaxTree == model.SyntaxTree
        && declaration.GetSyntax().ChildNodes().OfType<ArrowExpressionClauseSyntax>().FirstOrDefault() is { } body
            ? model.GetOperation(body.Expression)
            : null;
}
