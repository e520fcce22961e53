using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Where a setting goes on a builder.</summary>
/// <param name="Setting">What the old code sets.</param>
/// <param name="Via">The nested objects that lead to the method.</param>
/// <param name="Method">The name of the builder's method.</param>
/// <param name="Values">Its arguments.</param>
internal sealed record Route(Setting Setting, IReadOnlyList<Part> Via, string Method, IReadOnlyList<PassedValue> Values)
{
    /// <summary>In place of the values: a variable that holds a part of a split object, or a literal.</summary>
    public string? Code { get; init; }

    /// <summary>The class of the new collection that takes the values, where the method takes no separate items.</summary>
    public ITypeSymbol? Collection { get; init; }
}

/// <summary>The routes of some settings, or why there are none.</summary>
internal sealed record Routing(IReadOnlyList<Route> Routes, string? Problem = null);

/// <summary>Finds the builder's method for each setting, by the recipe's table and by name.</summary>
internal sealed class Routes(Builders builders)
{
    /// <param name="builder">Where the settings go.</param>
    /// <param name="settings">In the order of the code.</param>
    /// <param name="isFresh">Whether nothing else has been set on the object.</param>
    public Routing To(Builder builder, IEnumerable<Setting> settings, bool isFresh = true) =>
        Route(settings, isFresh, builder.Product.Name, setting => Split(setting, builder) ?? One(Find(builder, setting)) ?? Mistyped(builder, setting));

    /// <summary>The same for an object that has become several.</summary>
    public Routing To(IReadOnlyList<Part> parts, IEnumerable<Setting> settings) => Route(settings, isFresh: true, string.Join(" or ", parts.Select(part => part.Builder.Product.Name)),
        setting => One(parts.Select(part => Find(part.Builder, setting) is { } route ? route with { Via = [part, .. route.Via] } : null).FirstOrDefault(route => route is not null)));

    public Route? Find(Builder builder, Setting setting) => Paths(setting).Select(path => Follow(builder, path, setting)).FirstOrDefault(route => route is not null);

    /// <summary>Whether the builder has a method for the setting, whatever it takes.</summary>
    public bool Has(Builder builder, Setting setting) => Mistyped(builder, setting) is not null;

    /// <summary>Whether evaluating them in this order, not the code's, could give another result.</summary>
    public static bool Disturbs(IReadOnlyList<IOperation> values) => values.SelectMany((first, index) => values.Skip(index + 1).Select(second => (first, second)))
        .Any(pair => pair.second.Syntax.SpanStart < pair.first.Syntax.SpanStart && !pair.first.IsFixed() && !pair.second.IsFixed() && (pair.first.HasEffects() || pair.second.HasEffects()));

    public static string Replaces(string setting) => $"{setting} may keep what it held, and the builder would replace that";

