using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Processes;

internal static class ProcessCodes
{
    public static readonly DiagnosticCode NoSdk = new("MIG0201", Severity.Error,
        "No usable .NET SDK was found",
        "Install .NET SDK 8 or newer, or correct `global.json`, " +
        "so that `dotnet build` works in the solution's folder.");

    public static readonly DiagnosticCode CannotStart = new("MIG0202", Severity.Error,
        "`dotnet` could not be started", "Put `dotnet` on the PATH, or set `DOTNET_HOST_PATH` to it.");
}
