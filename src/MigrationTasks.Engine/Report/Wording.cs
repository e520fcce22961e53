using System.Globalization;
using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Report;

/// <summary>Phrases that the console and the reports share.</summary>
internal static class Wording
{
    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Such as "1 test fails" and "2 tests fail".</summary>
    public static string Count(int count, string noun, string singularVerb, string pluralVerb) =>
        $"{Count(count, noun)} {(count == 1 ? singularVerb : pluralVerb)}";

    public static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Of(PackageChange change) => (change.Old, change.New) switch
    {
        (null, var added) => $"{added} (added)",
        (var removed, null) => $"{removed} (removed)",
        var (old, successor) => $"{old} -> {Successor(old, successor)}",
    };

    /// <summary>What a package becomes: the version alone where the id stays.</summary>
    public static string Successor(PackageName old, PackageName successor) =>
        old.Id.Equals(successor.Id, StringComparison.OrdinalIgnoreCase) ? successor.Version : successor.ToString();

    /// <summary>The rules that edit a file, the busiest first.</summary>
    public static IEnumerable<IGrouping<string, EditNote>> ByRule(IEnumerable<EditNote> edits) => edits
        .GroupBy(edit => edit.RuleId)
        .OrderByDescending(rule => rule.Count())
        .ThenBy(rule => rule.Key, StringComparer.Ordinal);
}
