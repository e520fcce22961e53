using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The expressions that may hold the same object as a value.</summary>
/// <param name="Values">The value, then the others, nearest first.</param>
/// <param name="Escapes">Those at which the object goes on to code that cannot be followed.</param>
/// <param name="IsCutShort">Whether there were too many to follow.</param>
internal sealed record Aliases(IReadOnlyList<IOperation> Values, IReadOnlyList<IOperation> Escapes, bool IsCutShort)
    : Answer(Values, IsComplete: Escapes.Count == 0 && !IsCutShort);

/// <summary>
/// Follows an object forward, through variables, arguments, returns and containers. Otherwise the platform's methods
/// and the library's are taken to do nothing with it later.
/// </summary>
internal sealed class EscapeAnalysis(SolutionIndex solution, ReferenceSearch references, ApiDifference api)
{
    private const int MostAliases = 500;

    /// <param name="value">Where to start.</param>
    /// <param name="follows">Tells the expressions that count; the search goes no further at another.</param>
    public Aliases AliasesOf(IOperation value, Func<IOperation, bool>? follows = null)
    {
        var aliases = new List<IOperation>();
        var start = new Carrier(value, Item: null);
        var seen = new HashSet<(SyntaxNode, OperationKind, bool)> { start.Identity };
        var pending = new Queue<Carrier>([start]);
        while (pending.Count > 0 && seen.Count < MostAliases)
        {
            var carrier = pending.Dequeue();
            if (carrier.IsAlias)
            {
                if (follows?.Invoke(carrier.Value) == false)
                {
                    continue;
                }

                aliases.Add(carrier.Value);
            }

            foreach (var next in Next(carrier).Where(next => seen.Add(next.Identity)))
            {
                pending.Enqueue(next);
            }
        }

        return new(aliases, [.. aliases.Where(LeavesSight)], IsCutShort: pending.Count > 0);
    }

    /// <summary>The library's call that takes the value, or an object that holds it, in the same statement.</summary>
    public IOperation? LibraryCallAround(IOperation value) => value.Ancestors()
        .TakeWhile(outer => !outer.IsStatement())
        .FirstOrDefault(outer => outer is IInvocationOperation call && api.IsOld(call.TargetMethod));

    private static ISymbol? NamedReturner(IOperation value) =>
        value.Function() is IAnonymousFunctionOperation ? null : value.Returner();

    /// <summary>In <c>a = b = value</c>, the inner assignment gives the value too.</summary>
    private static IEnumerable<IOperation> AssignmentsThatGive(IOperation value) =>
        value.Destination()?.AsUsed() is ISimpleAssignmentOperation assignment ? [assignment] : [];

    private bool LeavesSight(IOperation alias)
    {
        var value = alias.Outermost();
        return HasHiddenUses(value) || value.Parent switch
        {
            IArgumentOperation { Parameter.ContainingSymbol: IMethodSymbol method } => IsUnseen(method),
            IReturnOperation => value.Returner() is { DeclaredAccessibility: not Accessibility.Private },
            ITupleOperation tuple => value.Destination() is null && tuple.Destination() is not null,
            _ => false,
        };
    }

    /// <summary>Whether it goes into a variable that code which is not compiled here may use.</summary>
    private bool HasHiddenUses(IOperation value)
    {
        var holder = (value.Parent as IArgumentOperation)?.Parameter ?? value.Destination().Symbol();
        return holder is ILocalSymbol or IParameterSymbol or { DeclaredAccessibility: Accessibility.Private }
            && !references.To(holder, value).IsComplete;
    }

    private bool IsUnseen(IMethodSymbol method)
    {
        if (api.IsOld(method))
        {
            return false;
        }

        return method.MethodKind == MethodKind.DelegateInvoke
            || (!method.IsOfPlatform() && solution.Body(method) is null);
    }

    private IEnumerable<Carrier> Next(Carrier carrier)
    {
        var value = carrier.Value.Outermost();
        var item = carrier.Item ?? value.Type;
        var same = OtherNames(value).Select(name => carrier with { Value = name });
        var around = item is null ? [] : ContainersOf(value).Select(container => new Carrier(container, item));
        var inside = carrier.IsAlias ? [] : TakenFrom(value).Where(part => part.Type.Holds(item));
        return same.Concat(around).Concat(inside.Select(part => new Carrier(part, part.Type.Is(item) ? null : item)));
    }

    private IEnumerable<IOperation> OtherNames(IOperation value) => value.Parent switch
    {
        ICoalesceOperation or ICoalesceAssignmentOperation when value.Destination() is null => [value.Parent],
        var step when Awaits.IsWaitingStep(step) => [step],
        ITranslatedQueryOperation => [value.Parent],
        IArgumentOperation argument when value.MemberUse().PlatformName() is null => Reads(argument.Parameter, value),
        IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation or IPropertySubpatternOperation =>
            value.VariablesOfPatterns().SelectMany(variable => Reads(variable, value)),
        IFieldInitializerOperation { InitializedFields: [var field] } => Reads(field, value),
        IPropertyInitializerOperation { InitializedProperties: [var property] } => Reads(property, value),
        IReturnOperation { Kind: OperationKind.Return } => Reads(NamedReturner(value), value),
        _ => Takers(value).SelectMany(taker => Reads(taker, value)).Concat(AssignmentsThatGive(value)),
    };

    /// <summary>The place that the value is put into. For an <c>out</c> parameter, also what callers pass.</summary>
    private IEnumerable<ISymbol?> Takers(IOperation value)
    {
        var place = value.Destination().Symbol();
        if (place is not IParameterSymbol { RefKind: RefKind.Out or RefKind.Ref } parameter)
        {
            return [place];
        }

        var passed = references.ArgumentsFor(parameter, value).Values;
        return passed.Select(variable => variable.Undeclared().Symbol()).Prepend(place);
    }

    /// <summary>The tuples, collections, tasks, lambdas and the like that are given the value to hold.</summary>
    private IEnumerable<IOperation> ContainersOf(IOperation value)
    {
        if (value.Parent is IReturnOperation { Kind: OperationKind.YieldReturn })
        {
            return Reads(value.Returner(), value);
        }

        return value.Container() switch
        {
            null => [],
            (ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation) and var place =>
                Reads(place.Symbol(), value),
            var container => [container],
        };
    }

    /// <summary>What comes out of a container: by a member, a loop, a deconstruction, or into a lambda.</summary>
    private IEnumerable<IOperation> TakenFrom(IOperation container)
    {
        var fromVariables = container.VariablesOfItems().SelectMany(variable => Reads(variable, container));
        return container.Unpackings().Concat(fromVariables);
    }

    private IEnumerable<IOperation> Reads(ISymbol? holder, IOperation near)
    {
        if (holder is null)
        {
            return [];
        }

        var uses = references.To(holder, near).Values;
        return uses.Where(use => !use.IsWritten() || use.Parent is ICoalesceAssignmentOperation);
    }

    /// <summary>An expression that gives the object, or a container that it is in.</summary>
    /// <param name="Value">The expression.</param>
    /// <param name="Item">For a container, the type that the object has in it.</param>
    private sealed record Carrier(IOperation Value, ITypeSymbol? Item)
    {
        public bool IsAlias => Item is null;

        /// <summary>Each semantic model has its own operations for the same code.</summary>
        public (SyntaxNode, OperationKind, bool) Identity => (Value.Syntax, Value.Kind, IsAlias);
    }
}
