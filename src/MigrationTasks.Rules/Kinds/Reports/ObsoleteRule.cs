using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.Reports;

[RuleKind("obsolete")]
[Description("Lists the uses of members that the new library marks obsolete and that no other rule rewrites, with the library's own advice. Where warnings are errors, it also suppresses the warning with a #pragma.")]
internal sealed class ObsoleteRule : Rule
{
    public override void Bind(RuleScope scope) => scope.OnOldMember((member, use, file) =>
    {
        if (scope.Api.Successor(member).Obsolescence() is { } obsolete && member.Obsolescence() is null)
        {
            file.AfterOtherRules(use, results => Check(member, obsolete, use, file, results));
        }
    });

    private static void Check(ISymbol member, AttributeData obsolete, SyntaxNode use, SourceFile file, FileResults results)
    {
        // The compiler knows which overload is now chosen, and what is suppressed.
        if (results.IsRewritten(use) || file.Scope.NewDiagnostics(use).FirstOrDefault(found => found.Id is "CS0612" or "CS0618" && found.Location.SourceSpan.Start == use.SpanStart) is not { } warning)
        {
            return;
        }

        if (!results.IsReported(use))
        {
            file.Report(AdviceCodes.Obsolete, use, $"{member.ShortName()} is now obsolete. {obsolete.Advice(otherwise: "It still works.")}");
        }

        if (warning.IsWarningAsError)
        {
            var opening = $"#pragma warning disable {warning.Id} // Obsolete, but it still works";
            file.Change(use, $"{member.ShortName()} still works, but its warning would fail the build.")
                .Surround(JoinPrevious(DirectiveEdits.LinesOf(use), opening, file, results), opening, $"#pragma warning restore {warning.Id}");
        }
    }

    /// <summary>Takes over a suppression that reaches the line above, so that one pair of directives serves both.</summary>
    private static TextSpan JoinPrevious(TextSpan lines, string opening, SourceFile file, FileResults results)
    {
        var text = file.Model.SyntaxTree.GetText();
        var previous = results.Changes.Find(change => change.Rule == file.Scope.Rule && change.Edits is [{ Pieces: [TextPiece first] } start, var end]
            && first.Text.StartsWith(opening, StringComparison.Ordinal) && start.Span.Start <= lines.Start && text.Lines.IndexOf(end.Span.End) + 1 >= text.Lines.IndexOf(lines.Start));
        if (previous is null)
        {
            return lines;
        }

        results.Changes.Remove(previous);
        return TextSpan.FromBounds(previous.Edits[0].Span.Start, Math.Max(previous.Edits[1].Span.End, lines.End));
    }
}
