using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Finds the builder's method for one setting, by the recipe's table and by name.</summary>
internal sealed class SetterSearch(Builders builders, Setting setting)
{
    /// <summary>Null unless a method takes the setting's values.</summary>
    public Route? RouteOn(Builder builder) =>
        Paths().Select(path => Follow(builder, path)).OfType<Route>().FirstOrDefault();

    /// <summary>The first method for the setting, whatever it takes.</summary>
    public IMethodSymbol? MethodOn(Builder builder) =>
        Paths().SelectMany(path => Methods(builder, path)).FirstOrDefault();

    /// <summary>The names to try: each leads through nested builders to a method.</summary>
    private IEnumerable<string[]> Paths()
    {
        var renamed =
            from entry in builders.Rule.Settings
            from target in entry.Value
            select entry.Key.Map(setting.Name, target, ignoreCase: true);
        return renamed.OfType<string>().Append(setting.Name).Select(path => path.Split('.'));
    }

    private IEnumerable<IMethodSymbol> Methods(Builder builder, string[] path) => path.Length == 1
        ? builder.Setters(path[0])
        : Parts(builder, path[0]).SelectMany(part => Methods(part.Builder, [.. path.Skip(1)]));

    private Route? Follow(Builder builder, string[] path)
    {
        if (path.Length == 1)
        {
            List<IMethodSymbol> setters = [.. builder.Setters(path[0])];
            return AsArguments(setters) ?? AsNewCollection(setters);
        }

        var routes = Parts(builder, path[0]).Select(part => Follow(part.Builder, [.. path.Skip(1)])?.Through(part));
        return routes.OfType<Route>().FirstOrDefault();
    }

    /// <summary>The objects with builders of their own that the methods of this name take.</summary>
    private IEnumerable<Part> Parts(Builder builder, string name)
    {
        foreach (var setter in builder.Setters(name))
        {
            if (setter.Parameters is [var only] && builders.Of(only.Type) is { } inner)
            {
                yield return new(setter.Name, inner);
            }
        }
    }

    private Route? AsArguments(List<IMethodSymbol> setters)
    {
        var overloads = setters.Select(setter => setter.Parameters());
        if (setting.AddsEntries || builders.Adapters.Fit(overloads, setting.Values, setting.Name) is not { } values)
        {
            return null;
        }

        var routed = IsItemOfList(setters) ? setting with { Kind = SettingKind.List } : setting;
        return new(routed, [], setters[0].Name, values);
    }

    /// <summary>An old setter that took one item of what is now a list may have added it.</summary>
    private bool IsItemOfList(List<IMethodSymbol> setters) =>
        setting is { Kind: SettingKind.Value, Member: IMethodSymbol, Values: [{ Type: { } type }] }
        && !type.IsCollection()
        && setters.TrueForAll(setter => setter.Parameters is [var only] && only.Type.IsCollection());

    private Route? AsNewCollection(List<IMethodSymbol> setters)
    {
        if (!setting.AddsItems || builders.CollectionFor(setting.Member) is not { } collection)
        {
            return null;
        }

        if (!setters.Exists(setter => Takes(setter, collection)))
        {
            return null;
        }

        var items = setting.Values.Select(value => new PassedValue(value.AsWritten()));
        return new(setting, [], setters[0].Name, [.. items]) { Collection = collection };
    }

    private bool Takes(IMethodSymbol setter, ITypeSymbol type) =>
        setter.Parameters is [var only] && builders.Adapters.Converts(type, only.Type);
}
