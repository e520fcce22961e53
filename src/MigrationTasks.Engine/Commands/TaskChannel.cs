using System.Collections.Concurrent;

namespace MigrationTasks.Engine.Commands;

/// <summary>
/// How the MSBuild tasks drive the engine, so that one process can check every project of a build. A line of input is
/// a command's percent-encoded arguments. Its output ends with a line of a null character and the exit code.
/// </summary>
internal static class TaskChannel
{
    public const string Switch = "--for-tasks";

    private static readonly CancellationTokenSource ClosedSource = new();

    /// <summary>Whether a task started the engine, rather than a person.</summary>
    public static bool IsOpen { get; private set; }

    /// <summary>The task was cancelled, or its MSBuild is gone.</summary>
    public static CancellationToken Closed => ClosedSource.Token;

    public static void Serve(Func<string[], int> run)
    {
        IsOpen = true;
        using var commands = new BlockingCollection<string>();
        var reader = new Thread(() => ReadInto(commands)) { IsBackground = true };
        reader.Start();
        foreach (var command in commands.GetConsumingEnumerable())
        {
            string[] arguments = [.. command.Split(' ').Select(Uri.UnescapeDataString)];
            var exitCode = run(arguments);
            Console.WriteLine($"\0{exitCode}");
        }

        reader.Join();
    }

    private static void ReadInto(BlockingCollection<string> commands)
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        while (input.ReadLine() is { } line)
        {
            commands.Add(line);
        }

        ClosedSource.Cancel();
        commands.CompleteAdding();
    }
}
