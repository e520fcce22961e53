using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>
/// What the new library gives is null where it has no items, so it can go back into a request. A response's list is
/// the exception: a service may answer with an empty one.
/// </summary>
internal sealed class ReceivedCollections(Analyses analyses, ApiDifference api, RequestModel requests) : INullWhenEmpty
{
    private readonly ConcurrentDictionary<ISymbol, bool> leftEmpty = new(SymbolEqualityComparer.Default);

    public bool HoldsFor(IPropertyReferenceOperation member) =>
        api.IsOld(member.Property) && !IsListOfResponse(member.Property) && IsAsReceived(member);

    /// <summary>
    /// A null gets a guard on its way into a field, a parameter or a variable, unless that variable goes straight back
    /// to the library.
    /// </summary>
    public bool IsKeptBy(IOperation place) =>
        api.IsOld(place.Symbol()) || (place is ILocalReferenceOperation && api.IsOld(Taker(place)));

    private static ISymbol? Taker(IOperation value) =>
        value.Destination().Symbol() ?? (value.Outermost().Parent as IArgumentOperation)?.Parameter;

    private bool IsListOfResponse(IPropertySymbol member) =>
        member.Type.Implements(SpecialType.System_Collections_Generic_IList_T)
        && !requests.IsSent(member.ContainingType);

    private bool IsAsReceived(IPropertyReferenceOperation member)
    {
        if (AccessPath.Of(member) is not { } path)
        {
            return true;
        }

        return !analyses.Fills.IsWatched(member)
            && !MayBeLeftEmpty(member.Property)
            && !member.Root().Descendants().Any(other => IsGivenOwnCollection(other, path));
    }

    private bool IsGivenOwnCollection(IOperation target, AccessPath member) => target.Assignment() is { } assignment
        && AccessPath.Of(target) == member
        && !api.IsOld(assignment.Value.Unconverted().Symbol())
        && !assignment.Value.IsNull();

    private bool MayBeLeftEmpty(ISymbol member) =>
        leftEmpty.GetOrAdd(member, _ => analyses.References.ToMember(member).Values.Any(MayLeaveEmpty));

    /// <summary>Whether it takes items from the member, or has it created and may add none.</summary>
    private bool MayLeaveEmpty(IOperation use) =>
        !use.IsWritten() && (use.IsDrainedHere() || (!use.GetsAnItemHere() && analyses.Fills.IsFilled(use)));
}
