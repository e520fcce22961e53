using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Conversions;

/// <summary>The ways in which a string may start.</summary>
[Flags]
internal enum Starts
{
    /// <summary>It gives no value, as a <c>throw</c> does not.</summary>
    None = 0,
    Character = 1,
    OtherCharacter = 2,
    Empty = 4,
    Null = 8,

    /// <summary>It may be a text of which nothing is known.</summary>
    UnknownText = 16,
    Anything = UnknownText | Null,
}

/// <summary>Tells whether a string starts with a character, following it back to its origins.</summary>
internal sealed class StringStart(char character, OriginAnalysis origins)
{
    private const int MostSteps = 64;

    private int steps;

    public Starts Of(IOperation expression)
    {
        if (steps++ > MostSteps)
        {
            return Starts.Anything;
        }

        var value = expression.Unconverted();
        return value switch
        {
            { ConstantValue: { HasValue: true, Value: null } } => Starts.Null,
            { ConstantValue.Value: string or char } => OfText($"{value.ConstantValue.Value}"),
            { Type: { IsValueType: true, SpecialType: not SpecialType.System_Char } type } => OfStruct(type),
            IThrowOperation => Starts.None,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, OperatorMethod: null } sum =>
                OfPrefix(sum.LeftOperand),
            IInterpolatedStringOperation { Parts: [var first, ..] } => OfFirstPart(first),
            _ when RemovesTheCharacter(value) => Starts.OtherCharacter,
            IConditionalOperation or ISwitchExpressionOperation => OfAny(value.Alternatives()),
            ICoalesceOperation choice => (Of(choice.Value) & ~Starts.Null) | Of(choice.WhenNull),
            IInvocationOperation { TargetMethod.ContainingType.SpecialType: SpecialType.System_String } call =>
                OfStringMethod(call),
            IPropertyReferenceOperation path when IsPathOfUri(path.Property) =>
                Starts.Character | Starts.OtherCharacter,
            _ => OfOrigins(value),
        };
    }

    private Starts OfText(string text)
    {
        if (text.Length == 0)
        {
            return Starts.Empty;
        }

        return text[0] == character ? Starts.Character : Starts.OtherCharacter;
    }

    /// <summary>Numbers, dates and the like start with a letter, a digit or a sign.</summary>
    private Starts OfStruct(ITypeSymbol type)
    {
        var isPlain = type.TypeKind == TypeKind.Enum
            || (type.IsOfPlatform() && type is INamedTypeSymbol { IsGenericType: false });
        var canOccur = char.IsLetterOrDigit(character) || character == '-';
        return isPlain && !canOccur ? Starts.OtherCharacter : Starts.UnknownText;
    }

    /// <summary>More text follows it, which decides if the prefix is empty or null.</summary>
    private Starts OfPrefix(IOperation prefix)
    {
        const Starts NoText = Starts.Empty | Starts.Null;
        var starts = Of(prefix);
        return (starts & NoText) == Starts.None ? starts : (starts & ~NoText) | Starts.UnknownText;
    }

    private Starts OfFirstPart(IInterpolatedStringContentOperation part) => part switch
    {
        IInterpolatedStringTextOperation text => OfPrefix(text.Text),
        IInterpolationOperation { FormatString.ConstantValue.Value: string format }
            when OfText(format) == Starts.Character => Starts.UnknownText,
        IInterpolationOperation { Alignment: null } hole => OfPrefix(hole.Expression),
        _ => Starts.UnknownText,
    };

    private Starts OfStringMethod(IInvocationOperation call) => call.TargetMethod.Name switch
    {
        nameof(string.Trim) or nameof(string.TrimStart) when IsGivenTheCharacter(call) => Starts.OtherCharacter,
        nameof(string.Concat) when call.Arguments is [var first, _, ..] => OfPrefix(first.Value),
        nameof(string.Format) when FormatOf(call) is { } format and not ['{', ..] => OfText(format),
        _ => Starts.UnknownText,
    };

    /// <summary>Whether it has a form that <see cref="CharacterRemoval"/> writes, and so needs no second one.</summary>
    private bool RemovesTheCharacter(IOperation value) => value switch
    {
        IConditionalOperation choice => choice.WhenTrue.PlatformName() == nameof(string.Substring)
            && choice.Condition.Descendants().Any(LooksForTheCharacter),
        IInvocationOperation { Arguments: [_, var pattern, { Value.ConstantValue.Value: "" }] } call =>
            call.TargetMethod.FullName() == $"{typeof(Regex).FullName}.{nameof(Regex.Replace)}"
            && Equals(pattern.Value.ConstantValue.Value, CharacterRemoval.PatternFor(character)),
        _ => false,
    };

    private bool LooksForTheCharacter(IOperation test) =>
        test is IInvocationOperation call && call.PlatformName() == nameof(string.IndexOf) && IsGivenTheCharacter(call);

    private bool IsGivenTheCharacter(IInvocationOperation call) => call.Arguments
        .SelectMany(argument => argument.Descendants())
        .Any(part => Equals(part.ConstantValue.Value, character));

    private static string? FormatOf(IInvocationOperation call) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "format")?.Value.ConstantValue.Value
            as string;

    private bool IsPathOfUri(IPropertySymbol property) =>
        character == '/' && property.FullName() is "System.Uri.AbsolutePath" or "System.Uri.LocalPath";

    private Starts OfOrigins(IOperation value)
    {
        var found = origins.Of(value);
        var starts = OfAny(found.Values);
        if (!found.IsComplete)
        {
            return starts | Starts.Anything;
        }

        // A field that nothing here sets is set from outside, by a serializer for one.
        var whenUnset = found.Values.Count == 0 ? Starts.Anything : Starts.Null;
        return found.MayBeUnset ? starts | whenUnset : starts;
    }

    private Starts OfAny(IEnumerable<IOperation> values) =>
        values.Aggregate(Starts.None, (starts, value) => starts | Of(value));
}
