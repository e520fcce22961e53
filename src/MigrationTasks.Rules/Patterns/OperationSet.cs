using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Operations that a callback has dealt with ahead of the walk. It is safe across files, and keeps none alive.</summary>
internal sealed class OperationSet
{
    private readonly ConditionalWeakTable<IOperation, OperationSet> members = new();

    public void Add(IOperation operation) => members.GetValue(operation, _ => this);

    public bool Contains(IOperation operation) => members.TryGetValue(operation, out _);
}
