using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

/// <summary>What is done with a collection right where it is named.</summary>
internal static class DirectUses
{
    /// <summary>Whether this very expression has something put into it.</summary>
    public static bool IsFilledHere(this IOperation value) => value.Parent is IMemberInitializerOperation || value.MemberUse() switch
    {
        IPropertyReferenceOperation property => property.IsWritten(),
        { } use => Adds(use.PlatformName()),

        // A call with a dynamic argument is not bound until it runs.
        null => value.Syntax.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Expression == value.Syntax && Adds(access.Name.Identifier.ValueText),
            ElementAccessExpressionSyntax { Parent: AssignmentExpressionSyntax assignment } element => assignment.Left == element,
            _ => false,
        },
    };

    /// <summary>Whether this very expression gets an item for certain, which a range does not promise.</summary>
    public static bool GetsAnItemHere(this IOperation value) => value.IsFilledHere() && value.MemberUse().PlatformName() is not ("AddRange" or "InsertRange");

    /// <summary>In <c>(x.Items ??= []).Add(item)</c> and its longer form, the assignment, which hands the collection on. Otherwise the place itself.</summary>
    public static IOperation AsUsed(this IOperation place) => place.Parent switch
    {
        ICoalesceOperation coalesce when coalesce.WhenNull.Unconverted() is ISimpleAssignmentOperation creation && AccessPath.Of(creation.Target) == AccessPath.Of(place) => creation,
        _ => place.Assignment() is { Parent: not (IExpressionStatementOperation or IObjectOrCollectionInitializerOperation) } assignment ? assignment : place,
    };

    public static bool IsDrainedHere(this IOperation value) => value.MemberUse().PlatformName() is "Clear" or "Remove" or "RemoveAt" or "RemoveAll" or "RemoveRange";

    /// <summary>Whether this very expression is used in a way that expects null.</summary>
    public static bool IsTestedHere(this IOperation value) => value.Outermost() is var outer && outer.Parent switch
    {
        IBinaryOperation comparison => comparison.LeftOperand.IsNull() || comparison.RightOperand.IsNull(),
        ICoalesceAssignmentOperation assignment => assignment.Target == outer,
        ICoalesceOperation or IConditionalAccessOperation or IIsPatternOperation or IIsTypeOperation or IPropertySubpatternOperation => true,
        ISwitchOperation or ISwitchExpressionOperation => true,
        _ => false,
    };

    private static bool Adds(string? method) => method is "Add" or "TryAdd" or "Insert" or "AddRange" or "InsertRange";
}
