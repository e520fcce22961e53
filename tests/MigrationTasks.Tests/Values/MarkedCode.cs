using System.Text.RegularExpressions;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Values;

internal static partial class MarkedCode
{
    /// <summary>Expects the migration to add exactly the text between « and ».</summary>
    public static void Inserts(this Migration migration, string code) => migration.Rewrites(Before(code), After(code));

    public static string Before(string code) => Marked().Replace(TestCode.Unfold(code), "");

    public static string After(string code) => Marked().Replace(TestCode.Unfold(code), "$1");

    [GeneratedRegex("«(.*?)»")]
    private static partial Regex Marked();
}
