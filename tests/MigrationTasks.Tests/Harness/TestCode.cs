using System.Text.RegularExpressions;

namespace MigrationTasks.Tests.Harness;

/// <summary>The notation of the code in tests.</summary>
internal static partial class TestCode
{
    /// <summary>Stands before the code at which a finding starts.</summary>
    public const string Mark = "↓";

    /// <summary>A line that ends in a backslash goes on in the next, after that one's indentation.</summary>
    public static string Unfold(string code) => Fold().Replace(code, "");

    public static string WithoutMarks(string code) => code.Replace(Mark, "");

    /// <summary>Where each mark stands in the code as it is compiled.</summary>
    public static IEnumerable<int> MarkedPositions(string code)
    {
        var position = 0;
        foreach (var part in Unfold(code).Split(Mark).SkipLast(1))
        {
            position += part.Length;
            yield return position;
        }
    }

    [GeneratedRegex(@"\\\n *")]
    private static partial Regex Fold();
}
