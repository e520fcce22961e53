using System.Text.RegularExpressions;

namespace MigrationTasks.Rules.Patterns;

/// <summary>A regular expression in a recipe.</summary>
internal sealed class TextPattern
{
    /// <summary>A recipe is data, and must not be able to hang the run.</summary>
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(5);

    /// <exception cref="FormatException">The text is no regular expression.</exception>
    public TextPattern(string text)
    {
        try
        {
            Regex = new(text, RegexOptions.CultureInvariant | RegexOptions.Multiline, Limit);
        }
        catch (ArgumentException error)
        {
            throw new FormatException($"This is not a regular expression: {error.Message}");
        }
    }

    public Regex Regex { get; }
}
