using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Builders;

internal enum SettingKind
{
    Value,

    /// <summary>A <c>params</c> list or a range, which the old library may have added to what was there.</summary>
    List,

    /// <summary>Items that are added to a collection.</summary>
    Items,

    /// <summary>Keys and values in turn, which are added to a dictionary.</summary>
    Pairs,

    /// <summary>Keys and values in turn, which are set through a dictionary's indexer.</summary>
    Indexed,

    /// <summary>A change that no call of a builder stands for, such as <c>+=</c> or <c>Remove</c>.</summary>
    Other,
}

/// <summary>Something that old code sets on an object, in whichever way.</summary>
/// <param name="Name">The name of the property or parameter, or the setter's without its prefix.</param>
/// <param name="Member">The old property, setter or constructor.</param>
/// <param name="Values">What it is set to.</param>
/// <param name="Span">Where the code does so.</param>
/// <param name="Kind">How the values relate to earlier ones.</param>
internal sealed record Setting(
    string Name, ISymbol Member, IReadOnlyList<IOperation> Values, TextSpan Span, SettingKind Kind = SettingKind.Value)
{
    public bool AddsEntries => Kind is SettingKind.Pairs or SettingKind.Indexed;

    public bool AddsItems => Kind == SettingKind.Items || AddsEntries;

    /// <summary>Whether it is a parameter's default value, which the code does not spell out.</summary>
    public bool IsOmitted => Values is [{ Parent: IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue } }];

    /// <summary>One for each argument that the code spells out, and for each omitted one that is not blank.</summary>
    public static IEnumerable<Setting> Of(IEnumerable<IArgumentOperation> arguments) =>
        arguments.Select(OfArgument).OfType<Setting>();

    /// <summary>What the code spells out for the arguments, in the order of their parameters.</summary>
    public static List<IOperation> ValuesOf(IEnumerable<IArgumentOperation> arguments) =>
        [.. arguments.OrderBy(argument => argument.Parameter!.Ordinal).SelectMany(WrittenValues)];

    /// <summary>None for an omitted argument, and each item of a <c>params</c> list.</summary>
    public static IReadOnlyList<IOperation> WrittenValues(IArgumentOperation argument) => argument.ArgumentKind switch
    {
        ArgumentKind.Explicit => [argument.Value],
        ArgumentKind.DefaultValue => [],
        _ => [.. ListOf(argument).ChildOperations],
    };

    private static Setting? OfArgument(IArgumentOperation argument)
    {
        var parameter = argument.Parameter!;
        if (argument.ArgumentKind == ArgumentKind.DefaultValue && !HasBlankDefault(parameter))
        {
            var end = new TextSpan(EndOfArguments(argument.Parent!.Syntax), 0);
            return new(parameter.Name, parameter.ContainingSymbol, [argument.Value], end);
        }

        var values = WrittenValues(argument);
        if (values.Count == 0)
        {
            return null;
        }

        var span = TextSpan.FromBounds(values[0].Syntax.SpanStart, values[values.Count - 1].Syntax.Span.End);
        return new(parameter.Name, parameter.ContainingSymbol, values, span);
    }

    private static IOperation ListOf(IArgumentOperation items) =>
        (items.Value as IArrayCreationOperation)?.Initializer ?? items.Value.AsWritten();

    private static int EndOfArguments(SyntaxNode call) =>
        (call.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault() ?? call).Span.End - 1;

    /// <summary>Whether its default is that of its type.</summary>
    private static bool HasBlankDefault(IParameterSymbol parameter)
    {
        if (!parameter.HasExplicitDefaultValue || parameter.ExplicitDefaultValue is not { } value)
        {
            return true;
        }

        return value is not string && value.Equals(Activator.CreateInstance(value.GetType()));
    }
}
