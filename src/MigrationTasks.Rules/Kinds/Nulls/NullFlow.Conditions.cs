using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>This part learns from conditions: if null would make one false, then the place is set where it is true.</summary>
internal sealed partial class NullFlow
{
    /// <summary>For each call of <c>Where</c>, its lambda's parameter and what is known of an item that passed.</summary>
    private readonly Dictionary<IOperation, (AccessPath Item, Known Passed)> filters = [];

    private (Known Yes, Known No) Test(IOperation? condition, Known known)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (condition?.Unconverted())
        {
            case null or { ConstantValue.Value: true }:
                return (known, Known.Unreachable);
            case IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not:
                var (no, yes) = Test(not.Operand, known);
                return (yes, no);
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both:
                var first = Test(both.LeftOperand, known);
                var second = Test(both.RightOperand, first.Yes);
                return (second.Yes, first.No.Meet(second.No));
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either:
                var left = Test(either.LeftOperand, known);
                var right = Test(either.RightOperand, left.No);
                return (left.Yes.Meet(right.Yes), right.No);
            case var simple:
                return Learn(simple, Visit(simple, known));
        }
    }

    private (Known Taken, Known Passed) Arm(IPatternOperation pattern, IOperation? guard, Known known)
    {
        var (matched, passed) = Learn(pattern, Visit(pattern, known));
        var (yes, no) = Test(guard, matched);
        return (yes, passed.Meet(no));
    }

    private (Known Yes, Known No) Learn(IOperation test, Known known)
    {
        var (yes, no) = (known, known);
        var parts = test is IPatternOperation ? test.Descendants().Append(ImplicitValues.Tested(test)!.Unconverted()) : test.DescendantsAndSelf();
        foreach (var part in parts.SelectMany(WithOrigin))
        {
            var (place, outcome) = context.FlaggedBy(part) is { } flagged ? (flagged, Outcome(test, part, AbstractValue.False))
                : uses.Tracks(part) ? (AccessPath.Of(part), OutcomeForNull(test, part))
                : default;
            yes = outcome == false ? yes.With(place) : yes;
            no = outcome == true ? no.With(place) : no;
        }

        return (yes, no);
    }

    /// <summary>Code that knows of the nulls may keep its test, or a count, in a variable.</summary>
    private IEnumerable<IOperation> WithOrigin(IOperation part) =>
        context.ExpectsNull && part is ILocalReferenceOperation && context.Search.Origins.Of(part).Only is { } origin ? origin.DescendantsAndSelf().Append(part) : [part];

    /// <summary>Of the guards that will be written, only those count that the compiler's own null analysis understands too.</summary>
    private bool? OutcomeForNull(IOperation test, IOperation reference)
    {
        var guard = uses.GuardAt(reference);
        if (guard is not null && !(guard.Narrows && AccessPath.Of(reference) is not null && (Repeatability.IsRepeatable(reference) || guard.ConditionalOwner is not null)))
        {
            return null;
        }

        if (test is IInvocationOperation call && reference.Outermost().Parent is IArgumentOperation argument && argument.Parent == call
            && argument.Parameter.NullAttribute("NotNullWhen")?.ConstructorArguments is [{ Value: bool whenSet }])
        {
            return !whenSet;
        }

        return Outcome(test, reference, guard is null ? AbstractValue.Null : AbstractValue.Empty);
    }

    private bool? Outcome(IOperation test, IOperation subject, AbstractValue supposed)
    {
        var supposition = new AbstractEvaluator(subject, supposed, context.Search) { FollowsVariables = context.ExpectsNull };
        return test is IPatternOperation pattern ? supposition.Matches(pattern).AsBool : supposition.Value(test).AsBool;
    }

    private Known Lambda(IAnonymousFunctionOperation lambda, Known known)
    {
        if (lambda.Parent?.Outermost().Parent is not IArgumentOperation { Parent: IInvocationOperation call } || call.PlatformName() is null || lambda.Symbol.Parameters is not [var parameter, ..])
        {
            return Apart(lambda.Body, known, known);
        }

        var item = new AccessPath(null, parameter);
        var inside = call.PlatformName() is "Aggregate" or "Join" or "GroupJoin" ? known : known.With(Filtered(call.Receiver(), item));
        if (call.PlatformName() is "Where" or "FindAll" && lambda.Body.Operations is [IReturnOperation { ReturnedValue: { } condition }])
        {
            filters[call] = (item, Test(condition, inside).Yes);
            return known;
        }

        return Apart(lambda.Body, inside, known);
    }

    /// <summary>What is known of each item of a sequence.</summary>
    private IEnumerable<AccessPath?> Filtered(IOperation? sequence, AccessPath? item) => sequence?.Unconverted() switch
    {
        ITranslatedQueryOperation query => Filtered(query.Operation, item),
        IInvocationOperation call when filters.TryGetValue(call, out var filter) => filter.Passed.Moved(filter.Item, item),
        IInvocationOperation call when call.PlatformName() is "OrderBy" or "OrderByDescending" or "ThenBy" or "Take" or "Skip" or "ToList" or "ToArray" => Filtered(call.Receiver(), item),
        _ => [],
    };
}
