using System.Text.RegularExpressions;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Symbols;

/// <summary>A name in which <c>*</c> stands for any text.</summary>
internal sealed class Wildcard(string pattern, FileLocation? location = null)
{
    private readonly string[] parts = pattern.Split('*');
    private Regex? exactCase;
    private Regex? anyCase;

    /// <summary>Where a recipe has it.</summary>
    public FileLocation? Location => location;

    public bool IsLiteral => parts.Length == 1;

    public int Stars => parts.Length - 1;

    public bool Matches(string name, bool ignoreCase = false) => IsLiteral
        ? name.Equals(pattern, ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
        : Expression(ignoreCase).IsMatch(name);

    /// <summary>The target with each <c>*</c> filled by what this pattern's matched; null without a match.</summary>
    public string? Map(string name, Wildcard target, bool ignoreCase = false)
    {
        var match = Expression(ignoreCase).Match(name);
        return match.Success ? target.Fill(match.Groups) : null;
    }

    public override string ToString() => pattern;

    private string Fill(GroupCollection matched) =>
        string.Concat(parts.Select((part, index) => index == 0 ? part : matched[index].Value + part));

    private Regex Expression(bool ignoreCase)
    {
        if (ignoreCase)
        {
            return anyCase ??= Compile(RegexOptions.IgnoreCase);
        }

        return exactCase ??= Compile(RegexOptions.None);
    }

    private Regex Compile(RegexOptions options) =>
        new($"^{string.Join("(.*)", parts.Select(Regex.Escape))}$", options | RegexOptions.CultureInvariant);
}
