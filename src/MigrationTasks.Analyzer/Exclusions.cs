using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MigrationTasks.Analyzer;

/// <summary>What the user left out of the migration is left out of the check too.</summary>
internal sealed class Exclusions(AnalyzerOptions options)
{
    private readonly Regex[] paths = [.. List(options, "MigrationExcludedPaths").Select(Glob)];

    public IReadOnlyCollection<string> Rules { get; } = List(options, "MigrationExcludedRules");

    public bool Covers(SyntaxTree tree) => Array.Exists(paths, path => path.IsMatch(WithSlashes(tree.FilePath)));

    private static string[] List(AnalyzerOptions options, string property)
    {
        var properties = options.AnalyzerConfigOptionsProvider.GlobalOptions;
        if (!properties.TryGetValue($"build_property.{property}", out var value))
        {
            return [];
        }

        return [.. value.Split(['|'], StringSplitOptions.RemoveEmptyEntries).Select(Uri.UnescapeDataString)];
    }

    private static string WithSlashes(string path) => path.Replace('\\', '/');

    /// <summary>A pattern that matches a folder matches everything in it.</summary>
    private static Regex Glob(string pattern)
    {
        var expression = Regex.Escape(WithSlashes(pattern).TrimEnd('/'))
            .Replace(@"\*\*/", "(.+/)?")
            .Replace(@"\*\*", ".+")
            .Replace(@"\*", "[^/]*");
        return new($"^{expression}(/|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}
