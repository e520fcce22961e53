using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.WholeObjects;

/// <summary>A property of the library that reflection now finds otherwise.</summary>
/// <param name="Property">The old property.</param>
/// <param name="WasUnsetAs">What it gave where it now gives null; null if it does not.</param>
/// <param name="IsNowUtc">Whether it gave local time.</param>
internal sealed record ChangedMember(IPropertySymbol Property, string? WasUnsetAs, bool IsNowUtc)
{
    public string Name => $"{Property.ContainingType.Name}.{Property.Name}";
}

/// <summary>Tells the types from which a serializer or a mapper reaches a property that changed.</summary>
internal sealed class ChangedShapes(RuleContext context)
{
    private readonly WidenedApi widened = context.Shared(project => new WidenedApi(project.Api));
    private readonly IReadOnlyList<NulledMembers> nulled = context.Facts<NulledMembers>();
    private readonly IReadOnlyList<UtcProperties> utc = context.Facts<UtcProperties>();
    private readonly ConcurrentDictionary<ITypeSymbol, ChangedMember[]> changes = new(SymbolEqualityComparer.Default);

    /// <summary>Whether the type leads to any such property.</summary>
    public bool Shows(ITypeSymbol? type) => In(type).Count > 0;

    /// <summary>All such properties, the nearest first.</summary>
    public IReadOnlyList<ChangedMember> In(ITypeSymbol? type) =>
        type is null || type.SpecialType != SpecialType.None ? [] : changes.GetOrAdd(type, Find);

    private ChangedMember[] Find(ITypeSymbol type) =>
        [.. type.ReachableProperties().Where(context.Api.IsOld).Select(ChangeOf).OfType<ChangedMember>()];

    private ChangedMember? ChangeOf(IPropertySymbol property)
    {
        var member = new ChangedMember(property, WasUnsetAs(property), utc.Any(dates => dates.Contains(property)));
        return member.WasUnsetAs is not null || member.IsNowUtc || IsRenamedOrRetyped(property) ? member : null;
    }

    private string? WasUnsetAs(IPropertySymbol property)
    {
        if (widened.Contains(property))
        {
            return property.Type.DefaultText();
        }

        return nulled.Any(members => members.Contains(property)) ? "empty" : null;
    }

    private bool IsRenamedOrRetyped(IPropertySymbol property)
    {
        var successor = context.Api.Successor(property);
        return successor is not IPropertySymbol { Type: var type }
            || successor.Name != property.Name
            || !context.Api.IsSameKindOfValue(property.OriginalDefinition.Type, type);
    }
}
