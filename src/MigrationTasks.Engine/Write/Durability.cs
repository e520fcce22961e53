using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace MigrationTasks.Engine.Write;

/// <summary>On Linux, .NET ignores a failed flush. Yet that is where a network share first says it is full.</summary>
internal static class Durability
{
    private const int DeviceError = 5;
    private const int NoSpace = 28;
    private const int OverQuota = 122;

    public static void Flush(FileStream file)
    {
        if (!OperatingSystem.IsLinux())
        {
            file.Flush(flushToDisk: true);
            return;
        }

        var error = FSync(file.SafeFileHandle) == 0 ? 0 : Marshal.GetLastPInvokeError();
        if (error is DeviceError or NoSpace or OverQuota)
        {
            throw new IOException(Marshal.GetPInvokeErrorMessage(error));
        }
    }

    [DllImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static extern int FSync(SafeFileHandle file);
}
