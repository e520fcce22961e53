using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>
/// This part has the guards for <c>page?.Items</c>, where a missing page must still give null, while missing items
/// give an empty list.
/// </summary>
internal sealed partial class GuardWriter
{
    private void KeepNullOwner(IConditionalAccessOperation access)
    {
        var chain = Split(access);
        if (chain.CanRepeatOwner && FallbackOfCount(access) is { } fallback)
        {
            var count = (Snippet)$"{chain.Owner}{chain.Member}?.Count ?? 0";
            StartChange().ReplaceExpression(fallback, $"{chain.Owner} == null ? {fallback.Right} : {count}");
        }
        else if (chain.CanRepeatOwner && !chain.EndsAtMember && ComparisonWithConstant(chain.Whole) is { } comparison)
        {
            TestOwnerFirst(chain, comparison);
        }
        else if (chain.EndsAtMember)
        {
            var choice = ChoiceByOwner(chain);
            StartChange().ReplaceExpression(chain.Whole, choice).KeepInferredName(chain.Whole, file.Model);
        }
        else
        {
            var upToMember = TextSpan.FromBounds(chain.Whole.SpanStart, Syntax.Span.End);
            var questionMark = reference.IsTestedHere() ? "" : "?";
            StartChange().Replace(upToMember, $"({ChoiceByOwner(chain)}){questionMark}");
        }
    }

    private Chain Split(IConditionalAccessOperation access)
    {
        var whole = (ConditionalAccessExpressionSyntax)access.Syntax;
        var last = Syntax.AncestorsAndSelf()
            .OfType<ConditionalAccessExpressionSyntax>()
            .First(outer => outer.WhenNotNull.Span.Contains(Syntax.Span));
        var member = TextSpan.FromBounds(last.OperatorToken.Span.End, Syntax.Span.End);
        return new(whole, last.Expression, member, CanRepeatOwner: last == whole && access.Operation.IsRepeatable());
    }

    /// <summary>The whole of <c>page?.Items.Count ?? other</c>, if that is what the code says.</summary>
    private BinaryExpressionSyntax? FallbackOfCount(IConditionalAccessOperation access)
    {
        var isCount = access.WhenNotNull is IPropertyReferenceOperation count
            && count.Instance == reference
            && count.PlatformName() == "Count";
        return isCount && access.Parent is ICoalesceOperation coalesce && coalesce.Value == access
            ? coalesce.Syntax as BinaryExpressionSyntax
            : null;
    }

    private BinaryExpressionSyntax? ComparisonWithConstant(ExpressionSyntax value)
    {
        if (value.Parent is not BinaryExpressionSyntax comparison || comparison.Left != value)
        {
            return null;
        }

        var compares = file.Model.GetOperation(comparison) is IBinaryOperation test && test.OperatorKind.IsComparison();
        return compares && file.Model.GetConstantValue(comparison.Right).Value is not null ? comparison : null;
    }

    /// <summary>Only a plain test of the owner tells the compiler, as the comparison did, that it is there.</summary>
    private void TestOwnerFirst(Chain chain, BinaryExpressionSyntax comparison)
    {
        var next = Syntax.GetLastToken().GetNextToken();
        var tailStart = next.IsKind(SyntaxKind.QuestionToken) ? next.Span.End : Syntax.Span.End;
        var tail = TextSpan.FromBounds(tailStart, comparison.Span.End);
        var test = comparison.IsKind(SyntaxKind.NotEqualsExpression) ? "== null ||" : "!= null &&";
        var member = WithFallback($"{chain.Owner}{chain.Member}");
        StartChange().ReplaceExpression(comparison, $"{chain.Owner} {test} ({member}){tail}");
    }

    private Snippet ChoiceByOwner(Chain chain)
    {
        if (chain.CanRepeatOwner)
        {
            return $"{chain.Owner} == null ? null : {WithFallback($"{chain.Owner}{chain.Member}")}";
        }

        var name = file.Names.Variable("owner", chain.Whole);
        var member = WithFallback($"{name}{chain.Member}");
        if (Allows(LanguageVersion.CSharp8))
        {
            return $"{chain.Owner} is {{ }} {name} ? {member} : null";
        }

        var type = file.Model.GetTypeInfo(chain.OwnerEnd).Type!;
        return $"{chain.Owner} is {type} {name} ? {member} : null";
    }

    /// <summary>A chain such as <c>reply?.Page?.Items.Count</c>, cut at the last <c>?</c> before the member.</summary>
    /// <param name="Whole">All of it.</param>
    /// <param name="OwnerEnd">The last link before the cut: <c>.Page</c>.</param>
    /// <param name="Member">From the cut to the member's end: <c>.Items</c>.</param>
    /// <param name="CanRepeatOwner">Whether the owner can be written twice.</param>
    private sealed record Chain(ExpressionSyntax Whole, ExpressionSyntax OwnerEnd, TextSpan Member, bool CanRepeatOwner)
    {
        /// <summary>All before the cut: <c>reply?.Page</c>.</summary>
        public TextSpan Owner => TextSpan.FromBounds(Whole.SpanStart, OwnerEnd.Span.End);

        public bool EndsAtMember => Whole.Span.End == Member.End;
    }
}
