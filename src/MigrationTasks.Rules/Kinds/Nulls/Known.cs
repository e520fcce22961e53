using System.Collections.Immutable;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>The places that are not null at one point of the code. In unreachable code, that is all of them.</summary>
internal sealed class Known(ImmutableHashSet<AccessPath>? paths)
{
    public static readonly Known Nothing = new(ImmutableHashSet<AccessPath>.Empty);

    public static readonly Known Unreachable = new(null);

    public IEnumerable<AccessPath> Paths => paths ?? Enumerable.Empty<AccessPath>();

    private ImmutableHashSet<AccessPath>? Set => paths;

    public bool Has(AccessPath? path) => paths is null || (path is not null && paths.Contains(path));

    public Known With(params IEnumerable<AccessPath?> more) => new(paths?.Union(more.OfType<AccessPath>()));

    public Known Without(IEnumerable<AccessPath> fewer) => new(paths?.Except(fewer));

    /// <summary>What holds where two ways meet.</summary>
    public Known Meet(Known other) => paths is null ? other : other.Set is null ? this : new(paths.Intersect(other.Set));

    /// <summary>What is known of one object, said of another name for it.</summary>
    public IEnumerable<AccessPath?> Moved(AccessPath? from, AccessPath? to) => from is null || to is null ? [] : Paths.Select(path => path.Moved(from, to));
}
