using System.Diagnostics;
using System.Text;

namespace MigrationTasks.EndToEnd.Harness;

internal static class Cli
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(10);

    public static RunResult Run(string program, string directory, params IEnumerable<string> arguments)
    {
        using var process = Start(program, directory, arguments);
        return Finish(process);
    }

    /// <summary>Starts as from a user's shell, without what the MSBuild that runs these tests has set.</summary>
    public static Process Start(string program, string directory, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = directory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var name in start.Environment.Keys.Where(IsInherited).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        // These processes end before profile-guided optimization pays for itself.
        start.Environment["DOTNET_TieredPGO"] = "0";
        return Process.Start(start);
    }

    public static RunResult Finish(Process process)
    {
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Limit))
        {
            process.Kill(entireProcessTree: true);
            var arguments = string.Join(' ', process.StartInfo.ArgumentList);
            Assert.Fail($"{process.StartInfo.FileName} {arguments} did not end.");
        }

        return new(process.ExitCode, (output.Result + errors.Result).ReplaceLineEndings("\n"));
    }

    private static bool IsInherited(string name) =>
        name == "DOTNET_HOST_PATH" || name.TrimStart('_').StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase);
}
