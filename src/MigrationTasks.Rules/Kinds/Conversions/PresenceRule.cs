using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Conversions;

[RuleKind("presence")]
[Description("Turns a null check into a flag such as HasItems, where a member that was null when absent is "
    + "now empty, and the new type has the flag.")]
internal sealed class PresenceRule : Rule
{
    private static readonly Wildcard AnyName = new("*");

    [Description("The name of the bool property; * stands for the member's new name.")]
    public required Wildcard Flag { get; init; }

    public override void Validate()
    {
        if (Flag.Stars != 1)
        {
            throw Invalid($"'flag' needs exactly one *, as in Has*, not '{Flag}'.");
        }
    }

    public override void Bind(RuleScope scope)
    {
        scope.OnOperation<IPropertyReferenceOperation>((read, file) => Check(read, read.Instance, file));
        scope.OnOperation<IInvocationOperation>((read, file) => Check(read, read.Instance, file));
    }

    private static SyntaxNode? NameIn(SyntaxNode read) => read switch
    {
        InvocationExpressionSyntax call => NameIn(call.Expression),
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        _ => read as SimpleNameSyntax,
    };

    private static bool IsFlag(ISymbol member) =>
        member is IPropertySymbol { Type.SpecialType: SpecialType.System_Boolean };

    private void Check(IOperation read, IOperation? receiver, SourceFile file)
    {
        if (receiver is null || FlagOf(read.Member()!, file.Scope.Api) is not { } flag)
        {
            return;
        }

        if (NameIn(read.Syntax) is { } name && !read.IsWritten())
        {
            new FlaggedRead(read, receiver, name, flag, file).KeepMeaningOfNull();
        }
    }

    /// <summary>Null unless the member could be null, and only the new library has a flag beside it.</summary>
    private string? FlagOf(ISymbol member, ApiDifference api)
    {
        if (!api.IsOld(member) || member.Parameters().Count > 0 || !member.ValueType()!.IsReferenceType)
        {
            return null;
        }

        var staysOnItsObject = api.MemberRenames.Of(member) is null or { Via: [] };
        if (!staysOnItsObject || api.Successor(member) is not { } successor)
        {
            return null;
        }

        if (AnyName.Map(successor.Name, Flag) is not { } flag || !member.ContainingType.GetMembers(flag).IsEmpty)
        {
            return null;
        }

        return successor.ContainingType.GetMembers(flag).Any(IsFlag) ? flag : null;
    }
}
