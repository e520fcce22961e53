using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>This part follows what reads, assignments and calls do to the places.</summary>
internal sealed partial class NullFlow
{
    private readonly OpenUses uses = new(context, body);

    private Known Evaluate(IOperation operation, Known known)
    {
        if (operation is IInvocationOperation call && call.Arguments.FirstOrDefault(argument => argument.Parameter.NullAttribute("DoesNotReturnIf") is not null) is { } asserted)
        {
            var (yes, no) = Test(asserted.Value, known);
            return VisitAll(call.Arguments.Remove(asserted), asserted.Parameter.NullAttribute("DoesNotReturnIf")!.ConstructorArguments is [{ Value: true }] ? no : yes);
        }

        known = VisitAll(operation.ChildOperations, known);
        return operation switch
        {
            ISimpleAssignmentOperation assignment => Assign(assignment.Target, assignment.Value, known),
            IVariableDeclaratorOperation declarator => Assign(declarator, declarator.Initializer?.Value, known),
            ICoalesceAssignmentOperation assignment => IsSet(assignment.Value, known) ? known.With(AccessPath.Of(assignment.Target)) : known,
            IObjectCreationOperation creation => known.With(SetByConstructor(creation, known)),
            IInvocationOperation invocation => Call(invocation, known),
            { Parent: ISimpleAssignmentOperation } when operation.IsWritten() => known,
            { Parent: not ICoalesceAssignmentOperation } when operation.IsWritten() => Forget(AccessPath.Of(operation), known),
            _ when uses.Tracks(operation) => Read(operation, known),
            _ => known,
        };
    }

    private Known Read(IOperation reference, Known known)
    {
        var path = AccessPath.Of(reference);
        if (known.Has(path) || (path?.Owner?.Creation is { } creation && SetByConstructor(creation, known).Contains(path)) || context.IsSetByMaker(reference))
        {
            return known;
        }

        return uses.Add(reference) is { Attaches: true } && (Repeatability.IsRepeatable(reference) || reference.Parent is IMemberInitializerOperation) ? known.With(path) : known;
    }

    private Known Assign(IOperation target, IOperation? value, Known known)
    {
        if (context.FlaggedBy(target) is { } flagged)
        {
            return value?.ConstantValue.Value is true ? known.With(flagged) : Forget(flagged, known);
        }

        var path = AccessPath.Of(target);
        var isSet = value is not null && uses.Tracks(target) && IsSet(value, known);
        return Forget(path, known, kept: [.. known.Moved(AccessPath.Of(value), path), isSet ? path : null]);
    }

    private Known Forget(AccessPath? place, Known known, params AccessPath?[] kept)
    {
        var dropped = known.Paths.Where(path => place is not null && path.DependsOn(place) && !kept.Contains(path)).ToList();
        lost.AddRange(dropped);
        return known.Without(dropped).With(kept);
    }

    /// <summary>A value that does not come from the library is as null as it always was, so it counts as set.</summary>
    private bool IsSet(IOperation value, Known known) => value.Unconverted() switch
    {
        _ when value.IsNull() || nullIfEmpty.Contains(value) => false,
        IConditionalAccessOperation => false,
        ICoalesceOperation coalesce => IsSet(coalesce.WhenNull, known),
        var other when uses.Tracks(other) => known.Has(AccessPath.Of(other)),
        var other => other.Alternatives().All(alternative => IsSet(alternative, known)),
    };

    private IEnumerable<AccessPath> SetByConstructor(IObjectCreationOperation creation, Known known) =>
        from argument in creation.Arguments
        let member = context.Members.SetBy(argument.Parameter, creation.Type)
        where member is not null && IsSet(argument.Value, known) && !IsAssignedIn(creation, member)
        select AccessPath.Of(creation)!.Then(member);

    private static bool IsAssignedIn(IObjectCreationOperation creation, ISymbol member) =>
        creation.Initializer?.Initializers.OfType<ISimpleAssignmentOperation>().Any(assignment => member.Is(assignment.Target.Symbol())) == true;

    private Known Call(IInvocationOperation call, Known known)
    {
        if (call.TargetMethod.NullAttribute("DoesNotReturn") is not null)
        {
            return Known.Unreachable;
        }

        if (known.Paths.Any())
        {
            known = Overwritten(call, depth: 3).Aggregate(known, (state, place) => Forget(place, state));
        }

        return known.With(call.Arguments.Where(argument => argument.Parameter.NullAttribute("NotNull") is not null && uses.GuardAt(argument.Value.Unconverted()) is null).Select(argument => AccessPath.Of(argument.Value)));
    }

    /// <summary>The places that a call gives another object or null, if it stays within the class or is handed one of the library's objects.</summary>
    private IEnumerable<AccessPath> Overwritten(IInvocationOperation call, int depth)
    {
        if (depth == 0 || !(call.Instance is null or IInstanceReferenceOperation || call.Arguments.Any(argument => context.Api.IsOld(argument.Value.Type)))
            || context.Search.Solution.Body(call.TargetMethod) is not { } callee)
        {
            return [];
        }

        var assigned = callee.Descendants().OfType<ISimpleAssignmentOperation>()
            .Where(assignment => !context.Members.Contains(assignment.Target) || !IsSet(assignment.Value, Known.Nothing))
            .Select(assignment => AccessPath.Of(assignment.Target));
        var emptied = context.EmptyPlans(callee.Root()).SelectMany(plan => plan.Final.Concat(plan.Resets.Select(reset => reset.Cause)))
            .Where(cause => cause.Site.IsIn(callee)).Select(cause => cause.Path);
        return assigned.Concat(emptied).Concat(callee.Descendants().OfType<IInvocationOperation>().SelectMany(inner => Overwritten(inner, depth - 1)))
            .Select(place => place is null ? null : ForCaller(place, call)).OfType<AccessPath>();
    }

    private static AccessPath? ForCaller(AccessPath place, IInvocationOperation call)
    {
        var given = place.Start == AccessPath.This ? call.Instance : call.Arguments.FirstOrDefault(argument => argument.Parameter?.OriginalDefinition.Is(place.Start.Symbol) == true)?.Value;
        return given is null ? place : place.Owner is not null && AccessPath.Of(given) is { } owner ? place.Moved(place.Start, owner) : null;
    }
}
