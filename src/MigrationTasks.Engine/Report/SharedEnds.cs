namespace MigrationTasks.Engine.Report;

/// <summary>How many characters two lines have in common at their start and at their end: a cheap measure of likeness.</summary>
internal readonly record struct SharedEnds(int Start, int End)
{
    public int Length => Start + End;

    public static SharedEnds Of(string left, string right)
    {
        var start = left.AsSpan().CommonPrefixLength(right);
        var end = 0;
        while (start + end < Math.Min(left.Length, right.Length) && left[^(end + 1)] == right[^(end + 1)])
        {
            end++;
        }

        return new SharedEnds(start, end);
    }
}
