using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>This part has the guards that teach a condition, a <c>?.</c> or a pattern about null.</summary>
internal sealed partial class GuardWriter
{
    private void Lift()
    {
        var use = (ExpressionSyntax)guard.Use.Syntax;
        var change = Change();
        if (guard.Form is GuardForm.IsEmpty or GuardForm.Lookup)
        {
            _ = (guard.Form, guard.Test) switch
            {
                (GuardForm.Lookup, not IUnaryOperation) => change.Replace(use, $"{Syntax} != null && {use}"),
                (GuardForm.IsEmpty, _) when Allows(LanguageVersion.CSharp9) => change.ReplaceExpression((ExpressionSyntax)guard.Test!.Syntax, $"{Syntax} is null or {{ Count: 0 }}"),
                (_, var test) when test!.Syntax.Parent.IsKind(SyntaxKind.LogicalOrExpression) => change.Replace(test.Syntax, $"{Syntax} == null || {test.Syntax}"),
                (_, var test) => change.ReplaceExpression((ExpressionSyntax)test!.Syntax, $"{Syntax} == null || {test.Syntax}"),
            };
            return;
        }

        change.Insert(guard.Dot!.Value.SpanStart, "?");
        _ = (guard.Form, guard.Test) switch
        {
            (GuardForm.Truth, IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } or IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals, RightOperand.ConstantValue.Value: false }) =>
                change.ReplaceExpression((ExpressionSyntax)guard.Test!.Syntax, $"{use} != true"),
            (GuardForm.Truth, _) => change.ReplaceExpression(use, $"{use} == true"),
            (GuardForm.HasItems, { Syntax: BinaryExpressionSyntax comparison }) => change.Replace(comparison.OperatorToken, ">"),
            (GuardForm.Count, _) => change.ReplaceExpression(use, $"{use} ?? 0").KeepInferredName(use, file.Model),
            _ => change,
        };
    }

    /// <summary>In <c>page?.Items</c> a missing page must still give null, while missing items give an empty list.</summary>
    private void KeepNullOwner(IConditionalAccessOperation access)
    {
        var whole = (ConditionalAccessExpressionSyntax)access.Syntax;
        var last = Syntax.AncestorsAndSelf().OfType<ConditionalAccessExpressionSyntax>().First(outer => outer.WhenNotNull.Span.Contains(Syntax.Span));
        var owner = TextSpan.FromBounds(whole.SpanStart, last.Expression.Span.End);
        var rest = TextSpan.FromBounds(last.OperatorToken.Span.End, Syntax.Span.End);
        var isSimple = last == whole && Repeatability.IsRepeatable(access.Operation);
        if (isSimple && access is { WhenNotNull: IPropertyReferenceOperation count, Parent: ICoalesceOperation { Syntax: BinaryExpressionSyntax fallback } coalesce }
            && coalesce.Value == access && count.Instance == reference && count.PlatformName() == "Count")
        {
            Change().ReplaceExpression(fallback, $"{owner} == null ? {fallback.Right} : {owner}{rest}?.Count ?? 0");
            return;
        }

        // Only a plain test of the owner tells the compiler, as the comparison did, that the owner is there.
        if (isSimple && whole.Span.End != Syntax.Span.End && whole.Parent is BinaryExpressionSyntax comparison && comparison.Left == whole
            && file.Model.GetOperation(comparison) is IBinaryOperation binary && binary.OperatorKind.IsComparison() && file.Model.GetConstantValue(comparison.Right).Value is not null)
        {
            var next = Syntax.GetLastToken().GetNextToken();
            var tail = TextSpan.FromBounds(next.IsKind(SyntaxKind.QuestionToken) ? next.Span.End : Syntax.Span.End, comparison.Span.End);
            var test = binary.OperatorKind == BinaryOperatorKind.NotEquals ? "== null ||" : "!= null &&";
            Change().ReplaceExpression(comparison, $"{owner} {test} ({WithFallback($"{owner}{rest}")}){tail}");
            return;
        }

        Snippet choice;
        if (isSimple)
        {
            choice = $"{owner} == null ? null : {WithFallback($"{owner}{rest}")}";
        }
        else
        {
            var name = file.Names.Variable("owner", whole);
            var pattern = Allows(LanguageVersion.CSharp8) ? "{ }" : (Snippet)$"{file.Model.GetTypeInfo(last.Expression).Type!}";
            choice = $"{owner} is {pattern} {name} ? {WithFallback($"{name}{rest}")} : null";
        }

        _ = whole.Span.End == Syntax.Span.End
            ? Change().ReplaceExpression(whole, choice).KeepInferredName(whole, file.Model)
            : Change().Replace(TextSpan.FromBounds(whole.SpanStart, Syntax.Span.End), $"({choice}){(reference.IsTestedHere() ? "" : "?")}");
    }

    private bool CanExtend(IPatternOperation pattern) =>
        Allows(LanguageVersion.CSharp9) && !Needs.Declares(pattern) && new AbstractEvaluator(reference, AbstractValue.Empty).Matches(pattern) == AbstractValue.True;

    private void Extend(IPatternOperation pattern)
    {
        var next = Syntax.GetLastToken().GetNextToken();
        if (reference.CatchAll() is { } variable && !guard.Attaches)
        {
            // The variable's uses get the guards.
            Change().Replace(TextSpan.FromBounds(pattern.Syntax.SpanStart, variable.Locations[0].SourceSpan.Start), "var ");
        }
        else if (!CanExtend(pattern))
        {
            Report($"{Name} is now null where it used to be empty. Make this pattern treat both alike.");
        }
        else if (next.IsKind(SyntaxKind.DotToken))
        {
            // Of the path Items.Count, the first part is the one that can be null.
            var end = Syntax.FirstAncestorOrSelf<SubpatternSyntax>()!.Span.End;
            Change().Replace(TextSpan.FromBounds(next.SpanStart, end), $": null or {{ {TextSpan.FromBounds(next.Span.End, end)} }}");
        }
        else
        {
            Change().Insert(next.GetNextToken().SpanStart, "null or ");
        }
    }
}
