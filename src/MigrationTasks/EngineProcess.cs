using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace MigrationTasks;

/// <summary>
/// The engine runs as a child, because Visual Studio's MSBuild does not isolate a task's dependencies. It takes
/// commands on its input, and stops by itself when that closes, also if MSBuild is killed. That lets it roll back
/// an apply.
/// </summary>
internal sealed class EngineProcess : IDisposable
{
    private const char EndOfCommand = '\0';

    private readonly Process process;
    private readonly StreamWriter input;
    private readonly Task<string> errors;

    public EngineProcess(string toolsDirectory)
    {
        var engine = Path.Combine(toolsDirectory, "engine", "MigrationTasks.Engine.dll");
        process = Process.Start(new ProcessStartInfo(Host(), $"\"{engine}\" --for-tasks")
        {
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        });
        input = process.StandardInput;
        errors = process.StandardError.ReadToEndAsync();
    }

    /// <returns>The command's exit code, and what the process last said if it died.</returns>
    public (int ExitCode, string Errors) Run(IEnumerable<string> arguments, Action<string> onLine)
    {
        lock (process)
        {
            WithInput(() => input.WriteLine(string.Join(" ", arguments.Select(Uri.EscapeDataString))));
            while (process.StandardOutput.ReadLine() is { } line)
            {
                if (line is [EndOfCommand, .. var exitCode])
                {
                    return (int.Parse(exitCode, CultureInfo.InvariantCulture), "");
                }

                onLine(line);
            }

            process.WaitForExit();
            return (process.ExitCode == 0 ? 1 : process.ExitCode, errors.Result.Trim());
        }
    }

    public void Cancel() => WithInput(input.Close);

    public void Dispose()
    {
        Cancel();
        process.WaitForExit();
        process.Dispose();
    }

    private static string Host()
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH");
        return File.Exists(host) ? host : "dotnet";
    }

    private static void WithInput(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is IOException or ObjectDisposedException)
        {
            // The engine has ended, which the end of its output tells too.
        }
    }
}
