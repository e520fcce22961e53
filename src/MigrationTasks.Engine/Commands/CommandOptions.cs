using System.CommandLine;

namespace MigrationTasks.Engine.Commands;

/// <summary>The shapes of option that the commands share.</summary>
internal static class CommandOptions
{
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Option<string[]> Repeated(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { Description = $"{description}; can be repeated", HelpName = value };

    public static string[] GetAll(this ParseResult parsed, Option<string[]> option) => parsed.GetValue(option) ?? [];
}
