using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

/// <summary>What code writes, and where a value is put.</summary>
internal static class Assignments
{
    /// <summary>The assignment whose target this is.</summary>
    public static IAssignmentOperation? Assignment(this IOperation target) =>
        target.Parent is IAssignmentOperation assignment && assignment.Target == target ? assignment : null;

    /// <summary>The member that an assignment or an initializer's entry sets.</summary>
    public static ISymbol? AssignedMember(this IOperation operation) =>
        ((operation as ISimpleAssignmentOperation)?.Target as IMemberReferenceOperation)?.Member;

    public static bool IsWritten(this IOperation target) => target.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == target,
        IIncrementOrDecrementOperation => true,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
        ITupleOperation or IDeclarationExpressionOperation => target.Parent.IsWritten(),
        _ => false,
    };

    /// <summary>Whether it is one of the targets in <c>(a, b) = pair</c>.</summary>
    public static bool IsDeconstructedInto(this IOperation target) =>
        target.Parent is ITupleOperation tuple && (tuple.Assignment() is not null || tuple.IsDeconstructedInto());

    /// <summary>What a target is assigned, also within a tuple; null if no expression gives just that.</summary>
    public static IOperation? GivenValue(this IOperation target)
    {
        if (target.Parent is not ITupleOperation targets)
        {
            return target.Assignment()?.Value;
        }

        var values = targets.GivenValue()?.Unconverted() as ITupleOperation;
        return values?.Elements[targets.Elements.IndexOf(target)];
    }

    /// <summary>The variable or member that the value is assigned to, or initializes.</summary>
    public static IOperation? Destination(this IOperation value)
    {
        var outer = value.Outermost();
        return outer.Parent switch
        {
            IVariableInitializerOperation initializer => initializer.Parent,
            ITupleOperation tuple => DeconstructedInto(tuple, tuple.Elements.IndexOf(outer)),
            ISimpleAssignmentOperation assignment when assignment.Value == outer => assignment.Target,
            ICoalesceAssignmentOperation assignment when assignment.Value == outer => assignment.Target,
            _ => null,
        };
    }

    /// <summary>
    /// The variable of a property's pattern that takes any value that is there: <c>var all</c>, <c>{ } all</c> or
    /// <c>List&lt;T&gt; all</c>.
    /// </summary>
    public static ISymbol? CatchAll(this IOperation value) =>
        (value.Parent as IPropertySubpatternOperation)?.Pattern switch
        {
            IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
            IRecursivePatternOperation { PropertySubpatterns.IsEmpty: true } shape => shape.DeclaredSymbol,
            _ => null,
        };

    /// <summary>
    /// In <c>(x.Items ??= []).Add(item)</c> and its longer form, the assignment, which hands the collection on.
    /// Otherwise the place itself.
    /// </summary>
    public static IOperation AsUsed(this IOperation place)
    {
        if (place.Parent is ICoalesceOperation coalesce
            && coalesce.WhenNull.Unconverted() is ISimpleAssignmentOperation creation
            && AccessPath.Of(creation.Target) == AccessPath.Of(place))
        {
            return creation;
        }

        var assignment = place.Assignment();
        var isResultUsed = assignment?.Parent is not (IExpressionStatementOperation
            or IObjectOrCollectionInitializerOperation);
        return assignment is not null && isResultUsed ? assignment : place;
    }

    /// <summary>Of <c>var name</c> as a target, the variable.</summary>
    public static IOperation Undeclared(this IOperation target) =>
        target is IDeclarationExpressionOperation declaration ? declaration.Expression : target;

    private static IOperation? DeconstructedInto(ITupleOperation values, int position)
    {
        var whole = values.Outermost();
        var target = whole.Parent switch
        {
            IDeconstructionAssignmentOperation assignment when assignment.Value == whole => assignment.Target,
            ITupleOperation => whole.Destination(),
            _ => null,
        };
        return target is not null && Undeclared(target) is ITupleOperation targets
            ? Undeclared(targets.Elements[position])
            : null;
    }
}
