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

    /// <summary>Fills each <c>*</c> of the target with what this pattern's matched; null if the name does not match.</summary>
    public string? Map(string name, Wildcard target, bool ignoreCase = false)
    {
        var match = Expression(ignoreCase).Match(name);
        return match.Success
            ? string.Concat(target.parts.Select((part, index) => index == 0 ? part : match.Groups[index].Value + part))
            : null;
    }

    public override string ToString() => pattern;

    private Regex Expression(bool ignoreCase) =>
        ignoreCase ? anyCase ??= Compile(RegexOptions.IgnoreCase) : exactCase ??= Compile(RegexOptions.None);

    private Regex Compile(RegexOptions options) =>
        new($"^{string.Join("(.*)", parts.Select(Regex.Escape))}$", options | RegexOptions.CultureInvariant);
}
