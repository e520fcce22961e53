using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MigrationTasks.Analyzer;

/// <summary>What the user left out of the migration is left out of the check too.</summary>
internal sealed class Exclusions(AnalyzerOptions options)
{
    private readonly Regex[] paths = [.. List(options, "MigrationExcludedPaths").Select(Glob)];

    public IReadOnlyCollection<string> Rules { get; } = List(options, "MigrationExcludedRules");

    public bool Covers(SyntaxTree tree) => Array.Exists(paths, path => path.IsMatch(tree.FilePath.Replace('\\', '/')));

    private static string[] List(AnalyzerOptions options, string property) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue($"build_property.{property}", out var value)
            ? [.. value.Split(['|'], StringSplitOptions.RemoveEmptyEntries).Select(Uri.UnescapeDataString)]
            : [];

    /// <summary>A pattern that matches a folder matches everything in it.</summary>
    private static Regex Glob(string pattern) => new(
        $"^{Regex.Escape(pattern.Replace('\\', '/').TrimEnd('/')).Replace(@"\*\*/", "(.+/)?").Replace(@"\*\*", ".+").Replace(@"\*", "[^/]*")}(/|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
