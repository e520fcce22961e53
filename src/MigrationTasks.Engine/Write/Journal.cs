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

        byte[] before = Before ?? [], after = After ?? [];
        return content.Length >= Math.Min(before.Length, after.Length) && Enumerable.Range(0, content.Length).All(index =>
            (index < before.Length && content[index] == before[index]) || (index < after.Length && content[index] == after[index]));
    }

    private static bool Same(byte[]? left, byte[]? right) => left is null || right is null ? left == right : left.AsSpan().SequenceEqual(right);
}
