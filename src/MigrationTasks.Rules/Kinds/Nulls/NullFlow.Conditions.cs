using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>This part learns from conditions: if null would make one false, a place is set where it is true.</summary>
internal sealed partial class NullFlow
{
    /// <summary>For each call of <c>Where</c>, its lambda's parameter and what is known if an item passes.</summary>
    private readonly Dictionary<IOperation, (AccessPath Item, NonNullSet Passed)> filters = [];

    /// <summary>What a call returns for null, if its parameter has <c>[NotNullWhen]</c>.</summary>
    private static bool? DeclaredOutcomeForNull(IOperation test, IOperation reference)
    {
        if (test is not IInvocationOperation
            || reference.Outermost().Parent is not IArgumentOperation argument
            || argument.Parent != test)
        {
            return null;
        }

        var attribute = argument.Parameter.NullAttribute("NotNullWhen");
        return attribute?.ConstructorArguments is [{ Value: bool whenSet }] ? !whenSet : null;
    }

    /// <summary>Whether the compiler's own null analysis learns from the guard too.</summary>
    private static bool IsUnderstoodByCompiler(Guard guard) => guard.Narrows
        && AccessPath.Of(guard.Reference) is not null
        && (guard.Reference.IsRepeatable() || guard.ConditionalOwner is not null);

    /// <summary>Marks the place as set on the way that null does not take, if it is known which that is.</summary>
    private static Branches WithSetUnless(bool? forNull, AccessPath? place, Branches known) => forNull switch
    {
        false => known with { WhenTrue = known.WhenTrue.With(place) },
        true => known with { WhenFalse = known.WhenFalse.With(place) },
        null => known,
    };

    private static bool KeepsItsItems(IInvocationOperation query) => query.PlatformName()
        is "OrderBy" or "OrderByDescending" or "ThenBy" or "Take" or "Skip" or "ToList" or "ToArray";

    /// <summary>A condition that is left out is true.</summary>
    private Branches VisitCondition(IOperation? condition, NonNullSet known)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return condition?.Unconverted() switch
        {
            null or { ConstantValue.Value: true } => new(known, NonNullSet.Unreachable),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => VisitCondition(not.Operand, known).Negated,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => VisitAnd(both, known),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either => VisitOr(either, known),
            var simple => LearnFrom(simple, Visit(simple, known)),
        };
    }

    private Branches VisitAnd(IBinaryOperation both, NonNullSet known)
    {
        var left = VisitCondition(both.LeftOperand, known);
        var right = VisitCondition(both.RightOperand, left.WhenTrue);
        return new(right.WhenTrue, left.WhenFalse.Meet(right.WhenFalse));
    }

    private Branches VisitOr(IBinaryOperation either, NonNullSet known)
    {
        var left = VisitCondition(either.LeftOperand, known);
        var right = VisitCondition(either.RightOperand, left.WhenFalse);
        return new(left.WhenTrue.Meet(right.WhenTrue), right.WhenFalse);
    }

    private Branches VisitClause(ICaseClauseOperation clause, IOperation tested, NonNullSet known) => clause switch
    {
        IPatternCaseClauseOperation test => VisitPattern(test.Pattern, test.Guard, known),
        ISingleValueCaseClauseOperation single when single.Value.IsNull() =>
            new(known, known.With(AccessPath.Of(tested))),
        IDefaultCaseClauseOperation => new(known, NonNullSet.Unreachable),
        _ => new(known, known),
    };

    private Branches VisitPattern(IPatternOperation pattern, IOperation? whenClause, NonNullSet known)
    {
        var match = LearnFrom(pattern, Visit(pattern, known));
        var extra = VisitCondition(whenClause, match.WhenTrue);
        return new(extra.WhenTrue, match.WhenFalse.Meet(extra.WhenFalse));
    }

    private Branches LearnFrom(IOperation test, NonNullSet known)
    {
        var branches = new Branches(known, known);
        var parts = test is IPatternOperation
            ? test.Descendants().Append(test.Tested()!.Unconverted())
            : test.DescendantsAndSelf();
        foreach (var part in parts.SelectMany(WithOrigin))
        {
            if (context.FlaggedBy(part) is { } flagged)
            {
                branches = WithSetUnless(Outcome(test, part, AbstractValue.False), flagged, branches);
            }
            else if (uses.Tracks(part))
            {
                branches = WithSetUnless(OutcomeForNull(test, part), AccessPath.Of(part), branches);
            }
        }

        return branches;
    }

    /// <summary>Code that knows of the nulls may keep its test, or a count, in a variable.</summary>
    private IEnumerable<IOperation> WithOrigin(IOperation part)
    {
        var mayHoldATest = context.ExpectsNull && part is ILocalReferenceOperation;
        return mayHoldATest && context.Analyses.Origins.Of(part).Only is { } origin
            ? origin.DescendantsAndSelf().Append(part)
            : [part];
    }

    /// <summary>With a guard, null gives what an empty value gave.</summary>
    private bool? OutcomeForNull(IOperation test, IOperation reference)
    {
        var guard = uses.GuardAt(reference);
        if (guard is not null && !IsUnderstoodByCompiler(guard))
        {
            return null;
        }

        var assumed = guard is null ? AbstractValue.Null : AbstractValue.Empty;
        return DeclaredOutcomeForNull(test, reference) ?? Outcome(test, reference, assumed);
    }

    private bool? Outcome(IOperation test, IOperation subject, AbstractValue assumed)
    {
        var evaluator = new AbstractEvaluator(subject, assumed, context.Analyses)
        {
            FollowsVariables = context.ExpectsNull,
        };
        return test is IPatternOperation pattern ? evaluator.Matches(pattern).AsBool : evaluator.Value(test).AsBool;
    }

    private NonNullSet VisitLambda(IAnonymousFunctionOperation lambda, NonNullSet known)
    {
        if (lambda.Parent?.Outermost().Parent is not IArgumentOperation { Parent: IInvocationOperation query }
            || query.PlatformName() is not { } name
            || lambda.Symbol.Parameters is not [var parameter, ..])
        {
            return VisitApart(lambda.Body, inside: known, around: known);
        }

        var item = new AccessPath(null, parameter);
        var takesAnItem = name is not ("Aggregate" or "Join" or "GroupJoin");
        var inside = takesAnItem ? known.With(KnownOfItems(query.Receiver(), item)) : known;
        if (name is "Where" or "FindAll" && lambda.Body.Operations is [IReturnOperation { ReturnedValue: { } test }])
        {
            filters[query] = (item, VisitCondition(test, inside).WhenTrue);
            return known;
        }

        return VisitApart(lambda.Body, inside, around: known);
    }

    /// <summary>What is set in each item of a sequence, said of the variable that holds the item.</summary>
    private IEnumerable<AccessPath> KnownOfItems(IOperation? source, AccessPath? item) => source?.Unconverted() switch
    {
        ITranslatedQueryOperation query => KnownOfItems(query.Operation, item),
        IInvocationOperation call when filters.TryGetValue(call, out var filter) =>
            filter.Passed.Moved(filter.Item, item),
        IInvocationOperation call when KeepsItsItems(call) => KnownOfItems(call.Receiver(), item),
        _ => [],
    };
}
