using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Checks that a replacement evaluates what the placeholders stand for as the old code did.</summary>
internal static class EvaluationOrder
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
                .Where(earlier => Disturbs(earlier.Value, pair.Value) || Disturbs(pair.Value, earlier.Value))
                .Select(earlier => $"evaluate {Quote(pair.Value)} before {Quote(earlier.Value)}").FirstOrDefault())
            .FirstOrDefault(problem => problem is not null);
    }

    /// <summary>The statement before which a one-line value can be evaluated instead: it always runs, and nothing with an effect runs first.</summary>
    public static StatementSyntax? StatementItCanPrecede(IOperation value)
    {
        var statement = value.Syntax.FirstAncestorOrSelf<StatementSyntax>();
        var path = value.Ancestors().TakeWhile(outer => outer.Syntax != statement).Prepend(value).ToList();
        var isFirst = path.Skip(1).All(outer => outer is ISimpleAssignmentOperation or IObjectOrCollectionInitializerOperation or IObjectCreationOperation or IArgumentOperation
                or IInvocationOperation or IConversionOperation or IAwaitOperation or IVariableInitializerOperation or IVariableDeclaratorOperation or IVariableDeclarationOperation
                or IPropertyReferenceOperation || (outer is IConditionalAccessOperation access && path.Contains(access.Operation)))
            && !path.Any(step => step.Parent?.ChildOperations.TakeWhile(sibling => sibling != step)
                .Any(sibling => (sibling is ISimpleAssignmentOperation { Parent: IObjectOrCollectionInitializerOperation } entry ? entry.Value : sibling).HasEffects()) == true);
        return isFirst && statement is ExpressionStatementSyntax or LocalDeclarationStatementSyntax or ReturnStatementSyntax or ForEachStatementSyntax && statement.Parent is BlockSyntax
            && statement.GetFirstToken().StartsLine() && !value.Syntax.ToString().Contains('\n') ? statement : null;
    }

    private static string? OwnProblem(IOperation value, List<IdentifierNameSyntax> holes, bool lambdasRunAtOnce) => holes switch
    {
        [] => value.HasEffects() || value is IDeclarationExpressionOperation ? $"drop {Quote(value)}" : null,
        [_, _, ..] when !value.CanRepeat() => $"evaluate {Quote(value)} twice",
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

    /// <summary>Whether evaluating the first can change what the second gives or does.</summary>
    private static bool Disturbs(IOperation first, IOperation second)
    {
        if (!first.HasEffects() || second.IsFixed())
        {
            return false;
        }

        var variable = (second as ILocalReferenceOperation)?.Local ?? (ISymbol?)(second as IParameterReferenceOperation)?.Parameter;
        return variable is null || first.SemanticModel!.AnalyzeDataFlow(first.Syntax) is not { Succeeded: true } flow
            || flow.WrittenInside.Concat(flow.Captured).Contains(variable, SymbolEqualityComparer.Default);
    }

    private static string Quote(IOperation value) => value.Syntax.ToString() is { Length: <= 40 } text && !text.Contains('\n') ? $"`{text}`" : "an argument";
}
