using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Patterns;

/// <summary>The fact that these members held an empty collection or a blank object, and now hold null.</summary>
internal sealed record NulledMembers(MemberSet Members, Lazy<SwitchState> Switch)
{
    /// <summary>False also where the program turns the old behaviour back on.</summary>
    public bool Contains(ISymbol member) => Members.Contains(member) && Switch.Value != SwitchState.On;
}
