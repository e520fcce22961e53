namespace MigrationTasks.Rules.Diagnostics;

/// <summary>Stops the run with coded errors, which are shown without a stack trace.</summary>
internal sealed class MigrationException(params IReadOnlyList<Finding> findings)
    : Exception(string.Join("\n", findings))
{
    public IReadOnlyList<Finding> Findings { get; } = findings;
}
