using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.Conversions;

/// <summary>Writes code that drops one leading character of a string, and keeps a second one.</summary>
internal sealed class CharacterRemoval(char character, IOperation value, SourceFile file)
{
    private readonly ExpressionSyntax site = (ExpressionSyntax)value.Syntax;

    public static string PatternFor(char character) => "^" + Regex.Escape($"{character}");

    /// <summary>False if no form fits the place.</summary>
    public bool TryWrite(Starts starts)
    {
        if (starts == Starts.Character)
        {
            RemoveAlways();
            return true;
        }

        var mayBeNull = starts.HasFlag(Starts.Null) && !IsDeclaredNotNull();
        if (value.IsRepeatable())
        {
            NewChange().ReplaceExpression(site, RemovedIfThere($"{site:operand}", mayBeNull));
            return true;
        }

        if (!mayBeNull && file.Scope.Old.GetTypeByMetadataName(typeof(Regex).FullName) is { } regex)
        {
            var pattern = SymbolDisplay.FormatLiteral(PatternFor(character), quote: true);
            NewChange().Replace(site, $"{regex}.Replace({site}, {pattern}, \"\")");
            return true;
        }

        if (Hoisting.TargetOf(value) is not { } statement)
        {
            return false;
        }

        var name = file.Names.Variable(NameOfTaker(), site);
        NewChange().Declare(name, $"{site:moved}", statement).ReplaceExpression(site, RemovedIfThere(name, mayBeNull));
        return true;
    }

    private void RemoveAlways()
    {
        if (SpellingIn(site) is { } spelling)
        {
            NewChange().Remove(spelling);
        }
        else
        {
            NewChange().Replace(site, $"{site:operand}.Substring(1)");
        }
    }

    /// <summary><c>IndexOf</c> compares by code and takes a character on every target framework.</summary>
    private Snippet RemovedIfThere(Snippet text, bool mayBeNull)
    {
        var literal = SymbolDisplay.FormatLiteral(character, quote: true);
        var dot = mayBeNull ? "?." : ".";
        return $"{text}{dot}IndexOf({literal}) == 0 ? {text}.Substring(1) : {text}";
    }

    /// <summary>A <c>?.</c> on such a value would bring nullable warnings to its later uses.</summary>
    private bool IsDeclaredNotNull() => file.Style.AnnotatesNullability(site)
        && value.Symbol()?.DeclaringSyntaxReferences.IsEmpty == false
        && file.Model.GetTypeInfo(site).Nullability.FlowState == NullableFlowState.NotNull;

    private string NameOfTaker()
    {
        var consumer = value.Consumer()!;
        return ((consumer as IArgumentOperation)?.Parameter ?? consumer.AssignedMember())?.Name ?? "text";
    }

    /// <summary>Where the expression itself spells the character; null if it comes from elsewhere.</summary>
    private TextSpan? SpellingIn(ExpressionSyntax text) => text switch
    {
        BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => SpellingInSum(sum),
        LiteralExpressionSyntax or InterpolatedStringExpressionSyntax => SpellingAfterQuote(text),
        _ => null,
    };

    private TextSpan? SpellingInSum(BinaryExpressionSyntax sum)
    {
        var isCharacterAlone = sum.Left is LiteralExpressionSyntax { Token.ValueText.Length: 1 };
        var isRestAString = file.Model.GetTypeInfo(sum.Right).Type?.SpecialType == SpecialType.System_String;
        return isCharacterAlone && isRestAString
            ? TextSpan.FromBounds(sum.Left.SpanStart, sum.Right.SpanStart)
            : SpellingIn(sum.Left);
    }

    private TextSpan? SpellingAfterQuote(ExpressionSyntax literal)
    {
        var source = literal.ToString();
        var start = source.IndexOf('"') + 1;
        var isSpelledPlainly = character is not ('\\' or '"' or '{' or '}');
        return start > 0 && isSpelledPlainly && source[start] == character
            ? new TextSpan(literal.SpanStart + start, 1)
            : null;
    }

    private Change NewChange() => file.Change(site, $"The new library keeps a leading '{character}'.");
}
