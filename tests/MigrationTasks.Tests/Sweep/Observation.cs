using System.Collections;
using System.Globalization;
using System.Reflection;

namespace MigrationTasks.Tests.Sweep;

/// <summary>A value or a request as a tree of texts, which can be compared with the other version's.</summary>
internal sealed class Observation(string text, IEnumerable<(string Name, Observation Value)> parts = null)
{
    public static readonly Observation Absent = new("absent");

    /// <summary>Bookkeeping, and properties that fail or never end when they are read.</summary>
    private static readonly string[] Unread = ["ResponseMetadata", "ContentLength", "Payload"];

    private static readonly string[] ErrorDetails = ["ErrorCode", "StatusCode", "Response"];

    public string Text { get; } = text;

    /// <summary>Two of the same shape are compared part by part; of any others, only the texts are told.</summary>
    public string Shape { get; init; } = text;

    public Dictionary<string, Observation> Parts { get; } = (parts ?? []).DistinctBy(part => part.Name).ToDictionary();

    /// <summary>The SDK's class of which the parts are the properties; null for anything else.</summary>
    public Type Model { get; private init; }

    /// <summary>What was thrown, if anything. Its message is not compared.</summary>
    public Exception Error { get; private init; }

    public static Observation Of(object value) => value switch
    {
        null => new("null"),
        string characters => new($"\"{characters.ReplaceLineEndings(@"\n")}\""),
        DateTime date => new(FormattableString.Invariant($"{date:yyyy-MM-dd HH:mm:ss} {date.Kind}")),
        ValueType => new(Convert.ToString(value, CultureInfo.InvariantCulture)),
        Exception error => Thrown(error),
        MemoryStream stream => Of(Convert.ToHexString(stream.ToArray())),
        Stream stream => Of(new StreamReader(stream).ReadToEnd()),
        Delegate => new("delegate"),
        IEnumerable items => Collection([.. items.Cast<object>()]),
        _ when Shapes.IsConstant(value.GetType()) => Of(value.ToString()),
        _ when value.GetType().Name is "Primitive" or "DynamoDBBool" => Entry(value),
        _ => Properties(value),
    };

    /// <summary>What the code gives, once that is awaited, or what it throws.</summary>
    public static Observation OfResult(Func<object> run)
    {
        try
        {
            var result = run();
            if (result is not Task task)
            {
                return Of(result);
            }

            // Looking at the fault costs far less than having it thrown again.
            Task.WaitAny(task);
            return Of(task.Exception?.InnerException ?? task.GetType().GetProperty("Result").GetValue(task));
        }
        catch (Exception error)
        {
            return Thrown(error);
        }
    }

    private static Observation Thrown(Exception error)
    {
        var details = Shapes.Properties(error.GetType()).IntersectBy(ErrorDetails, property => property.Name);
        var parts = details.Select(detail => (detail.Name, Of(detail.GetValue(error))));
        return new($"throws {error.GetType().Name}", parts) { Error = error };
    }

    /// <summary>A single value in a DynamoDB document.</summary>
    private static Observation Entry(object entry) =>
        new(string.Join(' ', Properties(entry).Parts.OrderBy(part => part.Key).Select(part => part.Value.Text)));

    private static Observation Collection(List<object> items) =>
        new(items.Count == 0 ? "empty" : "items", items.Select(Item));

    private static (string, Observation) Item(object item, int index)
    {
        if (item?.GetType().Name != typeof(KeyValuePair<,>).Name)
        {
            return ($"{index}", Of(item));
        }

        var pair = Properties(item).Parts;
        return (pair["Key"].Text.Trim('"'), pair["Value"]);
    }

    private static Observation Properties(object value)
    {
        var type = value.GetType();
        var properties = Shapes.Properties(type).ExceptBy(Unread, property => property.Name);
        return new("object", properties.Select(property => (property.Name, Read(property, value))))
        {
            Model = type.Namespace?.StartsWith("Amazon.", StringComparison.Ordinal) == true ? type : null,
        };
    }

    private static Observation Read(PropertyInfo property, object owner) =>
        OfResult(() => property.GetValue(owner, BindingFlags.DoNotWrapExceptions, null, null, null));
}
