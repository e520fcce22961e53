using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Empties;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>What a <see cref="NullMembersRule"/> knows of one compilation.</summary>
internal sealed class NullContext
{
    private readonly NullMembersRule rule;
    private readonly Outbound[] outbound;
    private readonly MemberSet[] others;
    private readonly ConcurrentDictionary<IOperation, EmptyPlan[]> emptyPlans = new();

    public NullContext(NullMembersRule rule, MemberSet members, RuleContext context)
    {
        this.rule = rule;
        Members = members;
        Api = context.Api;
        Search = context.Analyses;
        Switch = rule.SwitchIn(context);
        ExpectsNull = context.Stage == MigrationStage.Migrated || Switch == SwitchState.Off;
        outbound = [.. context.Recipe.Rules.OfType<EmptyMembersRule>().Select(empties => new Outbound(empties, context, Search))];
        others = [.. context.Recipe.Rules.OfType<NullMembersRule>().Where(other => other != rule).Select(other => new MemberSet(other, Api))];
    }

    public MemberSet Members { get; }

    public ApiDifference Api { get; }

    public Analyses Search { get; }

    public SwitchState Switch { get; }

    /// <summary>Whether the code already runs with the nulls, so that its checks mean what they say.</summary>
    public bool ExpectsNull { get; }

    /// <summary>What the rules about empty collections will set to null in this body.</summary>
    public EmptyPlan[] EmptyPlans(IOperation body) => ExpectsNull ? [] : emptyPlans.GetOrAdd(body, _ => [.. outbound.Select(rule => new EmptyPlan(rule, body))]);

    /// <summary>Whether a new value must be stored in the owner, because something is or may be put into it.</summary>
    public bool MustAttach(IOperation reference) => reference is IPropertyReferenceOperation member && !IsThrownAway(member.Instance)
        && (Search.Fills.IsFilled(member) || Search.Fills.IsWatched(member) || (Search.Fills.MayBeFilledUnseen(member) && IsForFilling(member)));

    /// <summary>Whether this is the only place where the code can see the member of a response.</summary>
    public bool IsLastSeen(IOperation reference) => reference is IPropertyReferenceOperation { Instance: { } instance } member
        && (instance is IConditionalAccessInstanceOperation tested ? tested.Access().Operation : instance) is var owner
        && (IsThrownAway(owner) || (owner is ILocalReferenceOperation variable && Search.Origins.Of(variable).SurelyAll(IsThrownAway)
            && Search.References.To(variable.Local, variable).Values.All(use => use == variable || use.IsWritten() || (use.MemberUse() is IPropertyReferenceOperation other && !other.Property.Is(member.Property)))));

    /// <summary>Whether a guard may repeat it. An owner that another rule guards would have that guard repeated too.</summary>
    public bool CanNameTwice(IOperation reference) =>
        Repeatability.IsRepeatable(reference) && !reference.Descendants().Any(owner => Array.Exists(others, members => members.Contains(owner)));

    public bool IsSent(IPropertySymbol member) => Array.Exists(outbound, rule => rule.IsSent(member.ContainingType));

    /// <summary>Whether storing an empty value in the owner changes nothing but the null.</summary>
    public bool MayStore(IPropertySymbol member) => FlagOf(member) is null && !IsSent(member)
        && !Search.References.ToMember(member).Values.Any(use => Search.Escapes.AliasesOf(use).Values.Any(SeesNull));

    /// <summary>
    /// Whether the owner comes from another method or a field, and everything that makes it sets the member for good.
    /// That must be in this project, where the analyzer can see it too.
    /// </summary>
    public bool IsSetByMaker(IOperation reference) => reference is IPropertyReferenceOperation { Instance: { } owner, Property: var member }
        && (ExpectsNull || !Array.Exists(outbound, rule => rule.Matters(member)))
        && IsSetIn(owner, member, depth: 4)
        && !reference.Root().Descendants().Any(other => other.Assignment() is { } assignment && member.Is(other.Symbol()) && !IsNew(assignment.Value));

    /// <summary>The member that a flag such as <c>IsItemsSet</c> speaks of.</summary>
    public AccessPath? FlaggedBy(IOperation operation) =>
        operation is IPropertyReferenceOperation { Type.SpecialType: SpecialType.System_Boolean } flag && rule.Flag?.Map(flag.Property.Name, new("*")) is { } name
        && flag.Property.ContainingType.GetMembers(name).FirstOrDefault(Members.Contains) is { } member
            ? AccessPath.Of(flag.Instance)?.Then(member)
            : null;

    private static bool IsNew(IOperation value) =>
        value.Unconverted() is IObjectCreationOperation or { Syntax: CollectionExpressionSyntax } || value.Unconverted().PlatformName() is "ToList" or "ToDictionary";

    /// <summary>A copy into a request would send the empty value, and a check that expects null would no longer find it.</summary>
    private bool SeesNull(IOperation use) => (use.Destination().Symbol() is IPropertySymbol target && rule.Selects(target)) || (ExpectsNull && use.IsTestedHere());

    /// <summary>A response that is read straight from the call has no other name.</summary>
    private bool IsThrownAway(IOperation? owner) => owner?.Unconverted() switch
    {
        IAwaitOperation wait => IsThrownAway(wait.Operation),
        IInvocationOperation call when Api.IsOld(call.TargetMethod) => true,
        { } step when Api.IsOld(step.Symbol()) || step.PlatformName() is "ConfigureAwait" or "GetAwaiter" or "GetResult" or "Result" => IsThrownAway(step.Receiver()),
        _ => false,
    };

    /// <summary>Unseen code is likely to fill a request, and may fill whatever an object lays open of its state.</summary>
    private bool IsForFilling(IPropertyReferenceOperation member) =>
        Array.Exists(outbound, rule => rule.IsForFilling(member.Property)) || (AccessPath.Of(member)?.OutlivesItsMethod == true && MayStore(member.Property));

    private bool IsSetIn(IOperation owner, ISymbol member, int depth) => owner.Unconverted() switch
    {
        IObjectCreationOperation creation => creation.Entries().Any(entry => member.Is(entry.AssignedMember()) && IsNew(((IAssignmentOperation)entry).Value)),
        var other => depth > 0 && Search.Origins.Of(other) is { IsComplete: true, Values: [_, ..] origins }
            && origins.All(origin => origin.SemanticModel!.Compilation.AssemblyName == owner.SemanticModel!.Compilation.AssemblyName && IsSetIn(origin, member, depth - 1)),
    };

    private ISymbol? FlagOf(IPropertySymbol member) =>
        rule.Flag is null ? null : member.ContainingType.GetMembers(rule.Flag.ToString().Replace("*", member.Name)).FirstOrDefault();
}
