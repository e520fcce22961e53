using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Tells <see cref="Emptiness"/> which collections are null, and not empty, when they have no items.</summary>
internal interface INullWhenEmpty
{
    /// <summary>Whether the member either has items or is null.</summary>
    bool HoldsFor(IPropertyReferenceOperation member);

    /// <summary>Whether such a null is still null once it is in this place, and not an empty collection.</summary>
    bool IsKeptBy(IOperation place);
}

/// <summary>Tells whether a collection can be empty. Null is not empty, and what cannot be told can be.</summary>
internal sealed class Emptiness(Analyses analyses, INullWhenEmpty nullWhenEmpty)
{
    private const int MostStepsBack = 6;

    private static readonly Search FromStart = new(MostStepsBack, IsCopied: false);

    public SureFills SureFills { get; } = new(analyses.Solution);

    /// <summary>Whether it is an <c>if</c> that leaves, or sets the place to null, when the place is empty.</summary>
    public static bool RulesOutEmpty(IOperation? statement, IOperation place)
    {
        if (statement is not IConditionalOperation choice
            || new AbstractEvaluator(place, AbstractValue.Empty).Value(choice.Condition) != AbstractValue.True)
        {
            return false;
        }

        var branch = choice.WhenTrue;
        if (branch.LastStatement() is IExpressionStatementOperation { Operation: ISimpleAssignmentOperation last })
        {
            return last.Value.IsNull() && AccessPath.Of(last.Target) == AccessPath.Of(place);
        }

        return branch.Leaves();
    }

    public bool MayBeEmpty(IOperation value) => MayBeEmpty(value, FromStart);

    /// <summary>Whether a copy of it can be empty, as the copy of a member that is null for lack of items is.</summary>
    public bool MayHaveNoItems(IOperation value) => MayBeEmpty(value, FromStart.Copied);

    /// <summary>Whether the code before <paramref name="point"/> shows that the place is not empty there.</summary>
    public bool IsKnownNonEmpty(IOperation place, IOperation point) => IsKnownNonEmpty(place, point, FromStart);

    /// <summary>Whether it is the variable of a pattern that no empty collection matches.</summary>
    private static bool IsMatchedWithItems(IOperation place) => place is ILocalReferenceOperation variable
        && place.Root().Descendants()
            .OfType<IRecursivePatternOperation>()
            .Any(pattern => pattern.DeclaredSymbol.Is(variable.Local) && RejectsEmpty(pattern));

    private static bool RejectsEmpty(IPatternOperation pattern) => pattern.Tested() is { } tested
        && new AbstractEvaluator(tested.Unconverted(), AbstractValue.Empty).Matches(pattern) == AbstractValue.False;

    /// <summary>Whether the code is the branch of an <c>if</c> or <c>?:</c> that the assumption never takes.</summary>
    private static bool IsBranchNotTaken(IOperation code, AbstractEvaluator assumption) =>
        code.Parent is IConditionalOperation choice
        && code != choice.Condition
        && assumption.Value(choice.Condition).AsBool is { } isTrue
        && isTrue != (code == choice.WhenTrue);

    private bool MayBeEmpty(IOperation written, Search search)
    {
        var value = written.Unconverted();
        return value switch
        {
            _ when written.IsNull() => false,
            IThrowOperation => false,
            { Syntax: CollectionExpressionSyntax literal } => LiteralMayBeEmpty(literal, value.SemanticModel!, search),
            IArrayCreationOperation { Initializer.ElementValues.IsEmpty: false } => false,
            IObjectCreationOperation creation => CreationMayBeEmpty(creation, search),
            ICoalesceOperation or IAwaitOperation => AnyMayBeEmpty(value.ChildOperations, search),
            IConditionalAccessOperation access => AnyMayBeEmpty([access.WhenNotNull], search),
            IInvocationOperation call => ResultMayBeEmpty(call, search.Copied),
            IPropertyReferenceOperation member when !search.IsCopied && nullWhenEmpty.HoldsFor(member) => false,
            _ when value.Symbol() is { } symbol => PlaceMayBeEmpty(value, symbol, search),
            _ => value.Alternatives().Count == 0 || AnyMayBeEmpty(value.Alternatives(), search),
        };
    }

    private bool AnyMayBeEmpty(IEnumerable<IOperation> values, Search search) =>
        search.StepsLeft == 0 || values.Any(value => MayBeEmpty(value, search.Next));

