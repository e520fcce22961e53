using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>In <c>{ Size: 0 }</c> there is no expression to change, so the pattern is taught about null.</summary>
internal static class PropertyPatterns
{
    public static void KeepMeaning(WidenedValue member, IPropertySubpatternOperation subpattern)
    {
        var pattern = subpattern.Pattern;
        if (WidenedPatterns.TakesNullAsDefault(pattern))
        {
            return;
        }

        var syntax = member.Use.Syntax.FirstAncestorOrSelf<SubpatternSyntax>()!;
        if (pattern is IDeclarationPatternOperation { DeclaredSymbol: { } variable })
        {
            WidenVariable(member, syntax, variable);
            return;
        }

        if (member.IsAlwaysSet && !WidenedPatterns.BindsNullable(pattern))
        {
            return;
        }

        if (WidenedPatterns.IfDefault(pattern).AsBool is { } matchedDefault && CanExtend(syntax, member.File.Style))
        {
            Extend(member, syntax, matchedDefault);
        }
        else
        {
            member.Report("Make this pattern treat null the same way.");
        }
    }

    private static void WidenVariable(WidenedValue member, SubpatternSyntax syntax, ISymbol variable)
    {
        if (syntax.Pattern is DeclarationPatternSyntax typed)
        {
            member.Change().Replace(typed.Type, "var");
        }

        WidenedValue.KeepMeaningOf(variable, member.Api, member.File, member.IsAlwaysSet);
    }

    /// <summary><c>or</c> and <c>not</c> came with C# 9, and allow no variable under them.</summary>
    private static bool CanExtend(SubpatternSyntax syntax, CodeStyle style) => style.Allows(LanguageVersion.CSharp9)
        && !syntax.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Any();

    private static void Extend(WidenedValue member, SubpatternSyntax syntax, bool matchedDefault)
    {
        var pattern = syntax.Pattern;
        var name = member.Use.Syntax;
        var change = member.Change();
        if (syntax.ExpressionColon?.Expression is MemberAccessExpressionSyntax path && path.Span.End != name.Span.End)
        {
            // Of the path Modified.Year, the first part is the one that can be null.
            var dot = name.GetLastToken().GetNextToken();
            var rest = TextSpan.FromBounds(dot.Span.End, syntax.Span.End);
            change.Replace(TextSpan.FromBounds(dot.SpanStart, syntax.Span.End), $": {{ {rest} }} or null");
        }
        else if (pattern is ConstantPatternSyntax { Expression.RawKind: (int)SyntaxKind.FalseLiteralExpression })
        {
            change.HarmlessOnOld().Replace(pattern, "not true");
        }
        else if (matchedDefault)
        {
            change.Replace(pattern, $"{pattern} or null");
        }
        else
        {
            change.Replace(pattern, WithoutNull(pattern));
        }
    }

    private static Snippet WithoutNull(PatternSyntax pattern) => pattern switch
    {
        UnaryPatternSyntax { Pattern: not ParenthesizedPatternSyntax } not => (Snippet)$"not ({not.Pattern} or null)",
        BinaryPatternSyntax when pattern.IsKind(SyntaxKind.OrPattern) => $"({pattern}) and not null",
        _ => $"{pattern} and not null",
    };
}
