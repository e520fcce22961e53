using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Shapes;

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

    /// <summary>One for each argument that the code spells out.</summary>
    public static IEnumerable<Setting> Of(IEnumerable<IArgumentOperation> arguments) =>
        from argument in arguments
        let values = ValuesOf(argument)
        where values.Count > 0
        select new Setting(argument.Parameter!.Name, argument.Parameter.ContainingSymbol, values, TextSpan.FromBounds(values[0].Syntax.SpanStart, values[values.Count - 1].Syntax.Span.End));

    public static IReadOnlyList<IOperation> ValuesOf(IArgumentOperation argument) => argument.ArgumentKind switch
    {
        ArgumentKind.Explicit => [argument.Value],
        ArgumentKind.DefaultValue => [],
        _ => [.. (argument.Value as IArrayCreationOperation)?.Initializer?.ChildOperations ?? argument.Value.AsWritten().ChildOperations],
    };
}
