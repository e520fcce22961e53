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
internal sealed record Setting(string Name, ISymbol Member, IReadOnlyList<IOperation> Values, TextSpan Span, SettingKind Kind = SettingKind.Value)
{
    public bool AddsItems => Kind is SettingKind.Items or SettingKind.Pairs or SettingKind.Indexed;

    /// <summary>Whether it is a parameter's default value, which the code does not spell out.</summary>
    public bool IsOmitted => Values is [{ Parent: IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue } }];

    /// <summary>One for each argument that the code spells out, and for each omitted one that is not blank.</summary>
    public static IEnumerable<Setting> Of(IEnumerable<IArgumentOperation> arguments) =>
        from argument in arguments
        let isOmitted = argument.ArgumentKind == ArgumentKind.DefaultValue
        let values = isOmitted && !IsBlank(argument.Parameter!) ? [argument.Value] : ValuesOf(argument)
        where values.Count > 0
        let span = isOmitted ? new TextSpan(EndOfArguments(argument.Parent!.Syntax), 0) : TextSpan.FromBounds(values[0].Syntax.SpanStart, values[values.Count - 1].Syntax.Span.End)
        select new Setting(argument.Parameter!.Name, argument.Parameter.ContainingSymbol, values, span);

    public static IReadOnlyList<IOperation> ValuesOf(IArgumentOperation argument) => argument.ArgumentKind switch
    {
        ArgumentKind.Explicit => [argument.Value],
        ArgumentKind.DefaultValue => [],
        _ => [.. (argument.Value as IArrayCreationOperation)?.Initializer?.ChildOperations ?? argument.Value.AsWritten().ChildOperations],
    };

    private static int EndOfArguments(SyntaxNode call) => (call.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault() ?? call).Span.End - 1;

    private static bool IsBlank(IParameterSymbol parameter) => !parameter.HasExplicitDefaultValue || parameter.ExplicitDefaultValue is not { } value
        || (value is not string && value.Equals(Activator.CreateInstance(value.GetType())));
}
