namespace MigrationTasks.Engine.Write;

/// <summary>Both sides of every file in one transaction: enough to roll it back or to undo it.</summary>
internal sealed record Journal
{
    public const int CurrentVersion = 1;

    public required int Version { get; init; }

    public required Operation Operation { get; init; }

    public required IReadOnlyList<JournalEntry> Files { get; init; }

    public static Journal Of(Operation operation, IEnumerable<JournalEntry> files) =>
        new() { Version = CurrentVersion, Operation = operation, Files = [.. files] };
}

internal enum Operation
{
    Apply,
    Undo,
}

/// <summary>One file. A null side means that the file does not exist.</summary>
internal sealed record JournalEntry
{
    /// <summary>From the root, so that the repository can be moved.</summary>
    public required string Path { get; init; }

    public required byte[]? Before { get; init; }

    public required byte[]? After { get; init; }

    public JournalEntry Reversed() => this with { Before = After, After = Before };

    public bool IsBefore(byte[]? content) => Same(content, Before);

    public bool IsAfter(byte[]? content) => Same(content, After);

    /// <summary>Whether writing one side over the other, stopped at any point, could have left this content.</summary>
    public bool IsBetween(byte[]? content)
    {
        if (content is null)
        {
            return Before is null || After is null;
        }

        var shortest = Math.Min(Before?.Length ?? 0, After?.Length ?? 0);
        bool IsFromEitherSide(int index) => Has(Before, index, content[index]) || Has(After, index, content[index]);
        return content.Length >= shortest && Enumerable.Range(0, content.Length).All(IsFromEitherSide);
    }

    private static bool Has(byte[]? side, int index, byte value) =>
        side is not null && index < side.Length && side[index] == value;

    private static bool Same(byte[]? left, byte[]? right) =>
        left is null || right is null ? left == right : left.AsSpan().SequenceEqual(right);
}
