using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>
/// Reports a collection that the code fills after it gave it to an object. The old object saw that; a builder may take
/// a copy.
/// </summary>
internal sealed class HeldCollections(Builders builders, SourceFile file)
{
    /// <param name="routing">What is set on the object.</param>
    /// <param name="setup">The code that makes or changes it.</param>
    /// <param name="product">Its new type.</param>
    public void Check(Routing routing, Setup setup, string product)
    {
        foreach (var given in routing.Values.Select(value => value.Value))
        {
            if (!given.Type.IsWritableCollection() || VariableOrMember(given) is not { } collection)
            {
                continue;
            }

            var missed = LaterChanges(given, collection).FirstOrDefault(change => IsUsedAfter(setup, change));
            if (missed is not null)
            {
                file.Report(
                    ShapeCodes.Shared,
                    missed.Syntax,
                    $"The {product} is now immutable, and may miss this change of {collection.Name}. "
                        + $"Fill {collection.Name} before it is built.");
            }
        }
    }

    private static ISymbol? VariableOrMember(IOperation? value) =>
        value is IInvocationOperation ? null : value.Symbol();

    private static IEnumerable<IOperation> LaterChanges(IOperation given, ISymbol collection) => given.Root()
        .Descendants()
        .Where(change => change.IsAfter(given) && collection.Is(VariableOrMember(change.ChangedCollection())));

    private bool IsUsedAfter(Setup setup, IOperation change)
    {
        // The object may be a part of another, which then counts.
        var taker = setup.Target is ILocalReferenceOperation
            ? setup.Target
            : setup.Whole.Ancestors().FirstOrDefault(TakesWholeObject);
        var holder = taker is ISimpleAssignmentOperation assignment ? assignment.Target : taker;
        if (holder.Symbol() is not ILocalSymbol local)
        {
            return !IsLastUse(taker);
        }

        var uses = new LocalUses(local, change, file.Analyses);
        var loops = change.Ancestors().OfType<ILoopOperation>().Except(setup.Whole.Ancestors()).ToList();
        return uses.All.PossiblyAny(use => use.Syntax.SpanStart > change.Syntax.SpanStart || loops.Exists(use.IsIn))
            || !builders.IsOnlyHolder(uses, change);
    }

    /// <summary>Setters and initializers' entries only put it into a larger object.</summary>
    private bool TakesWholeObject(IOperation outer) => outer switch
    {
        IInvocationOperation call => !builders.Chains.IsSetter(call.TargetMethod),
        ISimpleAssignmentOperation => outer.Parent is not IObjectOrCollectionInitializerOperation,
        _ => outer is IVariableDeclaratorOperation or IReturnOperation,
    };

    /// <summary>Nothing follows a return, and the library is done with an object when its call is.</summary>
    private bool IsLastUse(IOperation? taker) => taker is { Kind: OperationKind.Return }
        || (taker is IInvocationOperation call && builders.Api.IsOld(call.TargetMethod));
}
