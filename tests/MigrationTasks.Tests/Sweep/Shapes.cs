using System.Collections.Concurrent;
using System.Reflection;

namespace MigrationTasks.Tests.Sweep;

/// <summary>What the SDK's model classes are made of.</summary>
internal static class Shapes
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Readable = new();

    public static PropertyInfo[] Properties(Type type) => Readable.GetOrAdd(type, _ =>
    [
        .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetMethod?.IsPublic == true && property.GetIndexParameters().Length == 0)
            .DistinctBy(property => property.Name),
    ]);

    /// <summary>The members that the service knows: not the flags, nor what every request or response has.</summary>
    public static IEnumerable<PropertyInfo> Members(Type type) => Properties(type)
        .Where(property => property.SetMethod?.IsPublic == true && property.DeclaringType.Assembly == type.Assembly)
        .Where(property => !IsFlag(property.Name));

    public static bool IsConstant(Type type) => type.BaseType?.Name == "ConstantClass";

    public static bool IsStructure(Type type) =>
        type.Namespace.EndsWith(".Model", StringComparison.Ordinal) && !type.IsAbstract
        && type.GetConstructor([]) is not null;

    public static bool IsList(Type type) => type.Name == typeof(List<>).Name;

    public static bool IsMap(Type type) => type.Name == typeof(Dictionary<,>).Name;

    /// <summary>The type of a list's items or a map's values, at any depth; any other type itself.</summary>
    public static Type Innermost(Type type) => type.IsGenericType ? Innermost(type.GenericTypeArguments[^1]) : type;

    public static bool IsRequired(PropertyInfo property) => property.CustomAttributes
        .SelectMany(attribute => attribute.NamedArguments)
        .Any(argument => argument is { MemberName: "Required", TypedValue.Value: true });

    private static bool IsFlag(string name) =>
        name.StartsWith("Is", StringComparison.Ordinal) && name.EndsWith("Set", StringComparison.Ordinal);
}
