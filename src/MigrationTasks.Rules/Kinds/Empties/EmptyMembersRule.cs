using System.ComponentModel;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Empties;

[RuleKind("empty-is-sent")]
[Description("For collections that the old library left out of a request when they were empty, and that the new one "
    + "sends: keeps them out.")]
internal sealed class EmptyMembersRule : MemberRule
{
    [Description("The base class of requests. Only members of types that a request can hold are changed.")]
    public required SymbolName Requests { get; init; }

    [Description("Members that 'except' leaves out, but that are to be changed after all.")]
    public IReadOnlyList<Wildcard> Also { get; init; } = [];

    [Description("An attribute's bool property that marks a member as required. Such a request fails whether the "
        + "member is empty or absent, so what the code assigns to it is left alone.")]
    public NewSymbolName? RequiredBy { get; init; }

    [Description("Members of a type that holds one of several alternatives, where an empty collection is a value. "
        + "They are changed only beside another alternative.")]
    public IReadOnlyList<Wildcard> Alternatives { get; init; } = [];

    public override bool Selects(IPropertySymbol property) => base.Selects(property) || Lists(Also, property);

    public override void Publish(FactPublisher facts)
    {
        facts.Describe(RequestsIn);
        facts.Promise(NullsIn);
    }

    public override void Bind(RuleScope scope)
    {
        if (ContextOf(scope.Context) is not { } context)
        {
            return;
        }

        scope.OnOperation<IOperation>((body, file) =>
        {
            if (body.Parent is null)
            {
                new EmptyWriter(context, file).Write(EmptyPlanner.Plan(context, body));
            }
        });
    }

    private RequestModel? RequestsIn(RuleContext project)
    {
        var requestBases = new SymbolSet([Requests], project.Old);
        if (requestBases.IsEmpty)
        {
            return null;
        }

        return new(this, requestBases, project) { Alternatives = Alternatives, RequiredBy = RequiredBy };
    }

    private PlannedNulls? NullsIn(RuleContext project) => ContextOf(project) is { } context
        ? new(context.ShowsEmpty, body => EmptyPlanner.Plan(context, body).Nulls)
        : null;

    private EmptyContext? ContextOf(RuleContext project) =>
        project.Facts<RequestModel>(this) is [var requests] ? new(requests, project) : null;
}
