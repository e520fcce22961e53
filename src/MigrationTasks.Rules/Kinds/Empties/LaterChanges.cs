using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Finds what is done to a collection after a request has it.</summary>
/// <param name="analyses">The project's.</param>
/// <param name="value">The collection, where the request is given it, or a tuple that holds it.</param>
/// <param name="type">The collection's type.</param>
/// <param name="body">The body that holds the value.</param>
internal sealed class LaterChanges(Analyses analyses, IOperation value, ITypeSymbol? type, IOperation body)
{
    private const int DeepestCall = 3;
    private const int MostStepsBack = 6;

    /// <summary>The variables and members that may have the same collection.</summary>
    public IReadOnlyList<IOperation> Holders => field ??= FindHolders();

    /// <summary>
    /// A change in another method counts by the calls that lead to it, or by itself if the request is kept for it.
    /// </summary>
    /// <param name="request">What names the request, if anything does.</param>
    public IEnumerable<IOperation> Find(IOperation? request)
    {
        var changes = Holders.SelectMany(UsesOf)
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
    public bool MayBeUnseen() => Holders
        .Select(holder => holder.Symbol()!)
        .Where(holder => holder is ILocalSymbol or IParameterSymbol)
        .Any(variable => !analyses.References.To(variable, value).IsComplete);

    public bool IsInBody(IOperation code) => body.Syntax.Contains(code.Syntax);

    /// <summary>Whether the code around it only reads its items, and hands on another collection or none.</summary>
    private static bool IsOnlyRead(IOperation collection)
    {
        var value = collection.Outermost();
        var isGivenToPlatform = value.Parent is IArgumentOperation { Parent: var call }
            && call.PlatformName() is not null
            && value.Container() is null;
        return isGivenToPlatform || value.MemberUse() is not null || value.Syntax.Parent is SpreadElementSyntax;
    }

    /// <summary>Goes back from the value, through the variables and the calls that it may come from.</summary>
    private List<IOperation> FindHolders()
    {
        var found = new List<IOperation>();
        List<IOperation> values = [value];
        for (var step = 0; step < MostStepsBack && values.Count > 0; step++)
        {
            var parts = values.SelectMany(PartsHandedOn).Where(part => part.Symbol() is not null).ToList();
            parts.RemoveAll(part => found.Exists(other => other.Syntax == part.Syntax));
            found.AddRange(parts);
            values = [.. parts.Where(IsFollowedBack).SelectMany(SourcesOf)];
        }

        return found.FindAll(part => part is not IInvocationOperation && part.Type.Is(type));
    }

    private static bool IsFollowedBack(IOperation part) =>
        part is ILocalReferenceOperation or IInvocationOperation or IPropertyReferenceOperation;

    /// <summary>Its origins, and what a method gives it as an <c>out</c> argument.</summary>
    private IEnumerable<IOperation> SourcesOf(IOperation part)
    {
        var uses = part is ILocalReferenceOperation variable ? analyses.References.To(variable.Local, part).Values : [];
        var givenByCalls = uses.Where(Assignments.IsWritten)
            .Select(use => use.Ancestors().First(outer => outer is not IDeclarationExpressionOperation))
            .Select(taker => (taker as IArgumentOperation)?.Parameter)
            .OfType<IParameterSymbol>()
            .SelectMany(parameter => analyses.References.To(parameter, part).Values)
            .Select(Assignments.GivenValue);
        return analyses.Origins.Of(part).Values.Concat(givenByCalls.OfType<IOperation>());
    }

    private IEnumerable<IOperation> PartsHandedOn(IOperation code)
    {
        var parts = code.ChildOperations.Where(part => !part.Type.Is(type) || !IsOnlyRead(part));
        var isCopy = code.Type.Is(type) && code.IsNewObject();
        var inner = isCopy ? [] : parts.SelectMany(PartsHandedOn);
        return code.Type.Holds(type) ? inner.Prepend(code) : inner;
    }

    /// <summary>A library's member is known by its owner, which another function may have by another name.</summary>
    private IEnumerable<IOperation> UsesOf(IOperation holder)
    {
        if (!holder.Symbol()!.DeclaringSyntaxReferences.IsEmpty)
        {
            return analyses.References.To(holder.Symbol()!, value).Values;
        }

        var place = AccessPath.Of(holder);
        return body.Descendants()
            .Where(use => place is not null && use.Symbol().Is(holder.Symbol()))
            .Where(use => AccessPath.Of(use) == place || use.FunctionSyntax() != holder.FunctionSyntax());
    }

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
