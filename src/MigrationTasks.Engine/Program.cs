using System.CommandLine;
using System.CommandLine.Help;
using MigrationTasks.Engine.Commands;

const string description = """
    Moves a C# solution across a library's breaking release: packages, versions and source.
    Exit codes: 0 done, 1 failed, 2 wrong arguments, 3 found what it was asked to fail on, 130 cancelled.
    """;

// A RootCommand would be called after this assembly, and not as users type it.
var root = new Command("migration-tasks", description)
{
    new HelpOption(),
    new VersionOption(),
    MigrateCommands.DryRun(),
    MigrateCommands.Apply(),
    MigrateCommands.Undo(),
    ScanCommand.Create(),
    ListRecipesCommand.Create(),
    CheckCommand.Create(),
};
return CommandRunner.Run(root, args);
