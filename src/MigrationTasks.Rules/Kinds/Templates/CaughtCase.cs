using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Templates;

/// <summary>Reads a catch clause as it runs when the exception's property has the rule's value.</summary>
internal sealed class CaughtCase
{
    private readonly ICatchClauseOperation clause;
    private readonly RecipeValue value;

    /// <summary>Null if the clause never reads the property.</summary>
    private readonly AbstractEvaluator? evaluator;

    public CaughtCase(ICatchClauseOperation clause, NewException thrown, ApiDifference api)
    {
        this.clause = clause;
        value = thrown.Value;

        var variable = clause.ExceptionDeclarationOrExpression.Symbol();
        var read = clause.Descendants()
            .OfType<IPropertyReferenceOperation>()
            .Where(use => use.Property.Name == thrown.Property && thrown.IsA(use.Property.ContainingType, api))
            .FirstOrDefault(use => variable.Is(AccessPath.Of(use)?.Owner?.Symbol));
        var assumed = value.Constant.HasValue ? AbstractValue.OfConstant(value.Constant.Value) : AbstractValue.Unknown;
        evaluator = read is null ? null : new(read, assumed);
    }

    /// <summary>Whether the filter or the block compares the property with the value.</summary>
    public bool IsSingledOut() => clause.Descendants().Any(ComparesWithValue);

    /// <summary>Null if it depends on something else.</summary>
    public bool? TruthOf(IOperation condition)
    {
        // The evaluator knows only constants, and the value may be a static field.
        if (condition is IBinaryOperation comparison && ComparesWithValue(comparison))
        {
            return comparison.OperatorKind == BinaryOperatorKind.Equals;
        }

        return evaluator?.Value(condition).AsBool;
    }

    public IReadOnlyList<IOperation> StepsThatCanRun() => [.. StepsOf(clause.Handler)];

    private bool ComparesWithValue(IOperation test) => test switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } both =>
            ArePropertyAndValue(both.LeftOperand, both.RightOperand)
            || ArePropertyAndValue(both.RightOperand, both.LeftOperand),
        IConstantPatternOperation pattern => ArePropertyAndValue(pattern.Tested(), pattern.Value),
        ISingleValueCaseClauseOperation { Parent.Parent: ISwitchOperation choice } label =>
            ArePropertyAndValue(choice.Value, label.Value),
        _ => false,
    };

    private bool ArePropertyAndValue(IOperation? first, IOperation second) =>
        first is not null && evaluator?.IsSubject(first.Unconverted()) == true && value.IsGivenBy(second);

    private IEnumerable<IOperation> StepsOf(IOperation code) => PartsThatCanRun(code).SelectMany(StepsOf).Prepend(code);

    private IEnumerable<IOperation> PartsThatCanRun(IOperation code) => code switch
    {
        IBlockOperation block => UpToExit(block.Operations),
        IConditionalOperation choice when TruthOf(choice.Condition) is { } isTrue => Branch(choice, isTrue),
        ISwitchOperation choice when SectionTaken(choice) is { } section => UpToExit(section.Body),
        ISwitchExpressionOperation choice when ArmTaken(choice) is { } arm => [arm.Value],
        _ => code.ChildOperations,
    };

    private static IEnumerable<IOperation> Branch(IConditionalOperation choice, bool isTrue) =>
        (isTrue ? choice.WhenTrue : choice.WhenFalse) is { } branch ? [branch] : [];

    private IEnumerable<IOperation> UpToExit(IEnumerable<IOperation> statements)
    {
        foreach (var statement in statements)
        {
            yield return statement;
            if (SurelyLeaves(statement))
            {
                yield break;
            }
        }
    }

    private bool SurelyLeaves(IOperation statement) => statement switch
    {
        IReturnOperation or IThrowOperation or IBranchOperation { BranchKind: BranchKind.Continue } => true,
        IBlockOperation block => block.Operations.Any(SurelyLeaves),
        IConditionalOperation choice when TruthOf(choice.Condition) is { } isTrue =>
            Branch(choice, isTrue).Any(SurelyLeaves),
        _ => false,
    };

    /// <summary>Null unless a section is known to be for the value, and no guard can take it elsewhere.</summary>
    private ISwitchCaseOperation? SectionTaken(ISwitchOperation choice)
    {
        var section = choice.Cases.FirstOrDefault(other => other.Clauses.Any(label => Matches(label) != false));
        return section is not null && section.Clauses.Any(label => Matches(label) == true) ? section : null;
    }

    private ISwitchExpressionArmOperation? ArmTaken(ISwitchExpressionOperation choice)
    {
        var arm = choice.Arms.FirstOrDefault(other => Matches(other.Pattern, other.Guard) != false);
        return arm is not null && Matches(arm.Pattern, arm.Guard) == true ? arm : null;
    }

    /// <summary>A <c>default</c> is tried last wherever it stands, so it does not count as a match.</summary>
    private bool? Matches(ICaseClauseOperation label) => label switch
    {
        IPatternCaseClauseOperation test => Matches(test.Pattern, test.Guard),
        _ => ComparesWithValue(label),
    };

    private bool? Matches(IPatternOperation pattern, IOperation? guard) =>
        evaluator?.Matches(pattern).AsBool & (guard is null ? true : TruthOf(guard));
}
