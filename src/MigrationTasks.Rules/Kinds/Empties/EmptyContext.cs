using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>What an <see cref="EmptyMembersRule"/> asks about one project.</summary>
internal sealed class EmptyContext(RequestModel requests, RuleContext project)
{
    public RequestModel Requests { get; } = requests;

    public Emptiness Emptiness { get; } = new(project.Analyses, project.Shared(ReceivedIn));

    public Analyses Analyses => project.Analyses;

    public ApiDifference Api => project.Api;

    private static ReceivedCollections ReceivedIn(RuleContext project) => new(project.Analyses, project.Api);
}