    private bool LiteralMayBeEmpty(CollectionExpressionSyntax literal, SemanticModel model, Search search)
    {
        if (literal.Elements.OfType<ExpressionElementSyntax>().Any())
        {
            return false;
        }

        return literal.Elements.Cast<SpreadElementSyntax>()
            .Select(spread => model.GetOperation(spread.Expression))
            .All(source => source is null || AnyMayBeEmpty([source], search.Copied));
    }

    private bool CreationMayBeEmpty(IObjectCreationOperation creation, Search search)
    {
        if (creation.Initializer is { Initializers.IsEmpty: false })
        {
            return false;
        }

        var source = creation.Arguments.FirstOrDefault(argument => argument.Value.Type.IsCollection());
        return source is null || AnyMayBeEmpty([source.Value], search.Copied);
    }

    private bool ResultMayBeEmpty(IInvocationOperation call, Search search) => call.PlatformName() switch
    {
        "ToList" or "ToArray" or "ToDictionary" or "Select" or "Distinct" or "OrderBy" or "Cast" =>
            AnyMayBeEmpty([call.Receiver()!], search),
        "Append" or "Prepend" => false,
        _ => OriginMayBeEmpty(call, search),
    };

    private bool PlaceMayBeEmpty(IOperation place, ISymbol symbol, Search search)
    {
        var further = search.IsCopied || nullWhenEmpty.IsKeptBy(place) ? search : search.Copied;
        if (IsKnownNonEmpty(place, place, further) || IsMatchedWithItems(place))
        {
            return false;
        }

        return OriginMayBeEmpty(place, further)
            || analyses.References.To(symbol, place).PossiblyAny(CollectionUses.IsDrainedHere);
    }

    private bool OriginMayBeEmpty(IOperation value, Search search)
    {
        var origins = analyses.Origins.Of(value);
        return !origins.IsComplete || AnyMayBeEmpty(origins.Values, search);
    }

    /// <summary>Walks back from the point, to the nearest code that decides the matter.</summary>
    private bool IsKnownNonEmpty(IOperation place, IOperation point, Search search)
    {
        if (AccessPath.Of(place) is not { } path)
        {
            return false;
        }

        var ifEmpty = new AbstractEvaluator(place, AbstractValue.Empty, analyses);
        for (var step = point; step.Parent is { } outer and not ILocalFunctionOperation; step = outer)
        {
            if (IsBranchNotTaken(step, ifEmpty))
            {
                return true;
            }

            if (outer is ILoopOperation && MayEmpty(outer, path))
            {
                return false;
            }

            foreach (var earlier in outer is IBlockOperation ? step.EarlierSiblings().Reverse() : [])
            {
                if (RulesOutEmpty(earlier, place))
                {
                    return true;
                }

                if (MayEmpty(earlier, path))
                {
                    return AssignsNonEmpty(earlier, path, search);
                }

                if (SureFills.AddsAnItem(earlier, path))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool AssignsNonEmpty(IOperation statement, AccessPath place, Search search) =>
        statement is IExpressionStatementOperation { Operation: ISimpleAssignmentOperation assignment }
        && AccessPath.Of(assignment.Target) == place
        && !AnyMayBeEmpty([assignment.Value], search);

    /// <summary>Whether the code takes items from the place, or gives it a collection that may have none.</summary>
    private bool MayEmpty(IOperation code, AccessPath place) => code.Descendants().Any(use => MayEmptyHere(use, place));

    private bool MayEmptyHere(IOperation use, AccessPath place)
    {
        if (use.Symbol() is null || AccessPath.Of(use) is not { } named)
        {
            return false;
        }

        if (!use.IsWritten() && use is not IVariableDeclaratorOperation)
        {
            return named == place && use.IsDrainedHere();
        }

        var isRefilled = named == place && use.Assignment() is { } assignment && SureFills.IsFilledAtOnce(assignment);
        return place.DependsOn(named) && !isRefilled;
    }

    /// <summary>Where the search stands, on its way back from a value to what that is made of.</summary>
    /// <param name="StepsLeft">How much further it may go.</param>
    /// <param name="IsCopied">Whether it has passed something that turns a null into an empty collection.</param>
    private readonly record struct Search(int StepsLeft, bool IsCopied)
    {
        public Search Next => this with { StepsLeft = StepsLeft - 1 };

        public Search Copied => this with { IsCopied = true };
    }
}