    private static bool IsList(ITypeSymbol type) =>
        type.SpecialType != SpecialType.System_String && type.AllInterfaces.Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable);

    private static Routing? One(Route? route) => route is null ? null : new([route]);

    private static Routing Route(IEnumerable<Setting> settings, bool isFresh, string owner, Func<Setting, Routing?> find)
    {
        var (routes, seen) = (new List<Route>(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        var all = JoinItems(settings);
        foreach (var setting in all)
        {
            var known = setting.Kind == SettingKind.Other ? new([], $"this change depends on what {setting.Name} holds") : find(setting);
            if (setting.IsOmitted && (known is null || all.Count(other => Spelling.IsAlike(other.Name, setting.Name)) > 1))
            {
                continue;
            }

            var isFirst = seen.Add(setting.Name) && isFresh;
            var found = known is null ? new([], $"no method of the {owner} builder takes this {setting.Name}")
                : !isFirst && known.Routes.Any(route => route.Setting.Kind != SettingKind.Value) ? new([], Replaces(setting.Name))
                : setting.IsOmitted ? SpeltOut(known, setting)
                : known;
            if (found.Problem is not null)
            {
                return found;
            }

            routes.AddRange(found.Routes);
        }

        var ordered = Gather(routes, depth: 0).ToList();
        return Disturbs([.. ordered.SelectMany(route => route.Values).Select(value => value.Value)]) ? new([], "the builder would evaluate the values in another order") : new(ordered);
    }

    /// <summary>The builder may start from another value than the old parameter's default.</summary>
    private static Routing SpeltOut(Routing routing, Setting setting) =>
        routing.Routes is [{ Values: [{ Adapter: null, Value: { Type.TypeKind: not TypeKind.Enum, ConstantValue.Value: { } value } }] } route]
            ? new([route with { Values = [], Code = SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false) }])
            : new([], $"{setting.Name} must be given the default that it had");

    /// <summary>Brings the settings of each nested object together, where its first one is.</summary>
    private static IEnumerable<Route> Gather(IEnumerable<Route> routes, int depth) => routes
        .GroupBy(route => route.Via.Count > depth ? route.Via[depth].Setter : new object())
        .SelectMany(group => group.Key is string ? Gather(group, depth + 1) : group);

    /// <summary>Items that are added one after another become one call.</summary>
    private static List<Setting> JoinItems(IEnumerable<Setting> settings) => settings.Aggregate(new List<Setting>(), (joined, next) =>
        joined is [.., { AddsItems: true } last] && next.Kind == last.Kind && next.Name == last.Name
            ? [.. joined.Take(joined.Count - 1), last with { Values = [.. last.Values, .. next.Values] }]
            : [.. joined, next]);

    private IEnumerable<string[]> Paths(Setting setting) => builders.Rule.Settings
        .SelectMany(entry => entry.Value.Select(target => entry.Key.Map(setting.Name, target, ignoreCase: true))).OfType<string>().Append(setting.Name).Select(path => path.Split('.'));

    /// <summary>Null unless the builder has the method, so that only the value is in the way.</summary>
    private Routing? Mistyped(Builder builder, Setting setting) => Paths(setting).SelectMany(path => Methods(builder, path)).FirstOrDefault() is { } method
        ? new([], $"the builder's {method.Name} takes {string.Join(", ", method.Parameters.Select(parameter => parameter.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)))}, which this {setting.Name} is not")
        : null;

    private IEnumerable<IMethodSymbol> Methods(Builder builder, string[] path) => builder.Setters(path[0])
        .SelectMany(setter => path.Length == 1 ? [setter] : Inner(setter) is { } inner ? Methods(inner, [.. path.Skip(1)]) : []);

    private Builder? Inner(IMethodSymbol setter) => setter.Parameters is [var only] ? builders.Of(only.Type) : null;

    private Route? Follow(Builder builder, string[] path, Setting setting)
    {
        var setters = builder.Setters(path[0]).ToList();
        if (path.Length == 1)
        {
            return End(setters, setting);
        }

        return setters.Select(setter => Inner(setter) is { } inner && Follow(inner, [.. path.Skip(1)], setting) is { } route
            ? route with { Via = [new(setter.Name, inner), .. route.Via] }
            : null).FirstOrDefault(route => route is not null);
    }

    private Route? End(List<IMethodSymbol> setters, Setting setting)
    {
        if (setting.Kind is not (SettingKind.Pairs or SettingKind.Indexed)
            && builders.Adapters.Fit(setters.Select(setter => setter.Parameters()), setting.Values, setting.Name) is { } values)
        {
            // An old setter that took one item of what is now a list may have added it.
            var isItem = setting is { Kind: SettingKind.Value, Member: IMethodSymbol, Values: [{ Type: { } type }] } && setters.TrueForAll(setter => setter.Parameters is [var list] && IsList(list.Type)) && !IsList(type);
            return new(isItem ? setting with { Kind = SettingKind.List } : setting, [], setters[0].Name, values);
        }

        return setting.AddsItems && builders.CollectionFor(setting.Member) is { } collection
            && setters.Exists(setter => setter.Parameters is [var only] && builders.Adapters.Converts(collection, only.Type))
                ? new(setting, [], setters[0].Name, [.. setting.Values.Select(value => new PassedValue(value.AsWritten()))]) { Collection = collection }
                : null;
    }

    /// <summary>Hands each part of a split object to the builder: as a nested chain, or as the variable that holds it.</summary>
    private Routing? Split(Setting setting, Builder builder)
    {
        if (setting.Values is not [var only] || builders.PartsOf(only.Type) is not { } parts)
        {
            return null;
        }

        var routing = only.ConstantValue is { HasValue: true, Value: null } ? new Routing([]) : null;
        if (builders.Reader.Root(only) is IObjectCreationOperation creation)
        {
            builders.Taken.Add(creation);
            routing = To(parts, builders.Reader.From(creation).Settings);
        }
        else if (only.AsWritten() is ILocalReferenceOperation reference && SplitVariable.Of(reference.Local, reference, builders) is { } variable)
        {
            routing = new([.. variable.Parts.Select(part => new Route(setting, [], part.Part.Setter, []) { Code = part.Name })]);
        }

        return routing?.Routes.Select(route => route.Via is [var part, ..] ? part.Setter : route.Method).FirstOrDefault(name => !builder.Setters(name).Any()) is { } missing
            ? new([], $"the {builder.Product.Name} builder has no method {missing}")
            : routing ?? new([], $"its {setting.Name} is now {string.Join(" and ", parts.Select(part => part.Builder.Product.Name))}");
    }
}
