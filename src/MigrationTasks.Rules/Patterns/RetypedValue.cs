using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>What a read of the old library gave and what it gives now, both as types of the new compilation.</summary>
/// <param name="Name">The member that is read.</param>
/// <param name="Before">The type that the code expects.</param>
/// <param name="After">The type that the new library gives.</param>
internal sealed record RetypedValue(string Name, ITypeSymbol Before, ITypeSymbol After)
{
    /// <summary>The same for what it holds: an array's elements, or each type argument.</summary>
    public IEnumerable<RetypedValue> Parts =>
        PartsOf(Before).Zip(PartsOf(After), (before, after) => new RetypedValue(Name, before, after));

    /// <summary>Null unless it reads, calls or awaits a member of the old library that lives on.</summary>
    public static RetypedValue? Of(IOperation read, ApiDifference api)
    {
        if (read is IAwaitOperation wait)
        {
            var task = Of(wait.Operation, api);
            var hasResult = task is not null && PartsOf(task.Before).Count == 1 && PartsOf(task.After).Count == 1;
            return hasResult ? task!.Parts.First() : null;
        }

        var isMember = read is IInvocationOperation or IPropertyReferenceOperation or IFieldReferenceOperation;
        if (!isMember || read.Member() is not { } member || !api.IsOld(member))
        {
            return null;
        }

        return api.Successor(member)?.ValueType() is { } after
            && api.Successor(member.ValueType()!) is ITypeSymbol before
                ? new(member.Name, before, after)
                : null;
    }

    private static IReadOnlyList<ITypeSymbol> PartsOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol named => named.TypeArguments,
        _ => Array.Empty<ITypeSymbol>(),
    };
}
