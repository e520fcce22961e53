using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Conversions;

[RuleKind("trim-start")]
[Description("Removes a leading character that only the old library removed itself, from strings that are seen to have it, always or for some caller. Strings whose start is not known are listed in the report.")]
internal sealed class TrimStartRule : Rule
{
    [Description("The properties that are given the string, and the methods that take it.")]
    public required IReadOnlyList<SymbolName> Symbols { get; init; }

    [Description("The methods' parameters that take it.")]
    public IReadOnlyList<string> Arguments { get; init; } = [];

    [Description("The character.")]
    public required string Character { get; init; }

    [Description("A setting that turned the old library's trimming off. A method that names it is left alone.")]
    public IReadOnlyList<SymbolName> UnlessSet { get; init; } = [];

    [Description("What to say where the string's start is not known.")]
    public required string Message { get; init; }

    public override void Validate()
    {
        if (Character.Length != 1)
        {
            throw Invalid($"'character' takes one character, not '{Character}'.");
        }
    }

    public override void Bind(RuleScope scope)
    {
        var (takers, switches) = (scope.Resolve(Symbols), scope.Resolve(UnlessSet));
        if (takers.IsEmpty || scope.Stage != MigrationStage.All)
        {
            return;
        }

        scope.OnOperation<ISimpleAssignmentOperation>((assignment, file) =>
        {
            if (takers.Contains(assignment.AssignedMember()) && !IsSwitchedOff(assignment, switches))
            {
                Trim(assignment.Value.AsWritten(), file);
            }
        });
        scope.OnOperation<IArgumentOperation>((argument, file) =>
        {
            if (argument.Parameter is { } parameter && Arguments.Contains(parameter.Name) && takers.Contains(parameter.ContainingSymbol) && !argument.IsInExpressionTree())
            {
                Trim(argument.Value.AsWritten(), file);
            }
        });
    }

    private static bool IsSwitchedOff(IOperation site, SymbolSet switches) => site.Ancestors().Last().Descendants()
        .Any(other => other is ISimpleAssignmentOperation { Value.ConstantValue.Value: not false } && switches.Contains(other.AssignedMember()));

    private void Trim(IOperation value, SourceFile file)
    {
        var start = new StringStart(Character[0], file.Scope.Context).Of(value);
        if (start == Start.Unknown)
        {
            file.Report(AdviceCodes.Review, value.Syntax, Message);
        }
        else if (start != Start.Never)
        {
            var change = file.Change(value.Syntax, $"The new library keeps a leading '{Character}'.");
            _ = start == Start.Sometimes ? change.Replace(value.Syntax, $"{value.Syntax:operand}.TrimStart({SymbolDisplay.FormatLiteral(Character[0], quote: true)})")
                : InLiteral(value.Syntax, file.Model) is { } span ? change.Remove(span)
                : change.Replace(value.Syntax, $"{value.Syntax:operand}.Substring(1)");
        }
    }

    /// <summary>Where the source spells the character.</summary>
    private TextSpan? InLiteral(SyntaxNode value, SemanticModel model) => value switch
    {
        BinaryExpressionSyntax { Left: LiteralExpressionSyntax { Token.Value: char or string { Length: 1 } } first } sum when model.GetTypeInfo(sum.Right).Type?.SpecialType == SpecialType.System_String =>
            TextSpan.FromBounds(first.SpanStart, sum.Right.SpanStart),
        BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => InLiteral(sum.Left, model),
        LiteralExpressionSyntax or InterpolatedStringExpressionSyntax when value.ToString() is var text && text.IndexOf('"') is >= 0 and var quote && text[quote + 1] == Character[0] =>
            new TextSpan(value.SpanStart + quote + 1, 1),
        _ => null,
    };
}
