using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>The fact that these members held an empty collection or a blank object, and now hold null.</summary>
/// <param name="Members">The members.</param>
/// <param name="Switch">Whether the program turns the old behaviour back on.</param>
/// <param name="Flag">The name of the property that tells whether a member is set; * stands for the member's.</param>
internal sealed record NulledMembers(MemberSet Members, Lazy<SwitchState> Switch, Wildcard? Flag)
{
    /// <summary>False also where the program turns the old behaviour back on.</summary>
    public bool Contains(ISymbol member) => Members.Contains(member) && Switch.Value != SwitchState.On;

    /// <summary>The property that tells whether the member is set, such as <c>IsItemsSet</c>, if it has one.</summary>
    public ISymbol? FlagOf(IPropertySymbol member) => Flag is null || !Members.Contains(member)
        ? null
        : member.ContainingType.GetMembers(Flag.ToString().Replace("*", member.Name)).FirstOrDefault();
}
