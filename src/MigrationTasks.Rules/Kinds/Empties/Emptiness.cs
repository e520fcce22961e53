using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Tells whether a collection can be empty. Null is not empty, and what cannot be told can be.</summary>
internal sealed class Emptiness(Analyses search, ApiDifference api)
{
    private const int MaxDepth = 6;

    private readonly ConcurrentDictionary<ISymbol, bool> leftEmpty = new(SymbolEqualityComparer.Default);

    /// <summary>What the library gave is null where it has no items, unless it is copied.</summary>
    public bool MayBeEmpty(IOperation value) => MayBeEmpty(value, MaxDepth, isCopied: false);

    public bool MayHaveNoItems(IOperation value) => MayBeEmpty(value, MaxDepth, isCopied: true);

    /// <summary>Whether the code before <paramref name="point"/> shows that the place is not empty there.</summary>
    public bool IsSettled(IOperation place, IOperation point) => IsSettled(place, point, MaxDepth, isCopied: false);

    /// <summary>Whether the statement is an <c>if</c> that leaves, or sets the place to null, when the place is empty.</summary>
    public static bool RulesOutEmpty(IOperation? statement, IOperation place) =>
        statement is IConditionalOperation choice && new AbstractEvaluator(place, AbstractValue.Empty).Value(choice.Condition).AsBool is true && choice.WhenTrue.LastStatement() switch
        {
            IExpressionStatementOperation { Operation: ISimpleAssignmentOperation assignment } => assignment.Value.IsNull() && AccessPath.Of(assignment.Target) == AccessPath.Of(place),
            _ => choice.WhenTrue.Leaves(),
        };

    /// <summary>Whether an assignment's collection gets an item in the same statement, or in the next.</summary>
    public bool IsFilledAtOnce(IAssignmentOperation assignment) => GetsAnItem(assignment)
        || (assignment.Parent is IExpressionStatementOperation { Parent: { } block } statement and not { Parent: IConditionalOperation } && AccessPath.Of(assignment.Target) is { } path
            && AddsAnItem(block.ChildOperations.SkipWhile(other => other != statement).ElementAtOrDefault(1), path));

    /// <summary>Whether it gets an item for certain: here, or from a method that adds one before it can return.</summary>
    public bool GetsAnItem(IOperation collection) => collection.GetsAnItemHere()
        || (collection.Outermost().Parent is IArgumentOperation { Parameter: { } parameter, Parent: IInvocationOperation call } && search.Solution.Body(call.TargetMethod) is { } callee
            && callee.Operations.TakeWhile(statement => !statement.DescendantsAndSelf().Any(part => part is IReturnOperation)).Any(statement => statement is IExpressionStatementOperation
                && statement.Descendants().Any(use => parameter.OriginalDefinition.Is(use.Symbol()) && use.GetsAnItemHere() && use.Function() == statement.Function())));

