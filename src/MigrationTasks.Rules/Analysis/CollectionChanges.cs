using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Kinds.Builders;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Recognizes code that changes a collection in place.</summary>
internal static class CollectionChanges
{
    private static readonly string[] Mutators = ["Add", "AddRange", "Clear", "Insert", "InsertRange", "Remove", "RemoveAll", "RemoveAt", "RemoveRange", "Reverse", "Sort", "TryAdd"];

    public static bool IsCollection(ITypeSymbol? type) =>
        type is not null && type.AllInterfaces.Append(type).Any(contract => contract.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_ICollection_T);

    /// <summary>The collection that the operation changes; null if it changes none.</summary>
    public static IOperation? Target(IOperation change) => (change switch
    {
        IInvocationOperation call when Mutators.Contains(call.TargetMethod.Name) => call.Instance,
        IAssignmentOperation { Target: IPropertyReferenceOperation { Property.IsIndexer: true } element } => element.Instance,
        IAssignmentOperation { Target: IArrayElementReferenceOperation element } => element.ArrayReference,
        _ => null,
    }) is { } target && IsCollection(target.Type) ? target.AsWritten() : null;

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
