namespace MigrationTasks.Rules.Editing;

/// <summary>The rule that made a change, as reports name it.</summary>
internal interface IChangeAuthor
{
    string Id { get; }

    string? Link { get; }
}
