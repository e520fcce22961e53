using System.Text.RegularExpressions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Rules.Diagnostics;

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
    private const string QuotedText = $"{Quote}(?<text>{Interpolated}){Quote}";
    private const string Value = $"({QuotedText}|(?<expression>{Expression}))";

    // "group:artifact", "group:artifact:1.0", "group:artifact:$version"
    private const string JoinedId = $"(?<group>{OpenName}):(?<artifact>{OpenName})";
    private const string Joined = $"{Quote}{JoinedId}(:(?<text>{Interpolated}))?{Quote}";

    // group: 'g', name: 'a'      ("g", "a"
    private const string BeforeGroup = @"(\bgroup\s*[:=]|(?<!exclude\s*)\()";
    private const string GroupFirst = $@"{BeforeGroup}\s*{Group}\s*,\s*(name\s*[:=]\s*)?{Artifact}";

    // name = "a", group = "g"
    private const string NameFirst = $@"\bname\s*[:=]\s*{Artifact}\s*,\s*group\s*[:=]\s*{Group}";

    // , version: v      , "1.0"
    private const string VersionArgument = $@"\s*,\s*(version\s*[:=]\s*)?{Value}(?!\w*\s*[:=])";

    // name =      name:      val name: String =      extra["name"] =      val name by extra(
    private const string AssignedName = $@"\b(?<name>[\w-]+)({Quote}\]?)?(\s*:\s*String)?\s*([=:]|by\s+extra\s*[({{])";

    // set("name",
    private const string SetName = $@"\bset\(\s*{Quote}(?<name>{Name}){Quote}\s*,";

    private readonly string code = StringOrComment().Replace(source, WithoutComment);

    /// <summary>
    /// Every name set to a string: variables, <c>ext</c> and <c>extra</c> properties, map entries and constants.
    /// </summary>
    public IEnumerable<KeyValuePair<string, string>> Variables =>
        from match in Assignment().Matches(code)
        select KeyValuePair.Create(match.Groups["name"].Value, match.Groups["text"].Value);

    public IEnumerable<DeclaredPackage> Dependencies(IReadOnlyDictionary<string, string> variables) =>
        from match in Coordinates().Matches(code).Concat(SeparateCoordinates().Matches(code))
        select new DeclaredPackage(IdOf(match, variables), VersionOf(match, variables), LocationOf(match));

    public IEnumerable<DeclaredPackage> CatalogDependencies(ILookup<string, DeclaredPackage> accessors) =>
        from match in Accessor().Matches(code)
        from package in accessors[match.Value]
        select package with { Location = LocationOf(match) };

    // A comment leaves its line ends, so that lines keep their numbers.
    private static string WithoutComment(Match stringOrComment)
    {
        var isComment = stringOrComment.Value[0] == '/';
        return isComment ? new string('\n', stringOrComment.ValueSpan.Count('\n')) : stringOrComment.Value;
    }

    private static string IdOf(Match coordinates, IReadOnlyDictionary<string, string> variables)
    {
        var id = $"{coordinates.Groups["group"].Value}:{coordinates.Groups["artifact"].Value}";
        return Expand(id, variables) ?? id;
    }

    private static string? VersionOf(Match coordinates, IReadOnlyDictionary<string, string> variables)
    {
        var text = coordinates.Groups["text"].Value;
        if (coordinates.Groups["expression"] is { Success: true } expression)
        {
            text += "${" + expression.Value + "}";
        }

        // A classifier, an extension or the mark of a strict version may follow.
        var version = Expand(text, variables)?.Split(':', '@', '!')[0];
        return string.IsNullOrEmpty(version) ? null : version;
    }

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
        var path = expression.Replace(".get()", "", StringComparison.Ordinal);
        var parts = Word().Matches(path).Select(word => word.Value).ToList();
        var endings = Enumerable.Range(0, parts.Count).Select(skipped => string.Join('.', parts.Skip(skipped)));
        return endings.Select(ending => variables.GetValueOrDefault(ending)).FirstOrDefault(value => value is not null);
    }

    private FileLocation LocationOf(Match match) => new(path, code.AsSpan(0, match.Index).Count('\n') + 1);

    [GeneratedRegex(@"""(\\.|[^""\\\n])*""|'(\\.|[^'\\\n])*'|//.*|/\*(?s:.*?)\*/")]
    private static partial Regex StringOrComment();

    // Also 'group:artifact:' + version
    [GeneratedRegex($@"{Joined}(\s*\+\s*(?<expression>{Expression}))?")]
    private static partial Regex Coordinates();

    [GeneratedRegex($"({GroupFirst}|{NameFirst})({VersionArgument})?")]
    private static partial Regex SeparateCoordinates();

    [GeneratedRegex($@"({AssignedName}|{SetName})\s*{QuotedText}")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"\$\{(?<expression>[^}]*)\}|\$(?<expression>\w+(\.[A-Za-z_]\w*)*)")]
    private static partial Regex Interpolation();

    [GeneratedRegex(@"\b\w+(\.(?!get\b)\w+)+")]
    private static partial Regex Accessor();

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();
}
