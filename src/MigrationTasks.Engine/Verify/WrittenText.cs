using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <summary>Judges text that a change wrote and that has an error, where the old text has one too.</summary>
internal sealed class WrittenText(Change author, CompileError error, Draft draft, CompilationSet unedited)
{
    /// <summary>The errors which say that a value, sound in itself, does not suit the code around it.</summary>
    private static readonly HashSet<string> Mismatches =
    [
        "CS0019", "CS0023", "CS0029", "CS0030", "CS0173", "CS0266", "CS1503", "CS1579", "CS1662", "CS1674", "CS1929",
        "CS1950", "CS4016", "CS8410",
    ];

    /// <param name="without">What becomes of the error without its author.</param>
    public bool IsWrong(TrialResult without)
    {
        if (ErrorSite.Of(error, draft) is not { } site)
        {
            return false;
        }

        if (site.IsUnknownName)
        {
            return true;
        }

        if (Mismatches.Contains(error.Diagnostic.Id))
        {
            return !author.IsConfirmed && HasAnotherType(error.Extent) && HasAnotherType(author.Site.Span);
        }

        // The compiler points at a name for faults of the user's text too: its arguments, or a member that is missing.
        return !author.IsRename && !without.HasTheError();
    }

    /// <summary>The two sides have different symbols for one type, so names are compared.</summary>
    private static string NameOf(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private bool HasAnotherType(TextSpan oldCode)
    {
        var old = unedited[error.Project.Old];
        var tree = old.SyntaxTrees.First(tree => tree.FilePath == error.Path);
        if (author.Site.SyntaxTree.FilePath != error.Path || oldCode.End > tree.Length)
        {
            return false;
        }

        var node = tree.GetRoot().FindNode(oldCode, getInnermostNodeForTie: true);
        var before = old.GetSemanticModel(tree).GetTypeInfo(node).Type;
        var after = ErrorSite.Rewritten(error, draft, oldCode)?.Type;
        return before is not null && after is not null && NameOf(before) != NameOf(after);
    }
}
