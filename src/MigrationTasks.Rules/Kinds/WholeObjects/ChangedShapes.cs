using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.WholeObjects;

/// <summary>A property of the library that reflection now finds otherwise.</summary>
/// <param name="Property">The old property.</param>
/// <param name="WasUnsetAs">What it gave in place of null; null if it is its name or type that changed.</param>
internal sealed record ChangedMember(IPropertySymbol Property, string? WasUnsetAs)
{
    public string Name => $"{Property.ContainingType.Name}.{Property.Name}";
}

/// <summary>Tells the types from which a serializer or a mapper reaches a property that changed.</summary>
internal sealed class ChangedShapes(RuleContext context)
{
    private readonly WidenedApi widened = context.Shared(project => new WidenedApi(project.Api));
    private readonly IReadOnlyList<NulledMembers> nulled = context.Facts<NulledMembers>();
    private readonly ConcurrentDictionary<ITypeSymbol, ChangedMember?> examples = new(SymbolEqualityComparer.Default);

    /// <summary>The nearest such property, one that is now null if there is any; null if nothing changed.</summary>
    public ChangedMember? In(ITypeSymbol? type) =>
        type is null || type.SpecialType != SpecialType.None ? null : examples.GetOrAdd(type, Find);

    private ChangedMember? Find(ITypeSymbol type)
    {
        var properties = type.ReachableProperties().Where(context.Api.IsOld).ToList();
        if (properties.Select(NowNull).FirstOrDefault(member => member is not null) is { } nowNull)
        {
            return nowNull;
        }

        return properties.Find(IsRenamedOrRetyped) is { } other ? new(other, WasUnsetAs: null) : null;
    }

    private ChangedMember? NowNull(IPropertySymbol property)
    {
        if (widened.Contains(property))
        {
            return new(property, property.Type.DefaultText());
        }

        return nulled.Any(members => members.Contains(property)) ? new(property, "empty") : null;
    }

    private bool IsRenamedOrRetyped(IPropertySymbol property)
    {
        var successor = context.Api.Successor(property);
        return successor is not IPropertySymbol { Type: var type }
            || successor.Name != property.Name
            || !context.Api.IsSameKindOfValue(property.OriginalDefinition.Type, type);
    }
}
