namespace MigrationTasks.Engine.Files;

/// <summary>The failures that come from the disk rather than from a bug.</summary>
internal static class FileError
{
    /// <summary>ERROR_SHARING_VIOLATION on Windows; elsewhere the system's number for EWOULDBLOCK.</summary>
    private static readonly int InUse = OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35;

    public static bool Is(Exception exception) => exception is IOException or UnauthorizedAccessException;

    /// <summary>Whether someone else holds the file.</summary>
    public static bool IsInUse(Exception exception) => exception is IOException && exception.HResult == InUse;

    /// <summary>The system's own words, as a sentence.</summary>
    public static string Cause(Exception exception) => exception.Message.TrimEnd('.', ' ') + ".";
}
