using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>This part follows what calls do to the places: what they assert, and what they overwrite.</summary>
internal sealed partial class NullFlow
{
    private const int DeepestCall = 3;

    /// <summary>A callee's place as the caller names it; null if it has no name there.</summary>
    private static AccessPath? SeenByCaller(AccessPath place, IInvocationOperation call)
    {
        var given = place.Start == AccessPath.This ? call.Instance : ArgumentFor(place.Start.Symbol, call);
        if (given is null)
        {
            return place;
        }

        // A new value in the parameter itself does not reach the caller.
        return place.Owner is not null && AccessPath.Of(given) is { } owner ? place.Moved(place.Start, owner) : null;
    }

    private static IOperation? ArgumentFor(ISymbol? parameter, IInvocationOperation call) =>
        call.Arguments.FirstOrDefault(argument => parameter.Is(argument.Parameter?.OriginalDefinition))?.Value;

    private NonNullSet VisitCall(IInvocationOperation call, NonNullSet before)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument.Parameter.NullAttribute("DoesNotReturnIf") is { } assertion)
            {
                var (whenTrue, whenFalse) = VisitCondition(argument.Value, before);
                var asserted = assertion.ConstructorArguments is [{ Value: true }] ? whenFalse : whenTrue;
                return VisitAll(call.Arguments.Remove(argument), asserted);
            }
        }

        var known = VisitAll(call.ChildOperations, before);
        if (call.TargetMethod.NullAttribute("DoesNotReturn") is not null)
        {
            return NonNullSet.Unreachable;
        }

        // Looking into the callee costs time, and is of no use if there is nothing to forget.
        if (known.Paths.Any())
        {
            known = OverwrittenBy(call, DeepestCall).Aggregate(known, (state, place) => Forget(place, state));
        }

        return known.With(AssertedNotNull(call));
    }

    /// <summary>An argument that gets a guard passes the assertion even if it is null.</summary>
    private IEnumerable<AccessPath?> AssertedNotNull(IInvocationOperation call) => call.Arguments
        .Where(argument => argument.Parameter.NullAttribute("NotNull") is not null)
        .Where(argument => uses.GuardAt(argument.Value.Unconverted()) is null)
        .Select(argument => AccessPath.Of(argument.Value));

    /// <summary>The places that a call gives another object or null.</summary>
    private IEnumerable<AccessPath> OverwrittenBy(IInvocationOperation call, int depth)
    {
        var solution = context.Analyses.Solution;
        if (depth == 0 || !IsWorthFollowing(call) || solution.Body(call.TargetMethod) is not { } callee)
        {
            return [];
        }

        var assigned = callee.Descendants()
            .OfType<ISimpleAssignmentOperation>()
            .Where(assignment => !LeavesMemberSet(assignment))
            .Select(assignment => AccessPath.Of(assignment.Target));
        var nulled = context.PlannedNullsIn(callee.Root())
            .Where(planned => planned.Site.IsIn(callee))
            .Select(planned => planned.Member);
        var innerCalls = callee.Descendants().OfType<IInvocationOperation>();
        var deeper = innerCalls.SelectMany(inner => OverwrittenBy(inner, depth - 1));
        var places = assigned.Concat(nulled).Concat(deeper).OfType<AccessPath>();
        return places.Select(place => SeenByCaller(place, call)).OfType<AccessPath>();
    }

    /// <summary>Whether it stays within the class, or is handed one of the library's objects.</summary>
    private bool IsWorthFollowing(IInvocationOperation call) => call.Instance is null or IInstanceReferenceOperation
        || call.Arguments.Any(argument => context.Api.IsOld(argument.Value.Type));

    private bool LeavesMemberSet(ISimpleAssignmentOperation assignment) =>
        context.Members.Contains(assignment.Target) && IsSet(assignment.Value, NonNullSet.Empty);
}
