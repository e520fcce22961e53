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

    /// <summary>Whether the initializer sets other members too, and none that is a mere flag.</summary>
    private static bool StandsBesideAnother(IOperation entry) =>
        entry.Parent is IObjectOrCollectionInitializerOperation { Initializers: { Length: > 1 } entries }
        && entries.All(other => other.Type?.SpecialType != SpecialType.System_Boolean);

    private EmptyPlan Run()
    {
        foreach (var operation in body.Descendants())
        {
            if (operation is IArgumentOperation argument)
            {
                PlanArgument(argument);
            }
            else if (operation is IPropertyReferenceOperation reference && requests.SendsEmpty(reference.Property))
            {
                PlanMember(reference);
            }
        }

        return plan;
    }

    private void PlanArgument(IArgumentOperation argument)
    {
        if (requests.SetBy(argument) is { } member && requests.SendsEmpty(member) && !requests.IsAlternative(member))
        {
            PlanGivenValue(new(argument.Value, member, OwnerName(argument.Parent as IObjectCreationOperation)));
        }
    }

    private void PlanMember(IPropertyReferenceOperation reference)
    {
        var member = reference.Property;
        var use = reference.AsUsed();
        if (use.Assignment() is { } assignment)
        {
            if (MustKeepOutIfEmpty(assignment, member))
            {
                PlanGivenValue(new(assignment.Value, member, OwnerName(reference.Instance)));
            }
        }
        else if (!requests.IsAlternative(member) && !use.IsInExpressionTree() && MayLeaveEmpty(use, member))
        {
            var source = new EmptySource(use, member, OwnerName(reference.Instance));
            var placer = new StatementPlacer(context, new(context, source, body));
            plan.Add(source, placer.Place(use.Destination(), otherChanges: []));
        }
    }

    private bool MustKeepOutIfEmpty(IAssignmentOperation assignment, IPropertySymbol member) =>
        requests.IsAlternative(member)
            ? StandsBesideAnother(assignment)
            : !emptiness.SureFills.IsFilledAtOnce(assignment);

    private bool MayLeaveEmpty(IOperation use, IPropertySymbol member)
    {
        if (use.GetsARangeHere() && use.MemberUse() is IInvocationOperation addRange)
        {
            return emptiness.MayHaveNoItems(addRange.OtherArguments().Last());
        }

        if (use.IsDrainedHere())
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
        return fills.IsFilled(use) || fills.IsWatched(use) || fills.MayBeFilledUnseen(use);
    }

    private void PlanGivenValue(EmptySource source)
    {
        var value = source.Site.Unconverted();
        if (requests.IsRequired(source.Member) || value.IsInExpressionTree())
        {
            return;
        }

        var later = new LaterChanges(context.Analyses, value, body);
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
        plan.Add(source, new StatementPlacer(context, request).Place(alias, changes.Where(later.IsInBody)));
    }
}
