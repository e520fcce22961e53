using System.Collections.Concurrent;
using System.Reflection;
using System.Text.RegularExpressions;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Recipes;

/// <summary>The vocabulary of recipes, read from the classes that they bind to.</summary>
internal static class RecipeKeys
{
    public const string Kind = "kind";

    private static readonly ConcurrentDictionary<Type, IReadOnlyDictionary<string, PropertyInfo>> Keys = new();

    // Lazy, because it loads Roslyn, which the scan of a machine with no SDK does without.
    private static readonly Lazy<IReadOnlyDictionary<string, Type>> Kinds = new(() => typeof(Rule).Assembly.GetTypes()
        .Where(type => typeof(Rule).IsAssignableFrom(type) && !type.IsAbstract)
        .Select(type => (type.GetCustomAttribute<RuleKindAttribute>().Name, Type: type))
        .OrderBy(kind => kind.Name, StringComparer.Ordinal)
        .ToDictionary(kind => kind.Name, kind => kind.Type));

    public static IReadOnlyDictionary<string, Type> RuleKinds => Kinds.Value;

    public static IReadOnlyDictionary<string, PropertyInfo> Of(Type element) => Keys.GetOrAdd(element, ReadKeys);

    // By name: on netstandard2.0 each assembly has its own copy of the attribute.
    public static bool IsRequired(PropertyInfo key) =>
        key.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "RequiredMemberAttribute");

    /// <summary>An enum's values as recipes spell them: <c>OnRead</c> is <c>on-read</c>.</summary>
    public static IReadOnlyDictionary<string, object> ChoicesOf(Type choice) => Enum.GetValues(choice).Cast<object>()
        .ToDictionary(value => Regex.Replace(value.ToString(), "(?<=.)[A-Z]", "-$0").ToLowerInvariant());

    private static IReadOnlyDictionary<string, PropertyInfo> ReadKeys(Type element) => element.GetProperties()
        .Where(property => property.SetMethod is { IsPublic: true })
        .ToDictionary(property => char.ToLowerInvariant(property.Name[0]) + property.Name.Substring(1));
}
