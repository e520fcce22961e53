using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Patterns;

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

    /// <summary>The class of a new collection that takes the values, if the method takes no separate items.</summary>
    public ITypeSymbol? Collection { get; init; }

    /// <summary>The method that is called on the outermost builder.</summary>
    public string OuterMethod => Via is [var part, ..] ? part.Setter : Method;

    /// <summary>Whether the old code may have added to what was there, which a builder's method does not.</summary>
    public bool MayAdd => Setting.Kind != SettingKind.Value;

    /// <summary>The same route, from the builder that takes the part.</summary>
    public Route Through(Part part) => this with { Via = [part, .. Via] };

    /// <summary>The same route, from the builder of the first nested object.</summary>
    public Route WithinFirstPart() => this with { Via = [.. Via.Skip(1)] };
}

/// <summary>The routes of some settings, or why there are none.</summary>
internal sealed record Routing(IReadOnlyList<Route> Routes)
{
    /// <summary>What is in the way, as the end of a sentence; null if nothing is.</summary>
    public string? Problem { get; private init; }

    public bool IsBlocked => Problem is not null;

    public IEnumerable<PassedValue> Values => Routes.SelectMany(route => route.Values);

    public static Routing Blocked(string problem) => new([]) { Problem = problem };

    public static Routing WouldReplace(string setting) =>
        Blocked($"{setting} may keep what it held, and the builder would replace that");
}

/// <summary>What one call of a builder stands for: a single route, or all that lead into one nested object.</summary>
/// <param name="Part">The nested object, if there is one.</param>
/// <param name="Routes">In the order of the code.</param>
internal sealed record RouteGroup(Part? Part, List<Route> Routes)
{
    /// <summary>The groups in the order of their first routes.</summary>
    /// <param name="routes">The routes.</param>
    /// <param name="depth">How many nested objects they have all passed through.</param>
    public static List<RouteGroup> Of(IEnumerable<Route> routes, int depth = 0)
    {
        var groups = new List<RouteGroup>();
        foreach (var route in routes)
        {
            var part = route.Via.ElementAtOrDefault(depth);
            if (part is not null && groups.Find(group => group.Part?.Setter == part.Setter) is { } earlier)
            {
                earlier.Routes.Add(route);
            }
            else
            {
                groups.Add(new(part, [route]));
            }
        }

        return groups;
    }
}
