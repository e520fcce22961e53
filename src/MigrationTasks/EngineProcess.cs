using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace MigrationTasks;

/// <summary>The engine runs as a child, because Visual Studio's MSBuild does not isolate a task's dependencies.</summary>
internal static class EngineProcess
{
    /// <summary>
    /// Cancelling closes the engine's input, as does the death of MSBuild. The engine then stops by itself,
    /// which lets it roll back an apply.
    /// </summary>
    public static (int ExitCode, string Errors) Run(string toolsDirectory, IEnumerable<string> arguments, Action<string> onLine, Task cancelled)
    {
        var engine = Path.Combine(toolsDirectory, "engine", "MigrationTasks.Engine.dll");
        using var process = Process.Start(new ProcessStartInfo(Host(), string.Join(" ", arguments.Prepend(engine).Select(Quote)))
        {
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["MIGRATIONTASKS_HOSTED"] = "1" },
        });
        var input = process.StandardInput;
        cancelled.ContinueWith(_ => input.Close(), TaskScheduler.Default);
        var errors = process.StandardError.ReadToEndAsync();
        while (process.StandardOutput.ReadLine() is { } line)
        {
            onLine(line);
        }

        process.WaitForExit();
        return (process.ExitCode, errors.Result.Trim());
    }

    private static string Host() => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") is { } host && File.Exists(host) ? host : "dotnet";

    // .NET splits the string by Windows' rules on every system: backslashes are special only before a quote.
    private static string Quote(string argument) => $"\"{Regex.Replace(argument, @"(\\*)(""|\z)", Escape)}\"";

    private static string Escape(Match match) => match.Groups[1].Value + match.Groups[1].Value + (match.Groups[2].Length > 0 ? "\\\"" : "");
}
