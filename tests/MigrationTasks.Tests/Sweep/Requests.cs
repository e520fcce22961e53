using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace MigrationTasks.Tests.Sweep;

/// <summary>Makes the same request for either version, from the members that both have.</summary>
internal sealed class Requests(Sdk v3, Sdk v4)
{
    /// <summary>Each excludes another member, or names a file.</summary>
    private static readonly string[] LeftOut = ["FilePath", "ContentBody", "LifecycleRule.Prefix"];

    /// <summary>S3's model leaves these optional, but no call works without them.</summary>
    private static readonly string[] Needed =
        ["BucketName", "Key", "SourceBucket", "SourceKey", "DestinationBucket", "DestinationKey", "UploadId"];

    private readonly ConcurrentDictionary<Type, List<PropertyInfo>> shared = new();

    /// <summary>Only what the operation requires.</summary>
    public object Minimal(Type type, string name = "") => Sample(type, name, IsRequired, []);

    public object Full(Type type, string name = "") => Sample(type, name, _ => true, []);

    /// <summary>A minimal request, in which the member at the end of the path has the value.</summary>
    public object With(Type type, ReadOnlySpan<PropertyInfo> path, Func<Type, object> value)
    {
        var owner = Minimal(type);
        var member = Shapes.Properties(type).Single(Named(path[0].Name));
        var rest = path[1..].ToArray();
        member.SetValue(owner, rest.Length == 0
            ? value(member.PropertyType)
            : Wrapped(member.PropertyType, inner => With(inner, rest, value)));
        return owner;
    }

    /// <summary>The way from a request to each of its members, and to those of the structures in it.</summary>
    public IEnumerable<PropertyInfo[]> Paths(Type type, HashSet<Type> seen)
    {
        if (!Shapes.IsStructure(type) || !seen.Add(type))
        {
            yield break;
        }

        foreach (var member in Members(type))
        {
            yield return [member];
            foreach (var rest in Paths(Shapes.Innermost(member.PropertyType), seen))
            {
                yield return [member, .. rest];
            }
        }
    }

    /// <summary>An empty text, collection or structure, or a zero.</summary>
    public static object Blank(Type type) =>
        type == typeof(string) ? "" : Activator.CreateInstance(Nullable.GetUnderlyingType(type) ?? type);

    public static bool HasBlank(Type type) =>
        type == typeof(string) || type.IsValueType || type.GetConstructor([]) is not null;

    private static Func<PropertyInfo, bool> Named(string name) => property => property.Name == name;

    private List<PropertyInfo> Members(Type type) => shared.GetOrAdd(type, _ =>
    {
        var names = NamesIn(v3.Own(type)).Intersect(NamesIn(v4.Own(type))).ToHashSet();
        names.RemoveWhere(name => LeftOut.Contains(name) || LeftOut.Contains($"{type.Name}.{name}"));
        return [.. Shapes.Members(type).Where(member => names.Contains(member.Name)).OrderBy(member => member.Name)];
    });

    private static IEnumerable<string> NamesIn(Type type) =>
        type is null ? [] : Shapes.Members(type).Select(member => member.Name);

    public bool IsRequired(PropertyInfo member) => Needed.Contains(member.Name)
        || Shapes.IsRequired(Shapes.Properties(v4.Own(member.ReflectedType)).Single(Named(member.Name)));

    private object Sample(Type type, string name, Func<PropertyInfo, bool> isSet, Type[] outer) =>
        Wrapped(type, inner => Shapes.IsStructure(inner) ? Structure(inner, isSet, outer) : Scalar(inner, name));

    private object Structure(Type type, Func<PropertyInfo, bool> isSet, Type[] outer)
    {
        var structure = Activator.CreateInstance(type);
        Type[] open = [.. outer, type];
        foreach (var member in Members(type).Where(isSet))
        {
            if (!open.Contains(Shapes.Innermost(member.PropertyType)))
            {
                member.SetValue(structure, Sample(member.PropertyType, member.Name, isSet, open));
            }
        }

        return structure;
    }

    /// <summary>The value itself, or the list or map of the type that holds it alone.</summary>
    private static object Wrapped(Type type, Func<Type, object> value)
    {
        if (Shapes.IsList(type))
        {
            var list = (IList)Activator.CreateInstance(type);
            list.Add(Wrapped(type.GenericTypeArguments[0], value));
            return list;
        }

        if (Shapes.IsMap(type))
        {
            var map = (IDictionary)Activator.CreateInstance(type);
            map.Add("key", Wrapped(type.GenericTypeArguments[1], value));
            return map;
        }

        return value(Nullable.GetUnderlyingType(type) ?? type);
    }

    private object Scalar(Type type, string name) => type.Name switch
    {
        nameof(String) => Samples.Text(name),
        nameof(Boolean) => true,
        nameof(DateTime) => new DateTime(2024, 3, 1, 12, 0, 0, DateTimeKind.Utc),
        nameof(Stream) or nameof(MemoryStream) => new MemoryStream("bytes"u8.ToArray()),
        "ByteRange" => Activator.CreateInstance(type, 1L, 5L),
        _ when type.Name.EndsWith("FilterPredicate", StringComparison.Ordinal) => PrefixPredicate(type),
        _ when type.IsPrimitive => Convert.ChangeType(5, type, provider: null),
        _ when Shapes.IsConstant(type) => Constant(type),
        _ => null,
    };

    private static object PrefixPredicate(Type predicate)
    {
        var type = predicate.Assembly.GetType(predicate.FullName.Replace("Filter", "Prefix"));
        return Activator.CreateInstance(type, type.GetConstructor([]) is null ? ["Prefix"] : []);
    }

    private object Constant(Type type)
    {
        var names = v3.Own(type).GetFields().Select(field => field.Name).Order(StringComparer.Ordinal);
        var name = Samples.Constant(type.Name) ?? names.First(each => v4.Own(type).GetField(each) is not null);
        return type.GetField(name).GetValue(null);
    }
}
