using System.ComponentModel;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Matching;

namespace MigrationTasks.Rules.Reporting;

[RuleKind("note")]
[Description("Says something once for the whole solution, if any code matches. Without 'symbols' and 'code', it is always said.")]
internal sealed class NoteRule : ReportRule
{
    protected override void Raise(SyntaxNode site, SourceFile file) => file.Note(ReportCodes.SolutionNote, Message);
}
