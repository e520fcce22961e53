namespace MigrationTasks.Engine.Files;

/// <summary>The failures that come from the disk rather than from a bug.</summary>
internal static class FileError
{
    public static bool Is(Exception exception) => exception is IOException or UnauthorizedAccessException;

    /// <summary>The system's own words, as a sentence.</summary>
    public static string Cause(Exception exception) => exception.Message.TrimEnd('.', ' ') + ".";
}
