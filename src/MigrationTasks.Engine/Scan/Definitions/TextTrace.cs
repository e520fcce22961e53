using System.Text.RegularExpressions;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Scan.Definitions;

/// <summary>A regular expression with exceptions.</summary>
internal sealed class TextTrace : RecipeElement
{
    private Regex? expression;

    public required string Match { get; init; }

    public IReadOnlyList<Wildcard> Except { get; init; } = [];

    public override void Validate()
    {
        try
        {
            // Takes linear time, whatever the user's pattern and the scanned text.
            expression = new Regex(Match, RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw Invalid($"'match' is not a regular expression that the scan can use: {exception.Message}");
        }
    }

    /// <summary>A test that allocates nothing, for text that seldom matches.</summary>
    public bool MayMatch(ReadOnlySpan<char> text) => expression!.IsMatch(text);

    /// <summary>What the named group caught, which may be empty; null where the text does not match.</summary>
    public string? Capture(string text, string group) =>
        expression!.Match(text) is { Success: true } match && !Except.Any(pattern => pattern.Matches(text))
            ? match.Groups[group].Value
            : null;
}
