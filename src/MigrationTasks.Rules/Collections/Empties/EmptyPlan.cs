using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Collections.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Collections.Empties;

/// <summary>Code that may leave a member of a request empty.</summary>
/// <param name="Site">The value that the member is given, or the member where it is changed.</param>
/// <param name="Member">The member.</param>
/// <param name="Owner">The variable or member that holds the request, if there is one.</param>
internal sealed record Cause(IOperation Site, IPropertySymbol Member, IOperation? Owner);

/// <summary>A new statement that sets an empty member to null.</summary>
/// <param name="Cause">Why.</param>
/// <param name="Statement">The statement that it stands beside.</param>
/// <param name="ComesFirst">Whether it goes before that one.</param>
/// <param name="Alias">A variable that goes on to be filled, so that the member must be set from it each time.</param>
internal sealed record Reset(Cause Cause, IOperation Statement, bool ComesFirst, IOperation? Alias = null)
{
    public AccessPath Path => AccessPath.Of(Cause.Owner)!.Then(Cause.Member);
}

/// <summary>Decides, for one body, how each collection that may be empty is kept out of its request.</summary>
internal sealed class EmptyPlan
{
    private readonly Outbound outbound;
    private readonly Emptiness emptiness;
    private readonly IOperation body;

    public EmptyPlan(Outbound outbound, IOperation body)
    {
        (this.outbound, this.body) = (outbound, body);
        emptiness = new(outbound.Search, outbound.Api);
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
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } instance => Holder(AccessPath.Meant(instance)),
        IObjectCreationOperation => Holder(request.Destination()),
        IVariableDeclaratorOperation or IInstanceReferenceOperation => request,
        _ => request is { IsImplicit: false } && AccessPath.Of(request) is not null && AccessPath.IsRepeatable(request) ? request : null,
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
                    if (outbound.IsAlternative(reference.Property) ? StandsBesideAnother(assignment) : !Emptiness.IsFilledAtOnce(assignment))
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
        _ when use.IsFilledHere() => false,
        _ when use is IAssignmentOperation assignment => emptiness.MayBeEmpty(assignment.Value),
        _ => outbound.Travel.IsFilled(use) || outbound.Travel.IsWatched(use) || outbound.Travel.Escapes(use),
    };

    private void Given(Cause cause)
    {
        var value = cause.Site.Unconverted();
        if (outbound.IsRequired(cause.Member) || value.IsInExpressionTree())
        {
            return;
        }

        var isSentAtOnce = value.Ancestors().TakeWhile(outer => !outer.IsStatement()).Any(outer => outer is IInvocationOperation call && outbound.Api.IsOld(call.TargetMethod));
        var changes = isSentAtOnce ? [] : Changes(value, cause).ToList();
        if (!emptiness.MayBeEmpty(value) && !changes.Exists(DirectUses.IsDrainedHere))
        {
            return;
        }

        var placing = new ResetPlacing(outbound, cause, body);
        var isShort = EmptyWriter.IsShort(value) || !placing.IsHandedOn;
        if (!isSentAtOnce && !placing.IsSent && IsFilledByCaller(value))
        {
            Unsettled.Add(cause);
        }
        else if (changes.Count == 0 && !placing.IsUsed && isShort)
        {
            Final.Add(cause);
        }
        else
        {
            Settle(cause, alias: changes.Count > 0 ? value : null);
        }
    }

    /// <summary>What is done to the collection after the request has it. Another method counts only if the request is kept for it.</summary>
    private IEnumerable<IOperation> Changes(IOperation value, Cause cause)
    {
        var isKept = body is ISymbolInitializerOperation || AccessPath.Of(cause.Owner) is { Start.Symbol: not (ILocalSymbol or IParameterSymbol) };
        return value is IInvocationOperation || value.Symbol() is not { } symbol ? [] : outbound.Search.References(symbol, value)
            .Where(use => use.Syntax.SyntaxTree == body.Syntax.SyntaxTree && body.Syntax.Span.Contains(use.Syntax.Span) ? use.IsAfter(value) : isKept)
            .Where(use => !use.IsWritten() && (use.IsDrainedHere() || outbound.Travel.IsFilled(use)));
    }

    /// <summary>Whether the value is a parameter, and a caller goes on to fill what it passed.</summary>
    private bool IsFilledByCaller(IOperation value) => value is IParameterReferenceOperation { Parameter: var parameter } && (
        from call in outbound.Search.References(parameter.ContainingSymbol, value).OfType<IInvocationOperation>()
        from argument in call.Arguments
        where argument.Parameter?.Name == parameter.Name && argument.Value.Unconverted() is ILocalReferenceOperation
        from use in outbound.Search.References(argument.Value.Unconverted().Symbol()!, call)
        select use.IsAfter(call) && use.IsFilledHere()).Contains(true);

    private void Settle(Cause cause, IOperation? alias)
    {
        if (new ResetPlacing(outbound, cause, body).Place(alias) is not { } resets)
        {
            Unsettled.Add(cause);
            return;
        }

        Resets.AddRange([.. resets.Where(reset => !Resets.Exists(other => other.Statement == reset.Statement && other.Path == reset.Path))]);
    }
}
