using System.ComponentModel;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;

namespace MigrationTasks.Rules.Kinds.Reports;

[RuleKind("gone")]
[Description("Reports the uses of members that the new library lacks and that no other rule handles, with the advice that the old library gave for them.")]
internal sealed class GoneRule : Rule
{
    public override void Bind(RuleScope scope) => scope.OnOldMember((member, use, file) =>
    {
        if (IsGone(member, scope))
        {
            file.AfterOtherRules(use, results =>
            {
                if (!results.IsRewritten(use) && !results.IsReported(use) && scope.BreaksAt(use))
                {
                    file.Report(AdviceCodes.Gone, use, $"{member.ShortName()} is gone. {member.Obsolescence().Advice(otherwise: "Replace it by hand.")}");
                }
            });
        }
    });

    /// <summary>A type that is gone may have been renamed, and a member whose parameters changed may still take these arguments.</summary>
    private static bool IsGone(ISymbol member, RuleScope scope) => scope.Api.Successor(member) is null
        && scope.Api.Successor(member.ContainingType.OriginalDefinition) is ITypeSymbol owner
        && (member.Obsolescence() is not null || owner.GetMembers(member.Name).All(other => other.DeclaredAccessibility != Accessibility.Public));
}
