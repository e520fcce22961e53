using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>What is done with a collection right where it is named.</summary>
internal static class CollectionUses
{
    private static readonly HashSet<string?> AddOne = ["Add", "TryAdd", "Insert"];
    private static readonly HashSet<string?> AddRange = ["AddRange", "InsertRange"];
    private static readonly HashSet<string?> Remove = ["Clear", "Remove", "RemoveAt", "RemoveAll", "RemoveRange"];
    private static readonly HashSet<string?> Rearrange = ["Reverse", "Sort"];

    /// <summary>Whether this very expression has something put into it.</summary>
    public static bool IsFilledHere(this IOperation value)
    {
        if (value.Parent is IMemberInitializerOperation)
        {
            return true;
        }

        return value.MemberUse() switch
        {
            IPropertyReferenceOperation property => property.IsWritten(),
            { } use => Adds(use.PlatformName()),
            null => IsFilledDynamically(value.Syntax),
        };
    }

    /// <summary>Whether this very expression gets an item for certain, which a range does not promise.</summary>
    public static bool GetsAnItemHere(this IOperation value) => value.IsFilledHere() && !value.GetsARangeHere();

    public static bool GetsARangeHere(this IOperation value) => AddRange.Contains(value.MemberUse().PlatformName());

    public static bool IsDrainedHere(this IOperation value) => Remove.Contains(value.MemberUse().PlatformName());

    /// <summary>The collection that a call or an assignment changes in place; null if it changes none.</summary>
    public static IOperation? ChangedCollection(this IOperation change)
    {
        var target = change switch
        {
            IInvocationOperation call when Changes(call.TargetMethod.Name) => call.Instance,
            IAssignmentOperation { Target: IPropertyReferenceOperation { Property.IsIndexer: true } element } =>
                element.Instance,
            IAssignmentOperation { Target: IArrayElementReferenceOperation element } => element.ArrayReference,
            _ => null,
        };
        return target is not null && target.Type.IsWritableCollection() ? target.AsWritten() : null;
    }

    /// <summary>Whether the expression makes a collection with nothing in it, or an object with nothing set.</summary>
    public static bool IsNewAndEmpty(this IOperation value) => value.Unconverted() switch
    {
        { Syntax: CollectionExpressionSyntax literal } => literal.Elements.Count == 0,
        IObjectCreationOperation { Initializer: null or { Initializers.IsEmpty: true } } creation =>
            creation.Arguments.All(argument => !argument.Value.Type.IsCollection()),
        IArrayCreationOperation array => array.DimensionSizes is [{ ConstantValue.Value: 0 }],
        var other => other.PlatformName() == "Empty" && other.Type.IsCollection(),
    };

    /// <summary>Whether the expression makes an object or a collection, and so is never null.</summary>
    public static bool IsNewObject(this IOperation value) => value.Unconverted() switch
    {
        IObjectCreationOperation or { Syntax: CollectionExpressionSyntax } => true,
        var other => other.PlatformName() is "ToList" or "ToDictionary",
    };

    private static bool Adds(string? method) => AddOne.Contains(method) || AddRange.Contains(method);

    private static bool Changes(string method) => Adds(method) || Remove.Contains(method) || Rearrange.Contains(method);

    /// <summary>A call with a dynamic argument is not bound until it runs.</summary>
    private static bool IsFilledDynamically(SyntaxNode collection) => collection.Parent switch
    {
        MemberAccessExpressionSyntax access =>
            access.Expression == collection && Adds(access.Name.Identifier.ValueText),
        ElementAccessExpressionSyntax { Parent: AssignmentExpressionSyntax assignment } element =>
            assignment.Left == element,
        _ => false,
    };
}