    private bool AddsAnItem(IOperation? statement, AccessPath path) => statement switch
    {
        IBlockOperation block => block.Operations.Any(inner => AddsAnItem(inner, path)),
        IConditionalOperation choice => AddsAnItem(choice.WhenTrue, path) && AddsAnItem(choice.WhenFalse, path),
        IExpressionStatementOperation { Operation: ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [_] } element } } => AccessPath.Of(element.Instance) == path,
        IExpressionStatementOperation { Operation: IInvocationOperation call } =>
            call.Arguments.Select(argument => argument.Value).Append(call.Instance).Any(value => AccessPath.Of(value) == path && GetsAnItem(value!)),
        _ => false,
    };

    private bool MayEmpty(IOperation code, AccessPath path) => code.Descendants().Any(part => part.Symbol() is not null && AccessPath.Of(part) is { } place
        && (part.IsWritten() || part is IVariableDeclaratorOperation
            ? path.DependsOn(place) && !(place == path && part.Assignment() is { } assignment && IsFilledAtOnce(assignment))
            : place == path && part.IsDrainedHere()));

    private bool MayBeEmpty(IOperation value, int depth, bool isCopied)
    {
        bool Any(IEnumerable<IOperation>? values, bool copied) => depth == 0 || values?.Any(inner => MayBeEmpty(inner, depth - 1, copied)) != false;
        return value.Unconverted() switch
        {
            _ when value.IsNull() => false,
            IThrowOperation => false,
            { Syntax: CollectionExpressionSyntax items } => !items.Elements.Any(item => item is ExpressionElementSyntax)
                && items.Elements.Cast<SpreadElementSyntax>().All(spread => value.SemanticModel!.GetOperation(spread.Expression) is not { } source || Any([source], true)),
            IObjectCreationOperation { Initializer.Initializers.IsEmpty: false } or IArrayCreationOperation { Initializer.ElementValues.IsEmpty: false } => false,
            IObjectCreationOperation creation => creation.Arguments.FirstOrDefault(argument => argument.Value.Type.IsCollection()) is not { } items || Any([items.Value], true),
            ICoalesceOperation or IAwaitOperation => Any(value.Unconverted().ChildOperations, isCopied),
            IConditionalAccessOperation access => Any([access.WhenNotNull], isCopied),
            IInvocationOperation call when call.PlatformName() is "ToList" or "ToArray" or "ToDictionary" or "Select" or "Distinct" or "OrderBy" or "Cast" => Any([call.Receiver()!], true),
            IInvocationOperation call => call.PlatformName() is not ("Append" or "Prepend") && Any((search.Origins.Of(call) is { IsComplete: true } origins ? origins.Values : null), true),
            IPropertyReferenceOperation member when !isCopied && api.IsOld(member.Property) && IsAsReceived(member) => false,
            var place when place.Symbol() is { } symbol && (isCopied || !KeepsNull(place)) is var copied => !IsSettled(place, place, depth, copied) && !IsMatchedWithItems(place)
                && (Any((search.Origins.Of(place) is { IsComplete: true } origins ? origins.Values : null), copied) || search.References.To(symbol, place).Values.Any(CollectionUses.IsDrainedHere)),
            var other => other.Alternatives().Count == 0 || Any(other.Alternatives(), isCopied),
        };
    }

    /// <summary>A null gets a guard on its way into a field, a parameter or a variable, unless that variable goes straight back to the library.</summary>
    private bool KeepsNull(IOperation place) => api.IsOld(place.Symbol())
        || (place is ILocalReferenceOperation && api.IsOld(place.Destination().Symbol() ?? (place.Outermost().Parent as IArgumentOperation)?.Parameter));

    private bool IsAsReceived(IOperation member) =>
        AccessPath.Of(member) is not { } path || !(search.Fills.IsWatched(member) || MayBeLeftEmpty(member.Symbol()!) || member.Root().Descendants().Any(other =>
            other.Assignment() is { Value: var given } && AccessPath.Of(other) == path && !api.IsOld(given.Unconverted().Symbol()) && !given.IsNull()));

    /// <summary>Whether any code takes items from the member, or has it created and may add none.</summary>
    private bool MayBeLeftEmpty(ISymbol member) => leftEmpty.GetOrAdd(member, _ =>
        search.References.ToMember(member).Values.Any(use => !use.IsWritten() && (use.IsDrainedHere() || (!use.GetsAnItemHere() && search.Fills.IsFilled(use)))));

    private static bool IsMatchedWithItems(IOperation variable) => variable is ILocalReferenceOperation && variable.Root().Descendants().OfType<IRecursivePatternOperation>()
        .Any(pattern => pattern.DeclaredSymbol.Is(variable.Symbol()) && ImplicitValues.Tested(pattern) is { } tested && new AbstractEvaluator(tested.Unconverted(), AbstractValue.Empty).Matches(pattern) == AbstractValue.False);

    private bool IsSettled(IOperation place, IOperation point, int depth, bool isCopied)
    {
        var ifEmpty = new AbstractEvaluator(place, AbstractValue.Empty, search);
        var path = AccessPath.Of(place);
        for (var step = point; path is not null && step.Parent is { } outer and not ILocalFunctionOperation; step = outer)
        {
            if (outer is IConditionalOperation choice && step != choice.Condition && ifEmpty.Value(choice.Condition).AsBool is bool answer && answer != (step == choice.WhenTrue))
            {
                return true;
            }

            if (outer is ILoopOperation && MayEmpty(outer, path))
            {
                return false;
            }

            foreach (var earlier in outer is IBlockOperation block ? block.Operations.TakeWhile(other => other != step).Reverse() : [])
            {
                if (RulesOutEmpty(earlier, place) || (!MayEmpty(earlier, path) && AddsAnItem(earlier, path)))
                {
                    return true;
                }

                if (MayEmpty(earlier, path))
                {
                    return depth > 0 && earlier is IExpressionStatementOperation { Operation: ISimpleAssignmentOperation assignment }
                        && AccessPath.Of(assignment.Target) == path && !MayBeEmpty(assignment.Value, depth - 1, isCopied);
                }
            }
        }

        return false;
    }
}
