using System.CommandLine;
using System.Text.RegularExpressions;
using MigrationTasks.Engine.Commands;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Docs;

internal sealed partial class ToolPageTests
{
    [Test]
    public void Lists_exactly_the_options_that_the_commands_have()
    {
        Command[] commands =
        [
            MigrateCommands.DryRun(),
            MigrateCommands.Apply(),
            MigrateCommands.Undo(),
            ScanCommand.Create(),
            ListRecipesCommand.Create(),
        ];
        var page = Path.Combine(RealPackages.RepositoryRoot, "docs", "tool.md");
        var rows = File.ReadLines(page).Where(line => line.StartsWith("| `--", StringComparison.Ordinal));

        Assert.That(
            rows.SelectMany(row => OptionName().Matches(row.Split('|')[1])).Select(name => name.Value),
            Is.EquivalentTo(commands.SelectMany(command => command.Options).Select(option => option.Name).Distinct()));
    }

    [GeneratedRegex("--[a-z-]+")]
    private static partial Regex OptionName();
}
