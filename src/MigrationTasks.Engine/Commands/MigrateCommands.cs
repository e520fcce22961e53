using System.CommandLine;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Commands;

internal static class MigrateCommands
{
    private static readonly Option<bool> ShowTimings =
        CommandOptions.Flag("--timings", "Print the time of each phase, and the peak memory");

    private static IEnumerable<Option> Planning => [.. RequestOptions.ForPlanning, ShowTimings];

    public static Command DryRun() => Create(
        "dry-run", "Says what would change, and writes the patch and the reports", Planning, run => run.DryRun());

    public static Command Apply() =>
        Create("apply", "Makes exactly the dry run's changes", Planning, run => run.Apply());

    public static Command Undo() => Create("undo", "Puts back what the last apply changed", [], run => run.Undo());

    private static Command Create(
        string name, string description, IEnumerable<Option> options, Func<MigrationRun, ExitCode> action)
    {
        return RequestOptions.Command(name, description, options).Does(Run);

        ExitCode Run(ParseResult parsed, Output output, CancellationToken cancellationToken)
        {
            var request = RequestOptions.Read(parsed);
            DotNetSdk.Load(request.EntryDirectory);
            var progress = new Progress(output.Say);
            var exitCode = action(new MigrationRun(request, output, progress, cancellationToken));
            if (parsed.GetValue(ShowTimings))
            {
                output.Say(Timings.Lines(progress));
            }

            return exitCode;
        }
    }
}
