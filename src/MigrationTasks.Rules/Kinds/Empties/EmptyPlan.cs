using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Code that may leave a member of a request empty.</summary>
/// <param name="Site">The value that the member is given, or the member where it is changed.</param>
/// <param name="Member">The member.</param>
/// <param name="Owner">The variable or member that holds the request, if there is one.</param>
internal sealed record Cause(IOperation Site, IPropertySymbol Member, IOperation? Owner)
{
    public AccessPath? Path => AccessPath.Of(Owner)?.Then(Member);
}

/// <summary>A new statement that sets an empty member to null.</summary>
/// <param name="Cause">Why.</param>
/// <param name="Statement">The statement that it stands beside.</param>
/// <param name="ComesFirst">Whether it goes before that one.</param>
/// <param name="Alias">A variable that goes on to be filled, so that the member must be set from it each time.</param>
internal sealed record Reset(Cause Cause, IOperation Statement, bool ComesFirst, IOperation? Alias = null);

/// <summary>Decides, for one body, how each collection that may be empty is kept out of its request.</summary>
internal sealed class EmptyPlan
{
    private readonly Outbound outbound;
    private readonly Emptiness emptiness;
    private readonly IOperation body;

    public EmptyPlan(Outbound outbound, IOperation body)
    {
        (this.outbound, this.body) = (outbound, body);
        emptiness = outbound.Emptiness;
        foreach (var operation in body.Descendants())
        {
            Consider(operation);
        }
    }

    /// <summary>Values that nothing changes afterwards, so that they can be tested where they are given.</summary>
    public List<Cause> Final { get; } = [];

    public List<Reset> Resets { get; } = [];

    public List<Cause> Unsettled { get; } = [];

