using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Whether code can be evaluated earlier or later than it stands.</summary>
internal static class EvaluationOrder
{
    /// <summary>
    /// The statement before which a value can be evaluated with the same result. Null if there is none: the statement
    /// may skip or repeat the value, or does something first that the value could tell.
    /// </summary>
    public static IOperation? StatementItCanPrecede(IOperation value)
    {
        if (value.Statement() is not { } statement || !TakesAStatementBeforeIt(statement.Syntax))
        {
            return null;
        }

        var steps = value.Ancestors().Prepend(value).TakeWhile(step => step != statement).ToList();
        if (!steps.TrueForAll(AlwaysRuns))
        {
            return null;
        }

        if (value.IsRepeatable())
        {
            return WritesInputOf(value, statement.Descendants()) ? null : statement;
        }

        var earlier = steps.SelectMany(step => step.EarlierSiblings()).ToList();
        var runsFirst = !earlier.Exists(ActsBeforeItsSibling)
            && !WritesInputOf(value, earlier.SelectMany(sibling => sibling.DescendantsAndSelf()));
        var runsOnce = statement is not (IWhileLoopOperation or IForLoopOperation);
        return runsFirst && runsOnce ? statement : null;
    }

    /// <summary>Whether the two give and do the same in either order.</summary>
    public static bool CanSwap(IOperation one, IOperation other) => !Disturbs(one, other) && !Disturbs(other, one);

    /// <summary>Whether evaluating them in this order, and not the code's, gives the same result.</summary>
    public static bool CanReorder(IReadOnlyList<IOperation> values)
    {
        for (var position = 0; position < values.Count; position++)
        {
            var value = values[position];
            var overtaken = values.Skip(position + 1).Where(other => other.Syntax.SpanStart < value.Syntax.SpanStart);
            if (!overtaken.All(other => CanSwap(value, other)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether evaluating the first can change what the second gives or does.</summary>
    private static bool Disturbs(IOperation first, IOperation second)
    {
        if (!first.HasEffects() || second.IsFixed())
        {
            return false;
        }

        if (second is not (ILocalReferenceOperation or IParameterReferenceOperation))
        {
            return true;
        }

        var flow = first.SemanticModel!.AnalyzeDataFlow(first.Syntax);
        return !flow.Succeeded || flow.WrittenInside.Concat(flow.Captured).Any(second.Symbol().Is);
    }

    private static bool TakesAStatementBeforeIt(SyntaxNode statement) =>
        statement.Parent is not (LabeledStatementSyntax or ElseClauseSyntax { Statement: IfStatementSyntax });

    /// <summary>Whether it is evaluated whenever its parent is.</summary>
    private static bool AlwaysRuns(IOperation step) => step.Parent switch
    {
        IAnonymousFunctionOperation or ICatchClauseOperation => false,
        IForLoopOperation loop when loop.Condition == step => true,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr }
            or IConditionalOperation or IConditionalAccessOperation
            or ICoalesceOperation or ICoalesceAssignmentOperation
            or ISwitchOperation or ISwitchExpressionOperation
            or ILoopOperation => step == step.Parent.ChildOperations.First(),
        _ => true,
    };

    /// <summary>An initializer's entry sets a member of an object that no other code has seen yet.</summary>
    private static bool ActsBeforeItsSibling(IOperation earlier) =>
        earlier is ISimpleAssignmentOperation { Parent: IObjectOrCollectionInitializerOperation } entry
            ? entry.Value.HasEffects()
            : earlier.HasEffects();

    private static bool WritesInputOf(IOperation value, IEnumerable<IOperation> code)
    {
        var inputs = value.Descendants().Select(AccessPath.Of).OfType<AccessPath>().ToList();
        return code.Where(part => part is IVariableDeclaratorOperation || part.IsWritten())
            .Select(AccessPath.Of)
            .OfType<AccessPath>()
            .Any(inputs.Contains);
    }
}
