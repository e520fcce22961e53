using System.Collections.Immutable;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>The places that are not null at one point of the code. In unreachable code, that is all of them.</summary>
internal sealed class NonNullSet
{
    public static readonly NonNullSet Empty = new(ImmutableHashSet<AccessPath>.Empty);

    public static readonly NonNullSet Unreachable = new(ImmutableHashSet<AccessPath>.Empty);

    private readonly ImmutableHashSet<AccessPath> paths;

    private NonNullSet(ImmutableHashSet<AccessPath> paths) => this.paths = paths;

    /// <summary>Unreachable code lists none.</summary>
    public IEnumerable<AccessPath> Paths => paths;

    private bool IsUnreachable => this == Unreachable;

    public bool Has(AccessPath? path) => IsUnreachable || (path is not null && paths.Contains(path));

    /// <param name="more">A null, the path of an expression that names no place, is passed over.</param>
    public NonNullSet With(params IEnumerable<AccessPath?> more) =>
        IsUnreachable ? this : new(paths.Union(more.OfType<AccessPath>()));

    public NonNullSet Without(IEnumerable<AccessPath> fewer) => IsUnreachable ? this : new(paths.Except(fewer));

    /// <summary>What holds where two ways meet.</summary>
    public NonNullSet Meet(NonNullSet other)
    {
        if (IsUnreachable)
        {
            return other;
        }

        return other.IsUnreachable ? this : new(paths.Intersect(other.paths));
    }

    /// <summary>What is known of one object, said of another name for it.</summary>
    public IEnumerable<AccessPath> Moved(AccessPath? from, AccessPath? to) =>
        from is null || to is null ? [] : paths.Select(path => path.Moved(from, to)).OfType<AccessPath>();
}

/// <summary>What is not null on each of the two ways out of a condition.</summary>
internal readonly record struct Branches(NonNullSet WhenTrue, NonNullSet WhenFalse)
{
    public Branches Negated => new(WhenFalse, WhenTrue);

    public NonNullSet Either => WhenTrue.Meet(WhenFalse);
}
