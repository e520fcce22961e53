using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>This part follows what reads and assignments do to the places.</summary>
internal sealed partial class NullFlow
{
    private static bool IsInitializedIn(IObjectCreationOperation creation, ISymbol member) =>
        creation.Entries().Any(entry => member.Is(entry.AssignedMember()));

    private NonNullSet VisitValue(IOperation operation, NonNullSet before)
    {
        if (operation is IInvocationOperation call)
        {
            return VisitCall(call, before);
        }

        var known = VisitAll(operation.ChildOperations, before);
        return operation switch
        {
            ISimpleAssignmentOperation assignment => Assign(assignment.Target, assignment.Value, known),
            IVariableDeclaratorOperation declarator => Assign(declarator, declarator.Initializer?.Value, known),
            IObjectCreationOperation creation => known.With(SetByConstructor(creation, known)),

            // The assignment itself deals with its target.
            { Parent: ISimpleAssignmentOperation } when operation.IsWritten() => known,
            { Parent: not ICoalesceAssignmentOperation } when operation.IsWritten() =>
                Forget(AccessPath.Of(operation), known),
            _ when uses.Tracks(operation) => Read(operation, known),
            _ => known,
        };
    }

    private NonNullSet Read(IOperation reference, NonNullSet known)
    {
        var path = AccessPath.Of(reference);
        if (known.Has(path) || IsSetByConstructor(path, known) || context.IsSetAtCreation(reference))
        {
            return known;
        }

        var guard = uses.Add(reference);
        var staysSet = guard is { Stores: true }
            && (reference.IsRepeatable() || reference.Parent is IMemberInitializerOperation);
        return staysSet ? known.With(path) : known;
    }

    private NonNullSet Assign(IOperation target, IOperation? value, NonNullSet known)
    {
        if (context.FlaggedBy(target) is { } flagged)
        {
            return value?.ConstantValue.Value is true ? known.With(flagged) : Forget(flagged, known);
        }

        var place = AccessPath.Of(target);
        var stillSet = known.Moved(AccessPath.Of(value), place).ToList();
        if (place is not null && value is not null && uses.Tracks(target) && IsSet(value, known))
        {
            stillSet.Add(place);
        }

        return Forget(place, known, stillSet);
    }

    /// <summary>Drops what was known of a place that gets a new value, and of all that is reached through it.</summary>
    private NonNullSet Forget(AccessPath? place, NonNullSet known, params IReadOnlyList<AccessPath> stillSet)
    {
        if (place is null)
        {
            return known;
        }

        var dropped = known.Paths.Where(path => path.DependsOn(place) && !stillSet.Contains(path)).ToList();
        forgotten.AddRange(dropped);
        return known.Without(dropped).With(stillSet);
    }

    /// <summary>A value that does not come from the library is as null as it always was, so counts as set.</summary>
    private bool IsSet(IOperation value, NonNullSet known) => value.Unconverted() switch
    {
        _ when value.IsNull() || WillBeNullIfEmpty(value) => false,
        IConditionalAccessOperation => false,
        ICoalesceOperation coalesce => IsSet(coalesce.WhenNull, known),
        var other when uses.Tracks(other) => known.Has(AccessPath.Of(other)),
        var other => other.Alternatives().All(alternative => IsSet(alternative, known)),
    };

    private bool WillBeNullIfEmpty(IOperation value) =>
        plannedNulls[value].Any(planned => planned.Position == CodePosition.InPlace);

    private bool IsSetByConstructor(AccessPath? member, NonNullSet known) =>
        member?.Owner?.Creation is { } creation && SetByConstructor(creation, known).Contains(member);

    private IEnumerable<AccessPath> SetByConstructor(IObjectCreationOperation creation, NonNullSet known) =>
        from argument in creation.Arguments
        let member = context.Members.SetBy(argument.Parameter, creation.Type)
        where member is not null && IsSet(argument.Value, known) && !IsInitializedIn(creation, member)
        select AccessPath.Of(creation)!.Then(member);
}
