using System.ComponentModel;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.Reports;

[RuleKind("manual")]
[Description("Reports each use that no other rule rewrote, as a warning and a TODO comment.")]
internal sealed class ManualRule : ReportRule
{
    [Description("Whether the code is most often fine as it is. It is then listed in the report, with no warning and "
        + "no TODO comment. Default: false.")]
    public bool Quiet { get; init; }

    [Description("Whether a use is reported even if another rule rewrites it. Default: false.")]
    public bool EvenIfRewritten { get; init; }

    public override void Validate()
    {
        base.Validate();
        if (Symbols.Count + Code.Count == 0)
        {
            throw Invalid(
                "A manual rule needs 'symbols' or 'code'. "
                + "To say something about the whole solution, use the kind 'note'.");
        }
    }

    protected override void Raise(SyntaxNode site, SourceFile file)
    {
        var code = Quiet ? AdviceCodes.Review : AdviceCodes.Manual;
        if (EvenIfRewritten)
        {
            file.Report(code, site, Message);
        }
        else if (Quiet)
        {
            file.AfterOtherRules(site, others =>
            {
                if (!others.IsReported(site))
                {
                    file.ReportUnlessHandled(code, site, Message);
                }
            });
        }
        else
        {
            file.ReportUnlessHandled(code, site, Message);
        }
    }
}
