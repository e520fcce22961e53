using System.ComponentModel;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Reports;

[RuleKind("gone")]
[Description("Reports the uses of members that the new library lacks and that no other rule handles, with the advice "
    + "that the old library gave for them.")]
internal sealed class GoneRule : Rule
{
    public override void Bind(RuleScope scope) => scope.OnOldMember((member, use, file) =>
    {
        if (IsGone(member, scope.Api))
        {
            file.AfterOtherRules(use, others => Check(member, use, file, others));
        }
    });

    private static bool IsGone(ISymbol member, ApiDifference api)
    {
        // A type that is gone may have been renamed.
        if (api.Successor(member) is not null
            || api.Successor(member.ContainingType.OriginalDefinition) is not ITypeSymbol owner)
        {
            return false;
        }

        // A member whose parameters changed may still take these arguments.
        return member.Obsolescence() is not null
            || owner.GetMembers(member.Name).All(other => other.DeclaredAccessibility != Accessibility.Public);
    }

    private static void Check(ISymbol member, SyntaxNode use, SourceFile file, IOtherRules others)
    {
        if (!others.IsRewritten(use) && !others.IsReported(use) && file.Scope.BreaksAt(use))
        {
            var advice = member.Obsolescence().Advice(otherwise: "Replace it by hand.");
            file.Report(AdviceCodes.Gone, use, $"{member.ShortName()} is gone. {advice}");
        }
    }
}
