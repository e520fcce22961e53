using System.ComponentModel;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.Reports;

[RuleKind("obsolete")]
[Description("Lists the uses of members that the new library marks obsolete and that no other rule rewrites, with the "
    + "library's own advice. Where warnings are errors, it also suppresses the warning with a #pragma.")]
internal sealed class ObsoleteRule : Rule
{
    public override void Bind(RuleScope scope) => scope.OnOldMember((member, use, file) =>
    {
        if (scope.Api.Successor(member).Obsolescence() is { } obsolete && member.Obsolescence() is null)
        {
            file.AfterOtherRules(use, others => Check(member, obsolete, use, file, others));
        }
    });

    private static void Check(
        ISymbol member, AttributeData obsolete, SyntaxNode use, SourceFile file, IOtherRules others)
    {
        if (others.IsRewritten(use) || WarningAt(use, file.Scope) is not { } warning)
        {
            return;
        }

        if (!others.IsReported(use))
        {
            var advice = obsolete.Advice(otherwise: "It still works.");
            file.Report(AdviceCodes.Obsolete, use, $"{member.ShortName()} is now obsolete. {advice}");
        }

        if (warning.IsWarningAsError)
        {
            Suppress(warning, member, use, file);
        }
    }

    /// <summary>The compiler knows which overload is now chosen, and what is suppressed.</summary>
    private static Diagnostic? WarningAt(SyntaxNode use, RuleScope scope) => scope.NewDiagnostics(use)
        .FirstOrDefault(found => found.Id is "CS0612" or "CS0618" && found.Location.SourceSpan.Start == use.SpanStart);

    private static void Suppress(Diagnostic warning, ISymbol member, SyntaxNode use, SourceFile file)
    {
        var suppressions = file.State<Suppressions>();
        if (suppressions.IsEmpty)
        {
            file.AfterOtherRules(use, _ => suppressions.Write(file));
        }

        suppressions.Add(use, warning.Id, $"{member.ShortName()} still works, but its warning would fail the build.");
    }
}
