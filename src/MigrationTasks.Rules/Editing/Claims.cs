using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Editing;

internal static class Claims
{
    /// <summary>Writes a name again as it is, which tells the rules that report what is left that this use is dealt with.</summary>
    public static Change Claim(this Change change, SyntaxToken name) => change.Replace(name, name.Text);
}
