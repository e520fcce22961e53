namespace MigrationTasks.Engine.Files;

/// <summary>The failures that come from the disk rather than from a bug.</summary>
internal static class FileError
{
    private const int WindowsSharingViolation = unchecked((int)0x80070020);
    private const int LinuxWouldBlock = 11;
    private const int BsdWouldBlock = 35;

    public static bool Is(Exception exception) => exception is IOException or UnauthorizedAccessException;

    /// <summary>Whether someone else holds the file.</summary>
    public static bool IsInUse(Exception exception) => exception is IOException && exception.HResult == InUseCode();

    /// <summary>The system's own words, as a sentence.</summary>
    public static string Cause(Exception exception) => exception.Message.TrimEnd('.', ' ') + ".";

    /// <summary>ERROR_SHARING_VIOLATION on Windows; elsewhere the system's number for EWOULDBLOCK.</summary>
    private static int InUseCode()
    {
        if (OperatingSystem.IsWindows())
        {
            return WindowsSharingViolation;
        }

        return OperatingSystem.IsLinux() ? LinuxWouldBlock : BsdWouldBlock;
    }
}
