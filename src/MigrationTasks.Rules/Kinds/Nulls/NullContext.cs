using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>What a <see cref="NullMembersRule"/> knows of one project, from its own keys and other rules.</summary>
internal sealed class NullContext
{
    private static readonly Wildcard MemberName = new("*");

    private readonly NullMembersRule rule;
    private readonly NulledMembers own;
    private readonly IReadOnlyList<RequestModel> requests;
    private readonly IReadOnlyList<PlannedNulls> plannedNulls;
    private readonly IReadOnlyList<NulledMembers> ofOtherRules;

    public NullContext(NullMembersRule rule, NulledMembers own, RuleContext project)
    {
        this.rule = rule;
        this.own = own;
        Members = own.Members;
        Api = project.Api;
        Analyses = project.Analyses;
        Owners = new(Analyses, Api);
        Handlers = project.Shared(shared => new ExceptionHandlers(shared.Solution));
        Switch = own.Switch.Value;
        ExpectsNull = project.Stage == MigrationStage.Migrated || Switch == SwitchState.Off;
        requests = project.Facts<RequestModel>();
        plannedNulls = ExpectsNull ? [] : project.Facts<PlannedNulls>();
        ofOtherRules = [.. project.Facts<NulledMembers>().Where(other => other != own)];
    }

    public MemberSet Members { get; }

    public ApiDifference Api { get; }

    public Analyses Analyses { get; }

    public Owners Owners { get; }

    public ExceptionHandlers Handlers { get; }

    public SwitchState Switch { get; }

    /// <summary>Whether the code already runs with the nulls, so that its checks mean what they say.</summary>
    public bool ExpectsNull { get; }

    /// <summary>What other rules will set to null in this body.</summary>
    public IEnumerable<PlannedNull> PlannedNullsIn(IOperation body) => plannedNulls.SelectMany(nulls => nulls.In(body));

    /// <summary>Whether a new value must be stored in the owner, because something is or may be put into it.</summary>
    public bool MustStore(IOperation reference)
    {
        if (reference is not IPropertyReferenceOperation member || Owners.IsThrownAway(member.Instance))
        {
            return false;
        }

        var fills = Analyses.Fills;
        return fills.IsFilled(member)
            || fills.IsWatched(member)
            || (fills.MayBeFilledUnseen(member) && IsForFilling(member));
    }

    /// <summary>Whether storing an empty value in the owner changes nothing but the null.</summary>
    public bool MayStore(IPropertySymbol member)
    {
        if (own.FlagOf(member) is not null || IsSent(member))
        {
            return false;
        }

        var uses = Analyses.References.ToMember(member).Values;
        return !uses.SelectMany(use => Analyses.Escapes.AliasesOf(use).Values).Any(ReliesOnNull);
    }

    /// <summary>Whether a guard may repeat it. If another rule guards its owner, that guard would repeat too.</summary>
    public bool CanNameTwice(IOperation reference) =>
        reference.IsRepeatable() && !reference.Descendants().Any(IsOfOtherRule);

    public bool IsSent(IPropertySymbol member) => requests.Any(model => model.IsSent(member.ContainingType));

    /// <summary>Whether the member is set where its owner is created, and stays set.</summary>
    public bool IsSetAtCreation(IOperation reference) => reference is IPropertyReferenceOperation member
        && !plannedNulls.Any(nulls => nulls.MayInclude(member.Property))
        && Owners.AreAllCreatedWith(member);

    /// <summary>The member that a flag such as <c>IsItemsSet</c> speaks of.</summary>
    public AccessPath? FlaggedBy(IOperation operation)
    {
        if (operation is not IPropertyReferenceOperation { Type.SpecialType: SpecialType.System_Boolean } flag
            || rule.Flag?.Map(flag.Property.Name, MemberName) is not { } name)
        {
            return null;
        }

        var member = flag.Property.ContainingType.GetMembers(name).FirstOrDefault(Members.Contains);
        return member is null ? null : AccessPath.Of(flag.Instance)?.Then(member);
    }

    private bool IsOfOtherRule(IOperation operation) => ofOtherRules.Any(other => other.Members.Contains(operation));

    /// <summary>A copy into a request would send the empty value, and a check for null would not find it.</summary>
    private bool ReliesOnNull(IOperation use) =>
        (use.Destination().Symbol() is IPropertySymbol target && rule.Selects(target))
        || (ExpectsNull && use.IsTestedHere());

    /// <summary>Unseen code is likely to fill a request, and may fill what an object lays open of its state.</summary>
    private bool IsForFilling(IPropertyReferenceOperation member) =>
        requests.Any(model => model.IsForFilling(member.Property))
        || (AccessPath.Of(member) is { OutlivesItsMethod: true } && MayStore(member.Property));
}
