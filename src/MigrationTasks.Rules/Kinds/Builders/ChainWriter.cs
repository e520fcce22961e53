using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Writes the calls of a builder.</summary>
internal sealed class ChainWriter(Builders builders, Change change, SourceFile file)
{
    private BuilderRule Rule => builders.Rule;

    /// <param name="builder">The builder.</param>
    /// <param name="creation">The <c>new</c> that it replaces.</param>
    public Snippet Start(Builder builder, IOperation? creation = null) =>
        $"{TypeSpelling.InPlaceOf(creation, builder.Product, file)}.{Rule.Start}()";

    public Snippet Write(Chain chain)
    {
        List<Link> links = [new(chain.Replaced.Start - 1, chain.Head), .. Links(chain.Routes, chain.Reopened)];
        if (chain.Finishes)
        {
            links.Add(new(chain.Replaced.End, $".{Rule.Finish}()"));
        }

        return new ChainLayout(chain, file).Arrange(links);
    }

    private static IEnumerable<Snippet> Entries(List<Snippet> keysAndValues, SettingKind kind)
    {
        for (var index = 0; index + 1 < keysAndValues.Count; index += 2)
        {
            var key = keysAndValues[index];
            var value = keysAndValues[index + 1];
            yield return kind == SettingKind.Pairs ? (Snippet)$"{{ {key}, {value} }}" : (Snippet)$"[{key}] = {value}";
        }
    }

    private IEnumerable<Link> Links(IEnumerable<Route> routes, ReopenedObject? reopened)
    {
        foreach (var group in RouteGroup.Of(routes))
        {
            var first = group.Routes[0];
            var code = group.Part is { } part ? Nested(part, group.Routes, reopened) : Call(first);
            yield return new(first.Setting.Span.Start, code);
        }
    }

    private Snippet Call(Route route) => $".{route.Method}({route.Code ?? Arguments(route)})";

    private Snippet Arguments(Route route)
    {
        var values = route.Values.Select(value => value.Write(change, file)).ToList();
        var items = Snippet.Join(", ", route.Setting.AddsEntries ? Entries(values, route.Setting.Kind) : values);
        return route.Collection is null ? items : (Snippet)$"new {route.Collection} {{ {items} }}";
    }

    private Snippet Nested(Part part, IEnumerable<Route> routes, ReopenedObject? owner)
    {
        var existing = owner is null ? null : Existing(part, owner);
        var head = existing switch
        {
            null => Start(part.Builder),
            { MayBeNull: true } => (Snippet)$"({existing.Code}.{Rule.Reopen}() ?? {Start(part.Builder)})",
            _ => (Snippet)$"{existing.Code}.{Rule.Reopen}()",
        };
        var calls = Links(routes.Select(route => route.WithinFirstPart()), existing).Select(link => link.Code);
        return $".{part.Setter}({head}{Snippet.Join("", calls)}.{Rule.Finish}())";
    }

    /// <summary>On an object that exists, the nested one keeps what it holds.</summary>
    private ReopenedObject? Existing(Part part, ReopenedObject owner)
    {
        if (owner.Builder.Product.Find(part.Setter) is not [IPropertySymbol held, ..]
            || !builders.CanReopen(part.Builder))
        {
            return null;
        }

        var mayBeNull = owner.MayBeNull || held.NullableAnnotation != NullableAnnotation.NotAnnotated;
        return new($"{owner.Code}.{held.Name}{(mayBeNull ? "?" : "")}", part.Builder, mayBeNull);
    }
}