    /// <summary>The variable behind <c>new Request { … }</c>, if it goes straight into one.</summary>
    private static IOperation? Holder(IOperation? request) => request switch
    {
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } instance => Holder(ImplicitValues.Meant(instance)),
        IObjectCreationOperation => Holder(request.Destination()),
        IVariableDeclaratorOperation or IInstanceReferenceOperation => request,
        _ => request is { IsImplicit: false } && AccessPath.Of(request) is not null && Repeatability.IsRepeatable(request) ? request : null,
    };

    /// <summary>Whether the initializer also sets a member that is not a mere flag.</summary>
    private static bool StandsBesideAnother(IOperation entry) => entry.Parent is IObjectOrCollectionInitializerOperation initializer
        && initializer.Initializers.Count(other => other.Type?.SpecialType != SpecialType.System_Boolean) is > 1 and var values && values == initializer.Initializers.Length;

    private void Consider(IOperation operation)
    {
        switch (operation)
        {
            case IArgumentOperation argument when outbound.SetBy(argument) is { } member && outbound.Matters(member) && !outbound.IsAlternative(member):
                Given(new(argument.Value, member, Holder(argument.Parent as IObjectCreationOperation)));
                break;
            case IPropertyReferenceOperation reference when outbound.Matters(reference.Property):
                var use = reference.AsUsed();
                if (use.Assignment() is { } assignment)
                {
                    if (outbound.IsAlternative(reference.Property) ? StandsBesideAnother(assignment) : !emptiness.IsFilledAtOnce(assignment))
                    {
                        Given(new(assignment.Value, reference.Property, Holder(reference.Instance)));
                    }
                }
                else if (!outbound.IsAlternative(reference.Property) && !use.IsInExpressionTree() && MayLeaveEmpty(use, reference.Property))
                {
                    Settle(new(use, reference.Property, Holder(reference.Instance)), alias: use.Destination());
                }

                break;
        }
    }

    private bool MayLeaveEmpty(IOperation use, IPropertySymbol member) => use.MemberUse() switch
    {
        IInvocationOperation call when call.PlatformName() is "AddRange" or "InsertRange" => emptiness.MayHaveNoItems(call.OtherArguments().Last()),
        _ when use.IsDrainedHere() => !outbound.IsRequired(member),
        _ when emptiness.GetsAnItem(use) => false,
        _ when use is IAssignmentOperation assignment => emptiness.MayBeEmpty(assignment.Value),
        _ => outbound.Search.Fills.IsFilled(use) || outbound.Search.Fills.IsWatched(use) || outbound.Search.Fills.MayBeFilledUnseen(use),
    };

    private void Given(Cause cause)
    {
        var value = cause.Site.Unconverted();
        if (outbound.IsRequired(cause.Member) || value.IsInExpressionTree())
        {
            return;
        }

        var send = outbound.Search.Escapes.LibraryCallAround(value);
        var changes = Changes(value, cause).Where(change => send is null || change.IsIn(send)).ToList();
        if (!emptiness.MayBeEmpty(value) && !changes.Exists(CollectionUses.IsDrainedHere))
        {
            return;
        }

        var placing = new ResetPlacing(outbound, cause, body);
        var isShort = EmptyWriter.IsShort(value) || !placing.IsHandedOn;
        if (send is null && !placing.IsSent && IsFilledByCaller(value))
        {
            Unsettled.Add(cause);
        }
        else if (changes.Count == 0 && !placing.IsUsed && isShort)
        {
            Final.Add(cause);
        }
        else
        {
            Settle(cause, alias: changes.Count > 0 ? value : null, changes.Where(IsHere));
        }
    }

    /// <summary>
    /// What is done to the collection after the request has it. Another method counts by the calls that lead to it, or by itself
    /// if the request is kept for it.
    /// </summary>
    private IEnumerable<IOperation> Changes(IOperation value, Cause cause)
    {
        var isKept = body is ISymbolInitializerOperation || AccessPath.Of(cause.Owner) is { Start.Symbol: not (ILocalSymbol or IParameterSymbol) };
        var changes = Holders(value).SelectMany(holder => outbound.Search.References.To(holder, value).Values)
            .SelectMany(use => IsHere(use) && value.IsAfter(use) ? outbound.Search.Escapes.AliasesOf(use, IsHere).Values : [use])
            .Where(use => !use.IsWritten() && (use.IsDrainedHere() || outbound.Search.Fills.IsFilled(use) || (IsHere(use) && outbound.Search.Fills.MayBeFilledUnseen(use)))).ToList();
        var calls = changes.Count == 0 ? [] : body.Descendants().OfType<IInvocationOperation>().Where(call => call.IsAfter(value) && Reaches(call, changes, depth: 3));
        return changes.Where(use => IsHere(use) ? use.IsAfter(value) : isKept).Concat(calls)
            .Concat(changes.SelectMany(change => StoredLambdaUses(change, value))).Concat(outbound.Search.Fills.LaterFills(value));
    }

    /// <summary>The variables and members that may have the same collection as the value.</summary>
    private IEnumerable<ISymbol> Holders(IOperation value) => value.Unconverted() switch
    {
        IInvocationOperation => [],
        ILocalReferenceOperation variable => outbound.Search.Origins.Of(variable).Values.Select(origin => origin.Unconverted())
            .Where(origin => origin is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation)
            .Select(origin => origin.Symbol()!).Prepend(variable.Local).Distinct(SymbolEqualityComparer.Default),
        ICoalesceOperation coalesce => coalesce.ChildOperations.SelectMany(Holders),
        var other => other.Symbol() is { } symbol ? [symbol] : other.Alternatives().SelectMany(Holders),
    };

    /// <summary>A lambda that is kept in a variable makes its change wherever that variable is used.</summary>
    private IEnumerable<IOperation> StoredLambdaUses(IOperation change, IOperation value) =>
        change.Function() is IAnonymousFunctionOperation { Parent: { } lambda } && lambda.Destination().Symbol() is ILocalSymbol variable
            ? outbound.Search.References.To(variable, value).Values.Where(use => use.IsAfter(value))
            : [];

    private bool IsHere(IOperation code) => body.Syntax.Contains(code.Syntax);

    private bool Reaches(IInvocationOperation call, List<IOperation> targets, int depth) => depth > 0 && outbound.Search.Solution.Body(call.TargetMethod) is { } callee
        && (targets.Exists(target => callee.Syntax.Contains(target.Syntax)) || callee.Descendants().OfType<IInvocationOperation>().Any(inner => Reaches(inner, targets, depth - 1)));

    /// <summary>Whether the value is a parameter, and a caller goes on to fill what it passed.</summary>
    private bool IsFilledByCaller(IOperation value) => value is IParameterReferenceOperation { Parameter: var parameter } && (
        from call in outbound.Search.References.To(parameter.ContainingSymbol, value).Values.OfType<IInvocationOperation>()
        from argument in call.Arguments
        where argument.Parameter?.Name == parameter.Name && argument.Value.Unconverted() is ILocalReferenceOperation
        from use in outbound.Search.References.To(argument.Value.Unconverted().Symbol()!, call).Values
        select use.IsAfter(call) && use.IsFilledHere()).Contains(true);

    private void Settle(Cause cause, IOperation? alias, params IEnumerable<IOperation> changes)
    {
        if (new ResetPlacing(outbound, cause, body).Place(alias, changes) is not { } resets)
        {
            Unsettled.Add(cause);
            return;
        }

        Resets.AddRange([.. resets.Where(reset => !Resets.Exists(other => other.Statement == reset.Statement && other.Cause.Path == reset.Cause.Path))]);
    }
}
