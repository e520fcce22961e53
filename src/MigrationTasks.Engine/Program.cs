using System.CommandLine;
using MigrationTasks.Engine.Commands;

var root = new RootCommand("Moves a C# solution across a library's breaking release: packages, versions and source.")
{
    MigrateCommands.DryRun(),
    MigrateCommands.Apply(),
    MigrateCommands.Undo(),
    ScanCommand.Create(),
    ListRecipesCommand.Create(),
    CheckCommand.Create(),
};
return CommandRunner.Run(root, args);
