using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Recognizes code that changes a collection in place.</summary>
internal static class CollectionChanges
{
    /// <summary>What a statement or an initializer's entry puts in the collection.</summary>
    public static (IReadOnlyList<IOperation> Values, SettingKind Kind) Added(IOperation change) => change switch
    {
        IInvocationOperation { TargetMethod.Name: "Add", Arguments: [var item] } => ([item.Value], SettingKind.Items),
        IInvocationOperation { TargetMethod.Name: "Add", Arguments: [{ Parameter.Ordinal: 0 } key, var value] } => ([key.Value, value.Value], SettingKind.Pairs),
        IInvocationOperation { TargetMethod.Name: "AddRange", Arguments: [var items] } => ([items.Value], SettingKind.List),
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [var key], Instance.Type: INamedTypeSymbol { Arity: 2 } } } entry =>
            ([key.Value, entry.Value], SettingKind.Indexed),
        _ => ([], SettingKind.Other),
    };
}
