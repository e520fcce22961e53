using System.Text.RegularExpressions;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Symbols;

/// <summary>What a rename leads to: a name, behind a namespace, type or chain of members if it has moved.</summary>
internal sealed class NewName
{
    private static readonly Regex Form = new(@"^((?<path>\w+)(\(\))?\.)*(?<name>[\w*]+)(\(\))?$");

    private readonly string text;

    /// <exception cref="FormatException">The text is no such name.</exception>
    public NewName(string text, FileLocation location)
    {
        var match = Form.Match(text);
        if (!match.Success)
        {
            throw new FormatException($"'{text}' is not a new name. "
                + "Write it as Name, Namespace.Name or Member.Name, with * only in the last part.");
        }

        Name = new(match.Groups["name"].Value);
        Path = [.. match.Groups["path"].Captures.Cast<Capture>().Select(capture => capture.Value)];
        Location = location;
        this.text = text;
    }

    public IReadOnlyList<string> Path { get; }

    public Wildcard Name { get; }

    public FileLocation Location { get; }

    public override string ToString() => text;
}
