using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Checks that a replacement evaluates what the placeholders stand for as the old code did.</summary>
internal static class PlaceholderOrder
{
    /// <summary>What would go wrong, or null if nothing would.</summary>
    /// <param name="match">The old code.</param>
    /// <param name="holes">Where the replacement uses placeholders, in order.</param>
    /// <param name="lambdasRunAtOnce">Whether a lambda in the replacement is known to be called once, straight away.</param>
    public static string? Problem(Match match, IReadOnlyList<IdentifierNameSyntax> holes, bool lambdasRunAtOnce)
    {
        var values = match.Captures.SelectMany(capture => capture.Value.Values.Select(value =>
            (Value: value, Holes: holes.Where(hole => hole.Identifier.ValueText == capture.Key).ToList()))).OrderBy(pair => pair.Value.Syntax.SpanStart).ToList();
        return values.Select((pair, index) => OwnProblem(pair.Value, pair.Holes, lambdasRunAtOnce) ?? values.Take(index)
                .Where(earlier => earlier.Holes.Exists(hole => pair.Holes.Exists(other => other.SpanStart < hole.SpanStart)))
                .Where(earlier => !EvaluationOrder.CanSwap(earlier.Value, pair.Value))
                .Select(earlier => $"evaluate {Quote(pair.Value)} before {Quote(earlier.Value)}").FirstOrDefault())
            .FirstOrDefault(problem => problem is not null);
    }

    private static string? OwnProblem(IOperation value, List<IdentifierNameSyntax> holes, bool lambdasRunAtOnce) => holes switch
    {
        [] => value.HasEffects() || value is IDeclarationExpressionOperation ? $"drop {Quote(value)}" : null,
        [_, _, ..] when !value.RunsNoCode() => $"evaluate {Quote(value)} twice",
        _ when !lambdasRunAtOnce && !value.IsFixed() && holes.Exists(hole => hole.Ancestors().OfType<AnonymousFunctionExpressionSyntax>().Any()) => $"evaluate {Quote(value)} later",
        _ => value.HasEffects() && holes.Exists(IsConditional) ? $"not always evaluate {Quote(value)}" : null,
    };

    private static bool IsConditional(SyntaxNode hole) => hole.AncestorsAndSelf().Any(node => node.Parent switch
    {
        ConditionalExpressionSyntax choice => choice.Condition != node,
        ConditionalAccessExpressionSyntax access => access.WhenNotNull == node,
        BinaryExpressionSyntax binary => binary.Right == node && binary.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression or SyntaxKind.CoalesceExpression,
        AssignmentExpressionSyntax assignment => assignment.Right == node && assignment.IsKind(SyntaxKind.CoalesceAssignmentExpression),
        IfStatementSyntax branch => branch.Condition != node,
        SwitchExpressionArmSyntax => true,
        StatementSyntax statement => statement is not (BlockSyntax or ExpressionStatementSyntax or LocalDeclarationStatementSyntax),
        _ => false,
    });

    private static string Quote(IOperation value) => value.Syntax.ToString() is { Length: <= 40 } text && !text.Contains('\n') ? $"`{text}`" : "an argument";
}
