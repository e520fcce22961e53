using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Turns all that code sets on an object into calls of a builder that have the same effect.</summary>
internal sealed class Router(Builders builders, SourceFile file)
{
    /// <param name="builder">Where the settings go.</param>
    /// <param name="settings">In the order of the code.</param>
    /// <param name="isFresh">Whether nothing else has been set on the object.</param>
    public Routing To(Builder builder, IEnumerable<Setting> settings, bool isFresh = true) =>
        RouteAll(settings, isFresh, builder.Product.Name, setting => Find(builder, setting));

    /// <summary>The same for an object that has become several.</summary>
    public Routing To(IReadOnlyList<Part> parts, IEnumerable<Setting> settings) =>
        RouteAll(settings, isFresh: true, Part.Names(parts, "or"), setting => Find(parts, setting));

    /// <param name="settings">In the order of the code.</param>
    /// <param name="isFresh">Whether nothing else has been set on the object.</param>
    /// <param name="product">What is built, for a message.</param>
    /// <param name="find">Gives null for a setting that the builder has no method for.</param>
    private static Routing RouteAll(
        IEnumerable<Setting> settings, bool isFresh, string product, Func<Setting, Routing?> find)
    {
        var routes = new List<Route>();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var all = JoinItems(settings);
        foreach (var setting in all)
        {
            var found = setting.Kind == SettingKind.Other
                ? Routing.Blocked($"this change depends on what {setting.Name} holds")
                : find(setting);
            if (setting.IsOmitted && (found is null || IsSetAgain(setting, all)))
            {
                continue;
            }

            if (found is null)
            {
                return Routing.Blocked($"no method of the {product} builder takes this {setting.Name}");
            }

            var routing = WithSameEffect(found, setting, isFirst: seen.Add(setting.Name) && isFresh);
            if (routing.IsBlocked)
            {
                return routing;
            }

            routes.AddRange(routing.Routes);
        }

        var ordered = new Routing([.. Gather(routes, depth: 0)]);
        if (PassedValue.ProblemWith(ordered.Values) is { } problem)
        {
            return Routing.Blocked(problem);
        }

        return EvaluationOrder.CanReorder([.. ordered.Values.Select(value => value.Value)])
            ? ordered
            : Routing.Blocked("the builder would evaluate the values in another order");
    }

    private static bool IsSetAgain(Setting setting, List<Setting> all) =>
        all.Count(other => Spelling.IsAlike(other.Name, setting.Name)) > 1;

    private static Routing WithSameEffect(Routing found, Setting setting, bool isFirst)
    {
        if (!isFirst && found.Routes.Any(route => route.MayAdd))
        {
            return Routing.WouldReplace(setting.Name);
        }

        return setting.IsOmitted ? SpellOutDefault(found, setting) : found;
    }

    /// <summary>The builder may start from another value than the old parameter's default.</summary>
    private static Routing SpellOutDefault(Routing routing, Setting setting)
    {
        if (routing.Routes is not [{ Values: [{ Adapter: null, Value: var value }] } route]
            || value is not { Type.TypeKind: not TypeKind.Enum, ConstantValue.Value: { } constant })
        {
            return Routing.Blocked($"{setting.Name} must be given the default that it had");
        }

        var literal = SymbolDisplay.FormatPrimitive(constant, quoteStrings: true, useHexadecimalNumbers: false);
        return new([route with { Values = [], Code = literal }]);
    }

    /// <summary>Brings the settings of each nested object together, where its first one is.</summary>
    private static IEnumerable<Route> Gather(IEnumerable<Route> routes, int depth) => RouteGroup.Of(routes, depth)
        .SelectMany(group => group.Part is null ? group.Routes : Gather(group.Routes, depth + 1));

    /// <summary>Items that are added one after another become one call.</summary>
    private static List<Setting> JoinItems(IEnumerable<Setting> settings)
    {
        var joined = new List<Setting>();
        foreach (var next in settings)
        {
            if (joined is [.., { AddsItems: true } last] && next.Kind == last.Kind && next.Name == last.Name)
            {
                joined[joined.Count - 1] = last with { Values = [.. last.Values, .. next.Values] };
            }
            else
            {
                joined.Add(next);
            }
        }

        return joined;
    }

    private static Routing Mistyped(IMethodSymbol method, Setting setting)
    {
        var types = method.Parameters
            .Select(parameter => parameter.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat));
        return Routing.Blocked(
            $"the builder's {method.Name} takes {string.Join(", ", types)}, which this {setting.Name} is not");
    }

    private Routing? Find(Builder builder, Setting setting)
    {
        if (setting.Values is [var only] && builders.PartsOf(only.Type) is { } parts)
        {
            var routing = RouteSplitObject(setting, only, parts);
            var missing = routing.Routes.FirstOrDefault(route => !builder.Setters(route.OuterMethod).Any());
            return missing is null
                ? routing
                : Routing.Blocked($"the {builder.Product.Name} builder has no method {missing.OuterMethod}");
        }

        var search = new SetterSearch(builders, setting);
        if (search.RouteOn(builder) is { } found)
        {
            return new([found]);
        }

        return search.MethodOn(builder) is { } method ? Mistyped(method, setting) : null;
    }

    /// <summary>A setting goes to the first part that has it.</summary>
    private Routing? Find(IReadOnlyList<Part> parts, Setting setting)
    {
        var search = new SetterSearch(builders, setting);
        var route = parts.Select(part => search.RouteOn(part.Builder)?.Through(part)).OfType<Route>().FirstOrDefault();
        return route is null ? null : new([route]);
    }

    /// <summary>Hands each part to the builder: as a nested chain, or as the variable that holds it.</summary>
    private Routing RouteSplitObject(Setting setting, IOperation value, IReadOnlyList<Part> parts)
    {
        if (builders.Chains.StartOf(value) is IObjectCreationOperation creation)
        {
            // It is written, or reported, with the object that takes it.
            file.State<ChainedCode>().Add(creation);
            return To(parts, builders.Reader.From(creation).Settings);
        }

        if (value.AsWritten() is ILocalReferenceOperation reference
            && SplitVariable.Of(reference.Local, reference, builders, file) is { } variable)
        {
            return new([.. variable.Parts.Select(held => held.HandedOverAs(setting))]);
        }

        return value.ConstantValue is { HasValue: true, Value: null }
            ? new([])
            : Routing.Blocked($"its {setting.Name} is now {Part.Names(parts, "and")}");
    }
}
