using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>The uses in one body of members that may be null there, and of the local variables that take such a member.</summary>
internal sealed class OpenUses
{
    private readonly NullContext context;
    private readonly Dictionary<IOperation, Need> needs = [];
    private readonly Dictionary<IOperation, Guard> guards = [];

    /// <summary>Each such variable, and whether it keeps its null: then its uses get the guards, instead of its sources.</summary>
    private readonly Dictionary<ISymbol, bool> keepsNull = new(SymbolEqualityComparer.Default);

    public OpenUses(NullContext context, IOperation body)
    {
        this.context = context;
        foreach (var source in body.Descendants().Where(context.Members.Contains))
        {
            if (source.Destination().Symbol() is ILocalSymbol local)
            {
                var references = context.Search.References.To(local, source).Values.ToList();
                keepsNull[local] = !context.Search.Fills.IsFilled(source)
                    && references.Exists(use => Needs.GoesToLibrary(use, context) || (context.ExpectsNull && use.IsTestedHere()));
            }
            else if (source.CatchAll() is { } bound && (Needs.TakesNull(source) || !context.ExpectsNull) && !context.Search.Fills.IsFilled(source))
            {
                keepsNull[bound] = true;
            }
        }
    }

    public IEnumerable<Guard> Guards => guards.Values.Concat(Sources()).OrderBy(guard => guard.Reference.Syntax.SpanStart);

    public IEnumerable<IOperation> LiveChecks => needs.Where(use => use.Value == Need.Review && !IsGuardedAtSource(use.Key)).Select(use => use.Key);

    /// <summary>The uses that see the null itself, and would see something else if the member were given a value.</summary>
    public IEnumerable<IOperation> Unguarded => needs.Keys.Except(Guards.Select(guard => guard.Reference))
        .Where(use => context.ExpectsNull || use.IsTestedHere() || Needs.GoesToLibrary(use, context));

    public bool Tracks(IOperation operation) =>
        context.Members.Contains(operation) || (operation is ILocalReferenceOperation or IVariableDeclaratorOperation && keepsNull.ContainsKey(operation.Symbol()!));

    public Guard? GuardAt(IOperation reference) => guards.TryGetValue(reference, out var guard) ? guard : null;

    /// <summary>Gives the guard that the use will get, if that is certain by now.</summary>
    public Guard? Add(IOperation reference)
    {
        if (!needs.ContainsKey(reference))
        {
            var need = needs[reference] = Needs.Of(reference, context);
            if (need == Need.Guard ? !IsGuardedAtSource(reference) : need == Need.FailsEitherWay && FollowsAGuard(reference))
            {
                guards[reference] = new(reference, context);
            }
        }

        return GuardAt(reference);
    }

    private bool IsGuardedAtSource(IOperation use) => use is ILocalReferenceOperation variable && !keepsNull[variable.Local];

    /// <summary>A guard tells the compiler that the member can be null, so that it warns of a later use that has none.</summary>
    private bool FollowsAGuard(IOperation use) => AccessPath.Of(use) is { } path && use.SemanticModel!.GetNullableContext(use.Syntax.SpanStart).WarningsEnabled()
        && guards.Keys.Any(earlier => use.IsAfter(earlier) && AccessPath.Of(earlier) == path);

    private IEnumerable<Guard> Sources() =>
        from source in needs
        where source.Value == Need.AsItsVariable
        let variable = source.Key.Destination().Symbol()
        where needs.Any(use => use.Value != Need.Nothing && variable.Is(use.Key.Symbol()) && IsGuardedAtSource(use.Key))
            || (variable.ValueType()!.NullableAnnotation == NullableAnnotation.NotAnnotated && FollowsAGuard(source.Key))
        select new Guard(source.Key, context);
}
