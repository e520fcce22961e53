using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Collections.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Values;

namespace MigrationTasks.Rules.Collections.Nulls;

/// <summary>This part has the guards that teach a condition or a pattern about null.</summary>
internal sealed partial class GuardWriter
{
    private void Lift()
    {
        var use = (ExpressionSyntax)guard.Use.Syntax;
        var change = Change();
        if (guard.Form == GuardForm.IsEmpty)
        {
            TestForEmpty(change, (ExpressionSyntax)guard.Test!.Syntax);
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

    private void TestForEmpty(Change change, ExpressionSyntax comparison) => _ =
        Allows(LanguageVersion.CSharp9) ? change.ReplaceExpression(comparison, $"{Syntax} is null or {{ Count: 0 }}")
        : comparison.Parent.IsKind(SyntaxKind.LogicalOrExpression) ? change.Replace(comparison, $"{Syntax} == null || {comparison}")
        : change.ReplaceExpression(comparison, $"{Syntax} == null || {comparison}");

    private bool CanExtend(IPatternOperation pattern) =>
        Allows(LanguageVersion.CSharp9) && !Needs.Declares(pattern) && new Supposition(reference, Blank.Empty).Matches(pattern) == true;

    private void Extend(IPatternOperation pattern)
    {
        var next = Syntax.GetLastToken().GetNextToken();
        if (!CanExtend(pattern))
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
