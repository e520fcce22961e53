namespace MigrationTasks.Engine.Model;

/// <summary>What becomes of the places that name one of the old library's types or members.</summary>
/// <param name="Unchanged">They need no edit, and mean what they did.</param>
/// <param name="Rewritten">They are edited, and nothing more is to be done.</param>
/// <param name="Left">They have a warning, or do not compile.</param>
internal sealed record UseCount(int Unchanged, int Rewritten, int Left)
{
    public static readonly UseCount None = new(0, 0, 0);

    public int Seen => Unchanged + Rewritten + Left;
}
