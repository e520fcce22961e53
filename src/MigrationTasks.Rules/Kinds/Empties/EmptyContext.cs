using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>What an <see cref="EmptyMembersRule"/> asks about one project.</summary>
internal sealed class EmptyContext(RequestModel requests, RuleContext project)
{
    private readonly IReadOnlyList<NulledMembers> nulled = project.Facts<NulledMembers>();

    public RequestModel Requests { get; } = requests;

    public Emptiness Emptiness { get; } =
        new(project.Analyses, new ReceivedCollections(project.Analyses, project.Api, requests));

    public Analyses Analyses => project.Analyses;

    public ApiDifference Api => project.Api;

    /// <summary>Whether the service or the code can now tell that the member is empty rather than null.</summary>
    public bool ShowsEmpty(IPropertySymbol member) => Requests.SendsEmpty(member) || IsFlagRead(member);

    public ISymbol? FlagOf(IPropertySymbol member) =>
        nulled.Select(fact => fact.FlagOf(member)).FirstOrDefault(flag => flag is not null);

    /// <summary>A flag such as <c>IsItemsSet</c> was false for an empty collection, and is now true.</summary>
    public bool IsFlagRead(IPropertySymbol member) => FlagOf(member) is { } flag
        && !Requests.IsSwitchSet
        && Analyses.References.ToMember(flag).Values.Any(use => !use.IsWritten());

    /// <summary>Whether it is the flag, more than a request, that an empty collection would change.</summary>
    public bool IsOnlyFlagged(IPropertySymbol member) =>
        IsFlagRead(member) && (!Requests.SendsEmpty(member) || Requests.IsAlternative(member));
}
