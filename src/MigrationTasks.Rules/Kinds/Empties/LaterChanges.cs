using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Finds what is done to a collection after a request has it.</summary>
/// <param name="analyses">The project's.</param>
/// <param name="value">The collection, where the request is given it.</param>
/// <param name="body">The body that holds the value.</param>
internal sealed class LaterChanges(Analyses analyses, IOperation value, IOperation body)
{
    private const int DeepestCall = 3;

    /// <summary>
    /// A change in another method counts by the calls that lead to it, or by itself if the request is kept for it.
    /// </summary>
    /// <param name="request">What names the request, if anything does.</param>
    public IEnumerable<IOperation> Find(IOperation? request)
    {
        var changes = HoldersOf(value)
            .SelectMany(holder => analyses.References.To(holder, value).Values)
            .SelectMany(WithEarlierAliases)
            .Where(IsChange)
            .ToList();
        var isKept = body is ISymbolInitializerOperation || AccessPath.Of(request) is { StartsAtVariable: false };
        return changes.Where(change => IsInBody(change) ? change.IsAfter(value) : isKept)
            .Concat(LaterCallsThatReach(changes))
            .Concat(changes.SelectMany(StoredLambdaUses))
            .Concat(analyses.Fills.LaterFills(value));
    }

    /// <summary>Whether the value is a parameter, and a caller goes on to fill what it passed.</summary>
    public bool AreMadeByCaller() => value is IParameterReferenceOperation { Parameter: var parameter }
        && analyses.References.CallsOf(parameter.ContainingSymbol, value).Values
            .Cast<IInvocationOperation>()
            .Any(call => IsFilledAfter(call, parameter));

    /// <summary>Whether code that is not compiled here names a variable that has the collection.</summary>
    public bool MayBeUnseen() => HoldersOf(value)
        .Where(holder => holder is ILocalSymbol or IParameterSymbol)
        .Any(variable => !analyses.References.To(variable, value).IsComplete);

    public bool IsInBody(IOperation code) => body.Syntax.Contains(code.Syntax);

    /// <summary>The variables and members that may have the same collection.</summary>
    private IEnumerable<ISymbol> HoldersOf(IOperation collection) => collection.Unconverted() switch
    {
        IInvocationOperation => [],
        ILocalReferenceOperation variable => WithItsSources(variable),
        ICoalesceOperation coalesce => coalesce.ChildOperations.SelectMany(HoldersOf),
        var other => other.Symbol() is { } symbol ? [symbol] : other.Alternatives().SelectMany(HoldersOf),
    };

    private IEnumerable<ISymbol> WithItsSources(ILocalReferenceOperation local) => analyses.Origins.Of(local).Values
        .Select(origin => origin.Unconverted())
        .Where(origin => origin is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation)
        .Select(origin => origin.Symbol()!)
        .Prepend(local.Local)
        .Distinct(SymbolEqualityComparer.Default);

    /// <summary>A use that comes before the value may give the collection another name.</summary>
    private IEnumerable<IOperation> WithEarlierAliases(IOperation use) =>
        IsInBody(use) && value.IsAfter(use) ? analyses.Escapes.AliasesOf(use, IsInBody).Values : [use];

    private bool IsChange(IOperation use)
    {
        if (use.IsWritten())
        {
            return false;
        }

        return use.IsDrainedHere()
            || analyses.Fills.IsFilled(use)
            || (IsInBody(use) && analyses.Fills.MayBeFilledUnseen(use));
    }

    private IEnumerable<IOperation> LaterCallsThatReach(List<IOperation> changes)
    {
        if (changes.Count == 0)
        {
            return [];
        }

        var calls = body.Descendants().OfType<IInvocationOperation>();
        return calls.Where(call => call.IsAfter(value) && Reaches(call, changes, DeepestCall));
    }

    private bool Reaches(IInvocationOperation call, List<IOperation> targets, int depth)
    {
        if (depth == 0 || analyses.Solution.Body(call.TargetMethod) is not { } callee)
        {
            return false;
        }

        return targets.Exists(target => callee.Syntax.Contains(target.Syntax))
            || callee.Descendants().OfType<IInvocationOperation>().Any(inner => Reaches(inner, targets, depth - 1));
    }

    /// <summary>A lambda that is kept in a variable makes its change wherever that variable is used.</summary>
    private IEnumerable<IOperation> StoredLambdaUses(IOperation change)
    {
        if (change.Function() is not IAnonymousFunctionOperation { Parent: { } lambda }
            || lambda.Destination().Symbol() is not ILocalSymbol variable)
        {
            return [];
        }

        return analyses.References.To(variable, value).Values.Where(use => use.IsAfter(value));
    }

    private bool IsFilledAfter(IInvocationOperation call, IParameterSymbol parameter) => call.Arguments
        .Where(argument => argument.Parameter?.Name == parameter.Name)
        .Select(argument => argument.Value.Unconverted())
        .OfType<ILocalReferenceOperation>()
        .SelectMany(passed => analyses.References.To(passed.Local, call).Values)
        .Any(use => use.IsAfter(call) && use.IsFilledHere());
}
