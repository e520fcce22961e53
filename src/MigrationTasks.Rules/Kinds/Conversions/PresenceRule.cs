using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Conversions;

[RuleKind("presence")]
[Description("Turns a null check into a flag such as HasItems, where a member that was null when absent is now empty, and the new type has the flag.")]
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
        scope.OnOperation<IPropertyReferenceOperation>((read, file) => Check(read, read.Property, read.Instance, file));
        scope.OnOperation<IInvocationOperation>((read, file) => Check(read, read.TargetMethod, read.Instance, file));
    }

    private static SyntaxNode? NameIn(SyntaxNode read) => read switch
    {
        InvocationExpressionSyntax call => NameIn(call.Expression),
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        _ => read as SimpleNameSyntax,
    };

    private string? FlagOf(ISymbol member, ApiDifference api) =>
        api.IsOld(member) && member.Parameters().Count == 0 && member.ValueType()!.IsReferenceType && api.MemberRenames.Of(member) is null or { Via: [] }
        && api.Successor(member) is { } successor && AnyName.Map(successor.Name, Flag) is { } name && member.ContainingType.GetMembers(name).IsEmpty
        && successor.ContainingType.GetMembers(name).Any(flag => flag is IPropertySymbol { Type.SpecialType: SpecialType.System_Boolean })
            ? name
            : null;

    private void Check(IOperation read, ISymbol member, IOperation? receiver, SourceFile file)
    {
        if (receiver is null || FlagOf(member, file.Scope.Api) is not { } flag || NameIn(read.Syntax) is not { } name || read.IsWritten())
        {
            return;
        }

        var whole = read;
        while (whole.Parent is IConditionalAccessOperation access && access.WhenNotNull == whole)
        {
            whole = access;
        }

        Snippet has = $"{TextSpan.FromBounds(whole.Syntax.SpanStart, name.SpanStart)}{flag}";
        var reason = $"{member.Name} is no longer null when it is absent; {flag} tells.";
        if (NullTests.AsNullTest(whole) is var (test, isNull))
        {
            var code = whole != read ? (Snippet)$"{has} {(isNull ? "!=" : "==")} true" : (Snippet)$"{(isNull ? "!" : "")}{has}";
            file.Change(test.Syntax, reason).Confirmed().ReplaceExpression((ExpressionSyntax)test.Syntax, code);
        }
        else if (NullUses.DependsOnNull(whole, file.Scope.Context.Solution))
        {
            if (whole != read || !receiver.RunsNoCode() || read.Parent is IPropertySubpatternOperation)
            {
                file.Report(ShapeCodes.NotAdaptable, read.Syntax, $"{member.Name} is now empty, not null, when it is absent. Test {flag} here.");
                return;
            }

            var (site, absent) = read.Parent is ICoalesceOperation coalesce && coalesce.Value == read ? (coalesce.Syntax, (Snippet)$"{coalesce.WhenNull.Syntax}") : (read.Syntax, (Snippet)"null");
            file.Change(site, reason).ReplaceExpression((ExpressionSyntax)site, $"{has} ? {read.Syntax} : {absent}");
        }
        else if (NullUses.Escapes(whole, file.Scope.Context.Solution))
        {
            file.Report(ShapeCodes.HandedOn, read.Syntax, $"{member.Name} is now empty, not null, when it is absent. If the code that gets it tests for null, use {flag} here.");
        }
    }
}
