using System.CommandLine;
using System.CommandLine.Invocation;
using System.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Commands;

/// <summary>Gives every command the same exit codes, cancellation and way to fail.</summary>
internal static class CommandRunner
{
    private static bool IsDebugging => Environment.GetEnvironmentVariable("MIGRATIONTASKS_DEBUG") == "1";

    public static int Run(Command root, string[] arguments)
    {
        if (Console.IsOutputRedirected)
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        if (arguments is not [TaskChannel.Switch])
        {
            return Invoke(root, arguments);
        }

        TaskChannel.Serve(command => Invoke(root, command));
        return (int)ExitCode.Success;
    }

    /// <summary>Sets what the command does. Whatever the action throws is printed as a coded error.</summary>
    public static Command Does(this Command command, Func<ParseResult, Output, CancellationToken, ExitCode> action)
    {
        command.SetAction(parsed => (int)Execute(parsed, action));
        return command;
    }

    private static ExitCode Execute(ParseResult parsed, Func<ParseResult, Output, CancellationToken, ExitCode> action)
    {
        var output = new Output(parsed.InvocationConfiguration.Output);
        using var interruption = new Interruption();
        try
        {
            return action(parsed, output, interruption.Token);
        }
        catch (Exception exception)
        {
            var cancelled = interruption.Token.IsCancellationRequested;
            if (cancelled && exception is not MigrationException)
            {
                output.Report(CommandCodes.Cancelled.At(location: null, "Cancelled."));
            }
            else
            {
                output.Report(Explain(exception));
            }

            return cancelled ? ExitCode.Cancelled : ExitCode.Failed;
        }
    }

    private static IReadOnlyList<Finding> Explain(Exception exception) => exception switch
    {
        MigrationException known => known.Findings,
        AggregateException several => [.. several.InnerExceptions.SelectMany(Explain)],
        _ when IsDebugging => [CommandCodes.EngineFailed.At(location: null, exception.ToString())],
        _ when FileError.Is(exception) => [DiskFailure(exception)],
        _ => [EngineFailure(exception)],
    };

    private static Finding DiskFailure(Exception exception) =>
        CommandCodes.DiskFailure.At(location: null, $"{FileError.Cause(exception)} {CommandCodes.DiskFailure.Advice}");

    private static Finding EngineFailure(Exception exception)
    {
        var cause = $"The engine failed unexpectedly: {exception.Message} ({exception.GetType().Name})";
        return CommandCodes.EngineFailed.At(location: null, $"{cause} {CommandCodes.EngineFailed.Advice}");
    }

    private static int Invoke(Command root, string[] arguments)
    {
        // A path that starts with '@' is a path.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var exitCode = parsed.Invoke();
        return parsed.Action is ParseErrorAction ? (int)ExitCode.Usage : exitCode;
    }
}
