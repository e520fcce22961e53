namespace MigrationTasks.Rules.Editing;

/// <summary>An edit, with the change that asks for it.</summary>
internal sealed record AuthoredEdit(Edit Edit, Change Change)
{
    public static IEnumerable<AuthoredEdit> Of(Change change) =>
        change.Edits.Select(edit => new AuthoredEdit(edit, change));
}
