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
/// Follows an object forward, through variables, arguments and returns. The platform's methods and the library's are
/// taken to do nothing with it later.
/// </summary>
internal sealed class EscapeAnalysis(SolutionIndex solution, ReferenceSearch references, ApiDifference api)
{
    private const int MostAliases = 500;

    /// <summary>How many operators of a query an item is followed through.</summary>
    private const int LongestQuery = 4;

    /// <param name="value">Where to start.</param>
    /// <param name="follows">Tells the expressions that count; the search goes no further at another.</param>
    public Aliases AliasesOf(IOperation value, Func<IOperation, bool>? follows = null)
    {
        var aliases = new List<IOperation>();
        var seen = new HashSet<SyntaxNode> { value.Syntax };
        var pending = new Queue<IOperation>([value]);
        while (pending.Count > 0 && seen.Count < MostAliases)
        {
            var alias = pending.Dequeue();
            if (follows?.Invoke(alias) == false)
            {
                continue;
            }

            aliases.Add(alias);
            foreach (var next in Next(alias.Outermost()).Where(next => seen.Add(next.Syntax)))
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

    private IEnumerable<IOperation> Next(IOperation value) => value.Parent switch
    {
        ICoalesceOperation or ICoalesceAssignmentOperation when value.Destination() is null => [value.Parent],
        var step when Awaits.IsWaitingStep(step) => [step],
        IArrayInitializerOperation items => ItemsOf(items, value.Type),
        IArgumentOperation argument when value.MemberUse().PlatformName() is null => Reads(argument.Parameter, value),
        IIsPatternOperation { Pattern: IDeclarationPatternOperation pattern } => Reads(pattern.DeclaredSymbol, value),
        IIsPatternOperation { Pattern: IRecursivePatternOperation pattern } => Reads(pattern.DeclaredSymbol, value),
        IFieldInitializerOperation { InitializedFields: [var field] } => Reads(field, value),
        IPropertyInitializerOperation { InitializedProperties: [var property] } => Reads(property, value),
        IReturnOperation { Kind: OperationKind.Return } => ResultsWith(value),
        _ => Reads(value.Destination().Symbol() ?? value.CatchAll(), value),
    };

    /// <summary>The calls that give a returned value.</summary>
    private IEnumerable<IOperation> ResultsWith(IOperation value)
    {
        if (value.Function() is not IAnonymousFunctionOperation { Parent: { } lambda })
        {
            return Reads(value.Returner(), value);
        }

        if (lambda.Parent?.Parent is IInvocationOperation query && query.PlatformName() == "Select")
        {
            return ItemsOf(query, value.Type);
        }

        var usesOfItsVariable = Reads(lambda.Destination().Symbol(), value);
        return usesOfItsVariable.Select(use => use.MemberUse()).OfType<IInvocationOperation>();
    }

    /// <summary>Where the items of a sequence come out again, nearby.</summary>
    private IEnumerable<IOperation> ItemsOf(IOperation sequence, ITypeSymbol? item, int depth = LongestQuery)
    {
        if (depth == 0)
        {
            return [];
        }

        var consumer = sequence.Outermost().Parent;
        if (consumer is IForEachLoopOperation loop)
        {
            return Reads(loop.LoopControlVariable.Symbol(), loop);
        }

        if (consumer is ITranslatedQueryOperation or IArrayCreationOperation)
        {
            return ItemsOf(consumer, item, depth);
        }

        if (sequence.MemberUse() is { } use)
        {
            var results = use.Type.Is(item) ? [use] : ItemsOf(use, item, depth - 1);
            return results.Concat(ItemsInLambdas(use, item));
        }

        var variable = sequence.Destination().Symbol() as ILocalSymbol;
        return Reads(variable, sequence).SelectMany(read => ItemsOf(read, item, depth - 1));
    }

    private IEnumerable<IOperation> ItemsInLambdas(IOperation call, ITypeSymbol? item) => call.ChildOperations
        .OfType<IArgumentOperation>()
        .Select(argument => (argument.Value as IDelegateCreationOperation)?.Target)
        .OfType<IAnonymousFunctionOperation>()
        .SelectMany(lambda => lambda.Symbol.Parameters)
        .Where(parameter => parameter.Type.Is(item))
        .SelectMany(parameter => Reads(parameter, call));

    private IEnumerable<IOperation> Reads(ISymbol? holder, IOperation near)
    {
        if (holder is null)
        {
            return [];
        }

        var uses = references.To(holder, near).Values;
        return uses.Where(use => !use.IsWritten() || use.Parent is ICoalesceAssignmentOperation);
    }
}
