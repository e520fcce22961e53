using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>The code of a file that has become part of a chain, so that the walk passes over it.</summary>
internal sealed class ChainedCode
{
    private readonly HashSet<IOperation> operations = [];

    public void Add(IOperation operation) => operations.Add(operation);

    public void Add(IEnumerable<Setup> setups) => operations.UnionWith(setups.Select(setup => setup.Whole));

    public bool Contains(IOperation operation) => operations.Contains(operation);
}
