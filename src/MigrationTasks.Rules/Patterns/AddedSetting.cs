using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Patterns;

internal sealed record AddedSetting(string Name, Snippet Value)
{
    public Snippet Assignment => $"{Name} = {Value}";

    /// <summary>Whether the same method sets it already, and so has made its own choice.</summary>
    public bool IsSetNear(IOperation site) => site.Root().Descendants().Any(other => other.AssignedMember()?.Name == Name);
}
