using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>In <c>{ Size: 0 }</c> there is no expression to change, so the pattern is taught about null.</summary>
internal static class PropertyPatterns
{
    public static void KeepMeaning(WidenedValue member, IPropertySubpatternOperation subpattern)
    {
        var pattern = subpattern.Pattern;
        var syntax = member.Use.Syntax.FirstAncestorOrSelf<SubpatternSyntax>()!;
        if (UnsetPatterns.TakesNullAsDefault(pattern))
        {
            return;
        }

        if (pattern is IDeclarationPatternOperation { DeclaredSymbol: { } variable })
        {
            if (syntax.Pattern is DeclarationPatternSyntax typed)
            {
                member.Change().Replace(typed.Type, "var");
            }

            WidenedValue.KeepMeaningOf(variable, member.Api, member.File, member.IsAlwaysSet);
        }
        else if (member.IsAlwaysSet && !UnsetPatterns.BindsNullable(pattern))
        {
            return;
        }
        else if (UnsetPatterns.MatchesDefault(pattern) is { } matched && member.File.Style.Allows(LanguageVersion.CSharp9)
            && !syntax.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Any())
        {
            Extend(member, syntax, matched);
        }
        else
        {
            member.Report("Make this pattern treat null the same way.");
        }
    }

    private static void Extend(WidenedValue member, SubpatternSyntax syntax, bool matchedDefault)
    {
        var pattern = syntax.Pattern;
        if (syntax.ExpressionColon?.Expression is MemberAccessExpressionSyntax path && path.Span.End != member.Use.Syntax.Span.End)
        {
            // Of the path Modified.Year, the first part is the one that can be null.
            var dot = member.Use.Syntax.GetLastToken().GetNextToken();
            member.Change().Replace(TextSpan.FromBounds(dot.SpanStart, syntax.Span.End), $": {{ {TextSpan.FromBounds(dot.Span.End, syntax.Span.End)} }} or null");
        }
        else if (pattern is ConstantPatternSyntax { Expression.RawKind: (int)SyntaxKind.FalseLiteralExpression })
        {
            member.Change().HarmlessOnOld().Replace(pattern, "not true");
        }
        else
        {
            member.Change().Replace(pattern, (matchedDefault, pattern) switch
            {
                (true, _) => (Snippet)$"{pattern} or null",
                (_, UnaryPatternSyntax { Pattern: var negated and not ParenthesizedPatternSyntax }) => $"not ({negated} or null)",
                (_, BinaryPatternSyntax { RawKind: (int)SyntaxKind.OrPattern }) => $"({pattern}) and not null",
                _ => $"{pattern} and not null",
            });
        }
    }
}
