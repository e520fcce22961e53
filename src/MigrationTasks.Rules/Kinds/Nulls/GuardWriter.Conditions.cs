using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>This part has the guards that teach a condition or a pattern about null.</summary>
internal sealed partial class GuardWriter
{
    private ExpressionSyntax UseSyntax => (ExpressionSyntax)guard.Use.Syntax;

    private ExpressionSyntax TestSyntax => (ExpressionSyntax)guard.Test!.Syntax;

    private static bool IsNegation(IOperation? test) => test is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not }
        or IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals, RightOperand.ConstantValue.Value: false };

    private void WriteCondition()
    {
        if (guard.Form is GuardForm.IsEmpty or GuardForm.Lookup)
        {
            TestForNullFirst();
        }
        else
        {
            AddQuestionMark();
        }
    }

    private void TestForNullFirst()
    {
        var change = StartChange();
        if (guard.Form == GuardForm.Lookup && guard.Test is not IUnaryOperation)
        {
            change.Replace(UseSyntax, $"{Syntax} != null && {UseSyntax}");
        }
        else if (guard.Form == GuardForm.IsEmpty && Allows(LanguageVersion.CSharp9))
        {
            change.ReplaceExpression(TestSyntax, $"{Syntax} is null or {{ Count: 0 }}");
        }
        else if (TestSyntax.Parent.IsKind(SyntaxKind.LogicalOrExpression))
        {
            // Within another || it needs no parentheses, on either side.
            change.Replace(TestSyntax, $"{Syntax} == null || {TestSyntax}");
        }
        else
        {
            change.ReplaceExpression(TestSyntax, $"{Syntax} == null || {TestSyntax}");
        }
    }

    private void AddQuestionMark()
    {
        var change = StartChange().Insert(guard.Dot!.Value.SpanStart, "?");
        switch (guard.Form)
        {
            case GuardForm.Truth when IsNegation(guard.Test):
                change.ReplaceExpression(TestSyntax, $"{UseSyntax} != true");
                break;
            case GuardForm.Truth:
                change.ReplaceExpression(UseSyntax, $"{UseSyntax} == true");
                break;
            case GuardForm.HasItems when TestSyntax is BinaryExpressionSyntax comparison:
                change.Replace(comparison.OperatorToken, ">");
                break;
            case GuardForm.Count:
                change.ReplaceExpression(UseSyntax, $"{UseSyntax} ?? 0").KeepInferredName(UseSyntax, file.Model);
                break;
        }
    }

    /// <summary>Within a property pattern nothing else can be written. After <c>is</c>, a fallback can.</summary>
    private IPatternOperation? PatternToExtend(IOperation? consumer) => consumer switch
    {
        IPropertySubpatternOperation part => part.Pattern,
        IIsPatternOperation test
            when guard.ConditionalOwner is null && reference.Parent == test && CanAddNull(test.Pattern) => test.Pattern,
        _ => null,
    };

    private bool CanAddNull(IPatternOperation pattern) => Allows(LanguageVersion.CSharp9)
        && !pattern.DeclaresAVariable()
        && new AbstractEvaluator(reference, AbstractValue.Empty).Matches(pattern) == AbstractValue.True;

    private void ExtendPattern(IPatternOperation pattern)
    {
        var next = Syntax.GetLastToken().GetNextToken();
        if (reference.CatchAll() is { } variable && !guard.Stores)
        {
            // The variable's uses get the guards.
            var beforeName = TextSpan.FromBounds(pattern.Syntax.SpanStart, variable.Locations[0].SourceSpan.Start);
            StartChange().Replace(beforeName, "var ");
        }
        else if (!CanAddNull(pattern))
        {
            Report($"{Name} is now null where it used to be empty. Make this pattern treat both alike.");
        }
        else if (next.IsKind(SyntaxKind.DotToken))
        {
            // Of the path Items.Count, the first part is the one that can be null.
            var end = Syntax.FirstAncestorOrSelf<SubpatternSyntax>()!.Span.End;
            var afterDot = TextSpan.FromBounds(next.Span.End, end);
            StartChange().Replace(TextSpan.FromBounds(next.SpanStart, end), $": null or {{ {afterDot} }}");
        }
        else
        {
            StartChange().Insert(next.GetNextToken().SpanStart, "null or ");
        }
    }
}
