using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>The uses in one body of members that may be null there, and of the locals that take them.</summary>
internal sealed class NullableUses
{
    private readonly NullContext context;
    private readonly Needs needs;
    private readonly Dictionary<IOperation, Need> needOf = [];
    private readonly Dictionary<IOperation, Guard> guards = [];
    private readonly Dictionary<ISymbol, Guarded> variables = new(SymbolEqualityComparer.Default);

    public NullableUses(NullContext context, IOperation body)
    {
        this.context = context;
        needs = new(context);
        foreach (var source in body.Descendants().Where(context.Members.Contains))
        {
            if (source.Destination().Symbol() is ILocalSymbol local)
            {
                variables[local] = MustKeepNull(local, source) ? Guarded.AtUses : Guarded.AtSources;
            }
            else if (source.CatchAll() is { } bound && PatternWillTakeNull(source))
            {
                variables[bound] = Guarded.AtUses;
            }
        }
    }

    /// <summary>Where the guards go for a variable that takes such a member.</summary>
    private enum Guarded
    {
        AtSources,

        /// <summary>The variable keeps its null.</summary>
        AtUses,
    }

    public IEnumerable<Guard> Guards =>
        guards.Values.Concat(GuardsOfSources()).OrderBy(guard => guard.Reference.Syntax.SpanStart);

    /// <summary>The null checks that never found null, and now can.</summary>
    public IEnumerable<IOperation> LiveChecks => With(Need.Review).Where(use => !IsGuardedAtSource(use));

    /// <summary>The uses that see the null itself, and would see something else if the member had a value.</summary>
    public IEnumerable<IOperation> ThatSeeNull => needOf.Keys
        .Except(Guards.Select(guard => guard.Reference))
        .Where(use => context.ExpectsNull || use.IsTestedHere() || needs.GoesToLibrary(use));

    public bool Tracks(IOperation operation) =>
        operation is ILocalReferenceOperation or IVariableDeclaratorOperation
            ? variables.ContainsKey(operation.Symbol()!)
            : context.Members.Contains(operation);

    public Guard? GuardAt(IOperation reference) => guards.TryGetValue(reference, out var guard) ? guard : null;

    /// <summary>Gives the guard that the use will get, if that is certain by now.</summary>
    public Guard? Add(IOperation reference)
    {
        if (!needOf.ContainsKey(reference))
        {
            needOf[reference] = needs.Of(reference);
            if (GetsOwnGuard(reference))
            {
                guards[reference] = GuardChoice.For(reference, context);
            }
        }

        return GuardAt(reference);
    }

    private bool MustKeepNull(ILocalSymbol variable, IOperation source)
    {
        var uses = context.Analyses.References.To(variable, source).Values;
        return !context.Analyses.Fills.IsFilled(source)
            && uses.Any(use => needs.GoesToLibrary(use) || (context.ExpectsNull && use.IsTestedHere()));
    }

    /// <summary>It is a <c>var</c> pattern, or its guard makes it one.</summary>
    private bool PatternWillTakeNull(IOperation source) =>
        (source.IsTakenByVarPattern() || !context.ExpectsNull) && !context.Analyses.Fills.IsFilled(source);

    private IEnumerable<IOperation> With(Need need) => needOf.Where(use => use.Value == need).Select(use => use.Key);

    private bool GetsOwnGuard(IOperation use) => needOf[use] switch
    {
        Need.Guard => !IsGuardedAtSource(use),
        Need.FailsEitherWay => FollowsAGuard(use),
        _ => false,
    };

    private bool IsGuardedAtSource(IOperation use) =>
        use is ILocalReferenceOperation variable && variables[variable.Local] == Guarded.AtSources;

    /// <summary>A guard tells the compiler that the member can be null, so it warns of a later bare use.</summary>
    private bool FollowsAGuard(IOperation use) => AccessPath.Of(use) is { } path
        && use.SemanticModel!.GetNullableContext(use.Syntax.SpanStart).WarningsEnabled()
        && guards.Keys.Any(earlier => use.IsAfter(earlier) && AccessPath.Of(earlier) == path);

    private IEnumerable<Guard> GuardsOfSources() =>
        With(Need.AsItsVariable).Where(VariableNeedsAValue).Select(source => GuardChoice.For(source, context));

    private bool VariableNeedsAValue(IOperation source)
    {
        var variable = (ILocalSymbol)source.Destination().Symbol()!;
        var usesInNeed = needOf.Where(use => use.Value != Need.Nothing).Select(use => use.Key);
        var isNeeded = usesInNeed.Any(use => variable.Is(use.Symbol()) && IsGuardedAtSource(use));
        if (isNeeded || HasUnseenUses(variable, source))
        {
            return true;
        }

        return variable.Type.NullableAnnotation == NullableAnnotation.NotAnnotated && FollowsAGuard(source);
    }

    /// <summary>Code that is not compiled here was written for an empty value too.</summary>
    private bool HasUnseenUses(ILocalSymbol variable, IOperation source) => !context.ExpectsNull
        && variables[variable] == Guarded.AtSources
        && !context.Analyses.References.To(variable, source).IsComplete;
}
