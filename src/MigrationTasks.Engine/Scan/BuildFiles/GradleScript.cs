using System.Text.RegularExpressions;
using MigrationTasks.Engine.Scan.Model;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>Reads the usual ways to name a dependency in a Groovy or Kotlin script. The script is never run.</summary>
internal sealed partial class GradleScript(string path, string source)
{
    private const string Quote = "[\"']";
    private const string Name = @"[\w.-]+";
    private const string OpenName = @"(?>\$\{[^}\n]*\}|[\w.$-])+";
    private const string Group = $"{Quote}(?<group>{Name}){Quote}";
    private const string Artifact = $"{Quote}(?<artifact>{Name}){Quote}";

    // A string, in which ${...} may hold more quotes, or an expression such as versions.sdk or property("sdk").
    private const string Interpolated = @"(?>\$\{[^}\n]*\}|[^""'\n])*";
    private const string Expression = @"[\w.]+(\([^()\n]*\)|\[[^\]\n]*\])?";
    private const string Value = $"({Quote}(?<text>{Interpolated}){Quote}|(?<expression>{Expression}))";

    // Comments become blanks, so that lines keep their numbers.
    private readonly string code = StringOrComment().Replace(source, match => match.Value[0] == '/' ? new string('\n', match.ValueSpan.Count('\n')) : match.Value);

    /// <summary>Every name that is set to a string: variables, <c>ext</c> and <c>extra</c> properties, map entries and constants.</summary>
    public IEnumerable<KeyValuePair<string, string>> Variables => Assignment().Matches(code).Select(match =>
        KeyValuePair.Create(match.Groups["name"].Value, match.Groups["text"].Value));

    public IEnumerable<DeclaredPackage> Dependencies(IReadOnlyDictionary<string, string> variables) =>
        from match in Coordinates().Matches(code).Concat(SeparateCoordinates().Matches(code))
        let version = match.Groups["text"].Value + (match.Groups["expression"] is { Success: true } expression ? $"${{{expression.Value}}}" : "")
        let id = $"{match.Groups["group"].Value}:{match.Groups["artifact"].Value}"
        select new DeclaredPackage(
            Expand(id, variables) ?? id,
            Expand(version, variables)?.Split(':', '@', '!')[0] is { Length: > 0 } expanded ? expanded : null,
            new(path, LineAt(match.Index)));

    public IEnumerable<DeclaredPackage> CatalogDependencies(ILookup<string, DeclaredPackage> accessors) =>
        from match in Accessor().Matches(code)
        from package in accessors[match.Value]
        select package with { Location = new(path, LineAt(match.Index)) };

    /// <summary>Fills in the variables; null if one of them is unknown.</summary>
    private static string? Expand(string text, IReadOnlyDictionary<string, string> variables)
    {
        const int mostSteps = 3;
        for (var step = 0; step < mostSteps; step++)
        {
            text = Interpolation().Replace(text, use => Lookup(use.Groups["expression"].Value, variables) ?? use.Value);
        }

        return text.Contains('$', StringComparison.Ordinal) ? null : text;
    }

    // rootProject.ext.versions.sdk, versions["sdk"] and property("sdk") all end in the name that was set.
    private static string? Lookup(string expression, IReadOnlyDictionary<string, string> variables)
    {
        var parts = Word().Matches(expression.Replace(".get()", "", StringComparison.Ordinal)).Select(word => word.Value).ToList();
        return parts.Select((_, skipped) => variables.GetValueOrDefault(string.Join('.', parts.Skip(skipped)))).FirstOrDefault(value => value is not null);
    }

    private int LineAt(int index) => code.AsSpan(0, index).Count('\n') + 1;

    [GeneratedRegex(@"""(\\.|[^""\\\n])*""|'(\\.|[^'\\\n])*'|//.*|/\*(?s:.*?)\*/")]
    private static partial Regex StringOrComment();

    // "group:artifact", "group:artifact:1.0", "group:artifact:$version", 'group:artifact:' + version
    [GeneratedRegex($@"{Quote}(?<group>{OpenName}):(?<artifact>{OpenName})(:(?<text>{Interpolated}))?{Quote}(\s*\+\s*(?<expression>{Expression}))?")]
    private static partial Regex Coordinates();

    // group: 'g', name: 'a', version: v      (name = "a", group = "g")      ("g", "a", "1.0")
    [GeneratedRegex($@"((\bgroup\s*[:=]|(?<!exclude\s*)\()\s*{Group}\s*,\s*(name\s*[:=]\s*)?{Artifact}|\bname\s*[:=]\s*{Artifact}\s*,\s*group\s*[:=]\s*{Group})(\s*,\s*(version\s*[:=]\s*)?{Value}(?!\w*\s*[:=]))?")]
    private static partial Regex SeparateCoordinates();

    // name = 'text', name: 'text', val name: String = "text", extra["name"] = "text", set("name", "text"), val name by extra("text")
    [GeneratedRegex($@"(\b(?<name>[\w-]+)({Quote}\]?)?(\s*:\s*String)?\s*([=:]|by\s+extra\s*[({{])|\bset\(\s*{Quote}(?<name>{Name}){Quote}\s*,)\s*{Quote}(?<text>{Interpolated}){Quote}")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"\$\{(?<expression>[^}]*)\}|\$(?<expression>\w+(\.[A-Za-z_]\w*)*)")]
    private static partial Regex Interpolation();

    [GeneratedRegex(@"\b\w+(\.(?!get\b)\w+)+")]
    private static partial Regex Accessor();

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();
}
