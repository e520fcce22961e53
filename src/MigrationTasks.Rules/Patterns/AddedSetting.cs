using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Patterns;

/// <summary>A property that a rule sets, with the code for its value.</summary>
internal sealed record AddedSetting(string Name, Snippet Value)
{
    public Snippet Assignment => $"{Name} = {Value}";
}
