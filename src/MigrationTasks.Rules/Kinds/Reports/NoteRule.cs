using System.ComponentModel;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.Reports;

[RuleKind("note")]
[Description("Says something once for the whole solution, if any code matches. Without 'symbols' and 'code', it is "
    + "always said.")]
internal sealed class NoteRule : ReportRule
{
    protected override void Raise(SyntaxNode site, SourceFile file) => file.Note(AdviceCodes.SolutionNote, Message);
}
