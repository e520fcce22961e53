using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>What a statement or an initializer's entry gives a setting, and how that relates to what it held.</summary>
internal sealed record SettingChange(IReadOnlyList<IOperation> Values, SettingKind Kind)
{
    public static readonly SettingChange Other = new([], SettingKind.Other);

    /// <summary>For a change of the collection that the setting holds.</summary>
    public static SettingChange OfCollection(IOperation change) => change switch
    {
        IInvocationOperation { TargetMethod.Name: "Add", Arguments: [var item] } =>
            new([item.Value], SettingKind.Items),
        IInvocationOperation { TargetMethod.Name: "Add", Arguments: [{ Parameter.Ordinal: 0 } key, var value] } =>
            new([key.Value, value.Value], SettingKind.Pairs),
        IInvocationOperation { TargetMethod.Name: "AddRange", Arguments: [var items] } =>
            new([items.Value], SettingKind.List),
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [var key] } element } entry
            when element.Instance?.Type is INamedTypeSymbol { Arity: 2 } =>
            new([key.Value, entry.Value], SettingKind.Indexed),
        _ => Other,
    };

    /// <summary>For the entries of a nested initializer, which one call stands for only if they are alike.</summary>
    public static SettingChange OfEntries(IEnumerable<IOperation> entries)
    {
        var changes = entries.Select(OfCollection).ToList();
        var kind = changes.Select(change => change.Kind).Distinct().ToList() switch
        {
            [] => SettingKind.Items,
            [var only] => only,
            _ => SettingKind.Other,
        };
        return new([.. changes.SelectMany(change => change.Values)], kind);
    }

    public Setting To(ISymbol member, IOperation site) => new(member.Name, member, Values, site.Syntax.Span, Kind);
}
