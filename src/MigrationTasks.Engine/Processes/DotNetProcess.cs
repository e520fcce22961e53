using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Processes;

/// <summary>One run of <c>dotnet</c>. No shell sees the arguments.</summary>
internal sealed record DotNetProcess(string WorkingDirectory, IReadOnlyList<string> Arguments)
{
    // The MSBuild that started the engine, or the locator, set these for itself. They would override global.json.
    private static readonly string[] InheritedSettings =
    [
        "MSBUILD_EXE_PATH",
        "MSBuildExtensionsPath",
        "MSBuildSDKsPath",
        "MSBuildLoadMicrosoftTargetsReadOnly",
        "MSBUILDUSESERVER",
    ];

    public IReadOnlyDictionary<string, string> Variables { get; init; } = new Dictionary<string, string>();

    /// <summary>Waits for the end. Cancelling stops the child and everything that it started.</summary>
    public (int ExitCode, string Output) Run(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var process = Start();
        using var stop = cancellationToken.Register(() => process.Kill(entireProcessTree: true));
        process.StandardInput.Close();
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        cancellationToken.ThrowIfCancellationRequested();
        return (process.ExitCode, output + errors.Result);
    }

    private Process Start()
    {
        var start = new ProcessStartInfo(HostPath(), Arguments)
        {
            WorkingDirectory = WorkingDirectory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var name in InheritedSettings)
        {
            start.Environment.Remove(name);
        }

        start.Environment["DOTNET_HOST_PATH"] = start.FileName;
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception exception)
        {
            throw new MigrationException(ProcessCodes.CannotStart.At(start.FileName,
                $"{exception.Message} Put dotnet on the PATH, or set DOTNET_HOST_PATH to it."));
        }
    }

    private static string HostPath()
    {
        var name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var runtime = RuntimeEnvironment.GetRuntimeDirectory();
        var besideRuntime = Path.GetFullPath(Path.Combine(runtime, "..", "..", "..", name));
        string?[] candidates = [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH"), besideRuntime];
        return candidates.FirstOrDefault(File.Exists) ?? name;
    }
}
