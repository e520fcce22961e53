using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Finds the code of one body that may leave a member of a request empty, and decides what to do.</summary>
internal sealed class EmptyPlanner(EmptyContext context, IOperation body)
{
    private readonly RequestModel requests = context.Requests;
    private readonly Emptiness emptiness = context.Emptiness;
    private readonly EmptyPlan plan = new();

    public static EmptyPlan Plan(EmptyContext context, IOperation body) => new EmptyPlanner(context, body).Run();

    /// <summary>What names the request. For <c>new Request { … }</c>, the variable that it goes into.</summary>
    private static IOperation? OwnerName(IOperation? request) => request switch
    {
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } instance =>
            OwnerName(instance.Meant()),
        IObjectCreationOperation => OwnerName(request.Destination()),
        IVariableDeclaratorOperation or IInstanceReferenceOperation => request,
        { IsImplicit: false } when AccessPath.Of(request) is not null && request.IsRepeatable() => request,
        _ => null,
    };

    private EmptyPlan Run()
    {
        foreach (var operation in body.Descendants())
        {
            if (operation is IArgumentOperation argument)
            {
                PlanArgument(argument);
            }
            else if (operation is IPropertyReferenceOperation reference && context.ShowsEmpty(reference.Property))
            {
                PlanMember(reference);
            }
        }

        return plan;
    }

    private void PlanArgument(IArgumentOperation argument)
    {
        var creation = argument.Parent as IObjectCreationOperation;
        if (requests.SetBy(argument) is { } member && context.ShowsEmpty(member) && MustNotBeEmpty(member, creation))
        {
            PlanGivenValue(new(argument.Value, member, OwnerName(creation)));
        }
    }

    private void PlanMember(IPropertyReferenceOperation reference)
    {
        var member = reference.Property;
        var use = reference.AsUsed();
        if (use.IsInExpressionTree() || !MustNotBeEmpty(member, reference.Instance))
        {
            return;
        }

        var owner = OwnerName(reference.Instance);
        if (use.GivenValue() is { } value)
        {
            if (use.Assignment() is not { } assignment || !emptiness.SureFills.IsFilledAtOnce(assignment))
            {
                PlanGivenValue(new(value, member, owner));
            }
        }
        else if (use.IsDeconstructedInto())
        {
            PlanDeconstruction(new(use.Ancestors().First(outer => outer is IAssignmentOperation), member, owner));
        }
        else if (!MayHaveComeEmpty(reference) && MayLeaveEmpty(use, member))
        {
            var source = new EmptySource(use, member, owner);
            var placer = new StatementPlacer(context, new(context, source, body));
            plan.Add(source, placer.Place(use.Destination(), otherChanges: [], given: []));
        }
    }

    /// <summary>No expression gives the collection alone, so only a statement can test it.</summary>
    private void PlanDeconstruction(EmptySource source)
    {
        if (requests.IsRequired(source.Member))
        {
            return;
        }

        var whole = ((IAssignmentOperation)source.Site).Value;
        var later = new LaterChanges(context.Analyses, whole, source.Member.Type, body);
        var placer = new StatementPlacer(context, new(context, source, body));
        plan.Add(source, placer.Place(alias: null, later.Find(source.Owner).Where(later.IsInBody), later.Holders));
    }

    private bool CanMeanEmpty(IPropertySymbol member) => requests.IsAlternative(member) || !requests.SendsEmpty(member);

    /// <summary>An empty collection that is a value may stay, unless it spoils another value or a flag.</summary>
    private bool MustNotBeEmpty(IPropertySymbol member, IOperation? owner)
    {
        if (!CanMeanEmpty(member))
        {
            return true;
        }

        if (owner is null)
        {
            return false;
        }

        var setup = new OwnerSetup(owner, context.Analyses.Origins);
        var hasAnotherValue = requests.IsAlternative(member) && setup.SetsOtherThan(member);
        return !setup.Sets(context.FlagOf(member)) && (hasAnotherValue || context.IsFlagRead(member));
    }

    /// <summary>Of an object that is made elsewhere, an empty collection may be the value that it came with.</summary>
    private bool MayHaveComeEmpty(IPropertyReferenceOperation member) =>
        CanMeanEmpty(member.Property) && !new OwnerSetup(member.Instance!, context.Analyses.Origins).IsCreatedHere;

    private bool MayLeaveEmpty(IOperation use, IPropertySymbol member)
    {
        if (use.GetsARangeHere() && use.MemberUse() is IInvocationOperation addRange)
        {
            return emptiness.MayHaveNoItems(addRange.OtherArguments().Last());
        }

        if (use.IsDrainedHere() || context.Analyses.Fills.IsDrainedByAnotherName(use))
        {
            return !requests.IsRequired(member);
        }

        if (emptiness.SureFills.GetsAnItem(use))
        {
            return false;
        }

        if (use is IAssignmentOperation assignment)
        {
            return emptiness.MayBeEmpty(assignment.Value);
        }

        // Such a use gets a guard that creates the collection.
        var fills = context.Analyses.Fills;
        var isWatched = fills.IsWatched(use) && !requests.IsRequired(member);
        return fills.IsFilled(use) || isWatched || fills.MayBeFilledUnseen(use);
    }

    private void PlanGivenValue(EmptySource source)
    {
        var value = source.Site.Unconverted();
        // A collection of the library's own type says by that type whether it is to be sent.
        if (requests.IsRequired(source.Member) || value.IsInExpressionTree() || context.Api.IsOld(value.Type))
        {
            return;
        }

        var later = new LaterChanges(context.Analyses, value, value.Type, body);
        var send = context.Analyses.Escapes.LibraryCallAround(value);
        var changes = later.Find(source.Owner).Where(change => send is null || change.IsIn(send)).ToList();
        if (!emptiness.MayBeEmpty(value) && !changes.Exists(CollectionUses.IsDrainedHere))
        {
            return;
        }

        var request = new RequestUses(context, source, body);
        var mayChangeUnseen = send is null && later.MayBeUnseen();
        if (send is null && !request.IsSent && (mayChangeUnseen || later.AreMadeByCaller()))
        {
            plan.LeftToUser.Add(source);
            return;
        }

        var isLeftAlone = changes.Count == 0 && !mayChangeUnseen && !request.IsMemberUsed;
        if (isLeftAlone && (EmptyValueWriter.IsShort(value) || !request.IsHandedOn))
        {
            plan.TestedInPlace.Add(source);
            return;
        }

        var alias = changes.Count > 0 ? value : null;
        var placer = new StatementPlacer(context, request);
        plan.Add(source, placer.Place(alias, changes.Where(later.IsInBody), later.Holders));
    }
}
