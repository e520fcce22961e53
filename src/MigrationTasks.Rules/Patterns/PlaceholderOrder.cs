using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Checks that a replacement evaluates what the placeholders stand for as the old code did.</summary>
internal static class PlaceholderOrder
{
    private const int LongestQuote = 40;

    /// <summary>What a rewrite would do wrong, or null if nothing.</summary>
    /// <param name="match">The old code.</param>
    /// <param name="holes">Where the replacement uses placeholders, in order.</param>
    /// <param name="lambdasRunAtOnce">Whether a lambda in the replacement is called once, straight away.</param>
    public static string? Problem(Match match, IReadOnlyList<IdentifierNameSyntax> holes, bool lambdasRunAtOnce)
    {
        var earlier = new List<PlacedValue>();
        foreach (var placed in InOldOrder(match, holes))
        {
            if (OwnProblem(placed, lambdasRunAtOnce) is { } problem)
            {
                return problem;
            }

            var overtaken = earlier.Find(other =>
                placed.Overtakes(other) && !EvaluationOrder.CanSwap(other.Value, placed.Value));
            if (overtaken is not null)
            {
                return $"evaluate {Quote(placed.Value)} before {Quote(overtaken.Value)}";
            }

            earlier.Add(placed);
        }

        return null;
    }

    private static IEnumerable<PlacedValue> InOldOrder(Match match, IReadOnlyList<IdentifierNameSyntax> holes) =>
        from capture in match.Captures
        from value in capture.Value.Values
        orderby value.Syntax.SpanStart
        select new PlacedValue(value, [.. holes.Where(hole => hole.Identifier.ValueText == capture.Key)]);

    private static string? OwnProblem(PlacedValue placed, bool lambdasRunAtOnce)
    {
        var (value, holes) = placed;
        if (holes.Count == 0)
        {
            return value.HasEffects() || value is IDeclarationExpressionOperation ? $"drop {Quote(value)}" : null;
        }

        if (holes.Count > 1 && !value.RunsNoCode())
        {
            return $"evaluate {Quote(value)} twice";
        }

        if (!lambdasRunAtOnce && !value.IsFixed() && holes.Any(IsInLambda))
        {
            return $"evaluate {Quote(value)} later";
        }

        return value.HasEffects() && holes.Any(MayBeSkipped) ? $"not always evaluate {Quote(value)}" : null;
    }

    private static bool IsInLambda(SyntaxNode hole) =>
        hole.Ancestors().OfType<AnonymousFunctionExpressionSyntax>().Any();

    private static bool MayBeSkipped(SyntaxNode hole) => hole.AncestorsAndSelf().Any(node => node.Parent switch
    {
        ConditionalExpressionSyntax choice => choice.Condition != node,
        ConditionalAccessExpressionSyntax access => access.WhenNotNull == node,
        BinaryExpressionSyntax binary => binary.Right == node && ShortCircuits(binary),
        AssignmentExpressionSyntax assignment => assignment.Right == node && ShortCircuits(assignment),
        IfStatementSyntax branch => branch.Condition != node,
        BlockSyntax or ExpressionStatementSyntax or LocalDeclarationStatementSyntax => false,
        var parent => parent is SwitchExpressionArmSyntax or StatementSyntax,
    });

    private static bool ShortCircuits(ExpressionSyntax operation) => operation.Kind()
        is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression
        or SyntaxKind.CoalesceExpression or SyntaxKind.CoalesceAssignmentExpression;

    private static string Quote(IOperation value)
    {
        var text = value.Syntax.ToString();
        return text.Length <= LongestQuote && !text.Contains('\n') ? $"`{text}`" : "an argument";
    }

    /// <summary>A value of the old code, and where the replacement has it.</summary>
    private sealed record PlacedValue(IOperation Value, IReadOnlyList<IdentifierNameSyntax> Holes)
    {
        public bool Overtakes(PlacedValue earlier) =>
            earlier.Holes.Any(other => Holes.Any(own => own.SpanStart < other.SpanStart));
    }
}
