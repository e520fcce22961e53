using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Settings;

/// <summary>One use of a collection whose items count only if a setting of the same object is made too.</summary>
internal sealed class FilledCollection(IPropertyReferenceOperation reference, Analyses analyses)
{
    public IPropertyReferenceOperation Reference => reference;

    /// <summary>The call or assignment that works on the collection.</summary>
    public IOperation Use
    {
        get
        {
            var use = Guarded.Parent!;
            return use is IPropertyReferenceOperation element && element.Assignment() is { } write ? write : use;
        }
    }

    /// <summary>The value that it is given here; null if this is no assignment to it.</summary>
    public IOperation? Assigned => Guarded.Assignment()?.Value.AsWritten();

    public bool SurelyGetsItems => SurelyFills(Guarded);

    public bool MayGetItems => SurelyGetsItems || (Assigned is { } value ? MayHaveItems(value) : MayBeFilled(Guarded));

    /// <summary>The collection, with any guard around it that creates it, as the prepare stage writes them.</summary>
    private IOperation Guarded => reference.Parent switch
    {
        ICoalesceAssignmentOperation guard when guard.Target == reference && IsEmpty(guard.Value) => guard,
        ICoalesceOperation guard when guard.Value == reference && reference.AsUsed() != reference => guard,
        _ => reference,
    };

    /// <summary>Whether it is given a variable through which items may come or go afterwards.</summary>
    public bool MayChangeThroughItsSource()
    {
        if (Assigned.Variable() is not { } source || source is IFieldSymbol)
        {
            return false;
        }

        return analyses.References.To(source, reference)
            .PossiblyAny(use => use.IsAfter(Use) && (use.IsDrainedHere() || MayBeFilled(use)));
    }

    /// <summary>Whether the next statement fills it again, so that the setting can wait for that one.</summary>
    public bool IsFilledNext()
    {
        if (Use.Parent?.LaterSiblings().FirstOrDefault() is not IExpressionStatementOperation next
            || next.Parent is not IBlockOperation)
        {
            return false;
        }

        return next.Operation.ChildOperations.FirstOrDefault() is IPropertyReferenceOperation again
            && AccessPath.Of(again) == AccessPath.Of(reference)
            && SurelyFills(again);
    }

    private static bool SurelyFills(IOperation collection) => collection.Parent switch
    {
        IInvocationOperation or IPropertyReferenceOperation { Property.IsIndexer: true } => collection.GetsAnItemHere(),
        IMemberInitializerOperation nested => !nested.Initializer.Initializers.IsEmpty,
        _ => ListsAnItem(collection.Assignment()?.Value.Syntax),
    };

    private static bool ListsAnItem(SyntaxNode? value) => value switch
    {
        BaseObjectCreationExpressionSyntax creation => creation.Initializer?.Expressions.Count > 0,
        CollectionExpressionSyntax items => items.Elements.Any(item => item is ExpressionElementSyntax),
        _ => false,
    };

    private static bool IsEmpty(IOperation value) => value.ConstantValue.HasValue || value.IsNewAndEmpty();

    /// <summary>Whether a variable or member of the user's gets it, as a collection that can be added to.</summary>
    private static bool GetsAnotherName(IOperation collection) =>
        collection.Destination().Symbol() is { DeclaringSyntaxReferences.IsEmpty: false }
        && collection.Outermost().Type.IsWritableCollection();

    private bool MayHaveItems(IOperation value)
    {
        // In `x.Items = x.Items ?? []`, only the second operand can bring new items.
        if (value is ICoalesceOperation guard && guard.Value.Syntax.IsEquivalentTo(reference.Syntax, topLevel: false))
        {
            return !IsEmpty(guard.WhenNull);
        }

        return !IsEmpty(value);
    }

    private bool MayBeFilled(IOperation collection) => GetsAnotherName(collection)
        || analyses.Fills.IsFilled(collection)
        || analyses.Fills.MayBeFilledUnseen(collection);
}
