using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Reports a collection that the code fills after it gave it to an object. The old object saw that; a builder may take a copy.</summary>
internal sealed class HeldCollections(Builders builders, SourceFile file)
{
    /// <param name="routes">What is set on the object.</param>
    /// <param name="setup">The code that makes or changes it.</param>
    /// <param name="product">Its new type.</param>
    public void Check(IEnumerable<Route> routes, Setup setup, string product)
    {
        foreach (var given in routes.SelectMany(route => route.Values).Select(value => value.Value).Where(value => TypeFacts.IsWritableCollection(value.Type)))
        {
            if ((given.Variable() ?? (given as IMemberReferenceOperation)?.Member) is not { } collection)
            {
                continue;
            }

            var missed = given.Ancestors().Last().Descendants().FirstOrDefault(change => change.Syntax.SpanStart > given.Syntax.Span.End
                && CollectionUses.ChangedCollection(change) is { } target && collection.Is(target.Variable() ?? target.Member()) && IsUsedAfter(setup, change));
            if (missed is not null)
            {
                file.Report(ShapeCodes.Shared, missed.Syntax, $"The {product} is now immutable, and may miss this change of {collection.Name}. Fill {collection.Name} before it is built.");
            }
        }
    }

    private bool IsUsedAfter(Setup setup, IOperation change)
    {
        // The object may be a part of another, which then counts.
        var taker = setup.Target is ILocalReferenceOperation ? setup.Target : setup.Whole.Ancestors().FirstOrDefault(outer => outer switch
        {
            IInvocationOperation call => builders.Reader.NameOf(call.TargetMethod) is null,
            ISimpleAssignmentOperation => outer.Parent is not IObjectOrCollectionInitializerOperation,
            _ => outer is IVariableDeclaratorOperation or IReturnOperation,
        });
        if (((taker as IVariableDeclaratorOperation)?.Symbol ?? ((taker as ISimpleAssignmentOperation)?.Target ?? taker).Variable()) is not ILocalSymbol holder)
        {
            return taker is not { Kind: OperationKind.Return } && !(taker is IInvocationOperation operation && builders.Api.IsOld(operation.TargetMethod));
        }

        var loops = change.Ancestors().OfType<ILoopOperation>().Except(setup.Whole.Ancestors());
        return LocalOwnership.Uses(holder, change).Any(use => use.Syntax.SpanStart > change.Syntax.SpanStart || use.Ancestors().Intersect(loops).Any())
            || new LocalOwnership(builders).MayMiss(holder, change);
    }
}
