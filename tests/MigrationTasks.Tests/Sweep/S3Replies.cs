using System.Reflection;
using System.Xml.Linq;

namespace MigrationTasks.Tests.Sweep;

/// <summary>
/// S3's elements and headers are not named after the properties that they fill. So its replies are written from the
/// names that V4's unmarshallers look for.
/// </summary>
internal static class S3Replies
{
    private const string HttpDate = "Tue, 02 Jan 2024 03:04:05 GMT";

    /// <summary>The headers that have a syntax of their own, or that are not read by name.</summary>
    private static readonly Dictionary<string, string> SpecialHeaders = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Expires"] = HttpDate,
        ["x-amz-expiration"] = $"expiry-date=\"{HttpDate}\", rule-id=\"a%20rule\"",
        ["x-amz-meta-name"] = "value",
        ["x-amz-object-lock-retain-until-date"] = Samples.Date,
        ["x-amz-restore"] = $"ongoing-request=\"false\", expiry-date=\"{HttpDate}\"",
    };

    public static Reply Success(Type response, Content content)
    {
        var steps = Steps(UnmarshallerOf(response), "Unmarshall");
        var elements = Elements(steps, content, []).ToList();

        // An unmarshaller that does not skip the root takes it for its one member.
        var skipsRoot = steps.Exists(step => step.Method.Name == "get_IsStartOfDocument");
        var root = new XElement("Result", "", elements);
        if (!skipsRoot && content != Content.Empty && Elements(steps, Content.Full, []).ToList() is [var only])
        {
            root = elements.SingleOrDefault() ?? new(only.Name);
        }

        var reply = new Reply(response.Name == "GetBucketPolicyResponse" ? "{}" : Replies.XmlDeclaration + root);
        return content == Content.Full ? reply with { Headers = Headers(steps) } : reply;
    }

    /// <summary>The error codes for which a version has an exception class in this operation.</summary>
    public static IEnumerable<string> ErrorCodes(Type response) =>
        Steps(UnmarshallerOf(response), "UnmarshallException")
            .Where(step => step is { Text: not null, Method.Name: "Equals" or "op_Equality" })
            .Select(step => step.Text);

    private static Type UnmarshallerOf(Type response) =>
        response.Assembly.GetType($"Amazon.S3.Model.Internal.MarshallTransformations.{response.Name}Unmarshaller");

    private static List<CallSite> Steps(Type unmarshaller, string method) =>
        [.. unmarshaller?.GetMethods().Where(each => each.Name == method).SelectMany(CallSite.In) ?? []];

    private static Dictionary<string, string> Headers(List<CallSite> steps)
    {
        var headers = new Dictionary<string, string>(SpecialHeaders, SpecialHeaders.Comparer);
        foreach (var (name, setter) in Named(steps, "GetHeaderValue", "set_"))
        {
            var value = Samples.Xml(setter.GetParameters()[^1].ParameterType, name);
            headers.TryAdd(name, value == Samples.Date ? HttpDate : value);
        }

        // These two would make the client decode or cut the body.
        headers.Remove("Content-Length");
        headers.Remove("Content-Encoding");
        return headers;
    }

    private static IEnumerable<XElement> Elements(List<CallSite> steps, Content content, Type[] outer)
    {
        foreach (var (path, reader) in Named(steps, "TestExpression", "Unmarshall"))
        {
            var isStructure = CallSite.In(reader).Any(step => step.Method.Name == "TestExpression");
            var isWanted = content == Content.Full || (content == Content.Hollow && isStructure);
            if (!isWanted || outer.Contains(reader.DeclaringType) || !char.IsLetter(path[0]) || path.Contains(':'))
            {
                continue;
            }

            var names = path.Split('/');
            object value = isStructure
                ? Elements([.. CallSite.In(reader)], content, [.. outer, reader.DeclaringType])
                : Samples.Xml(reader.ReturnType, names[^1]);
            var element = new XElement(names[^1], "", value);
            yield return names.Length == 1 ? element : new XElement(names[0], element);
        }
    }

    /// <summary>Each name that is looked up, with the first method after it that takes the value.</summary>
    private static IEnumerable<(string Name, MethodInfo Taker)> Named(List<CallSite> steps, string lookUp, string taker)
    {
        string name = null;
        foreach (var step in steps)
        {
            if (step.Method.Name == lookUp)
            {
                name = step.Text;
            }
            else if (name is not null && step.Method.Name.StartsWith(taker, StringComparison.Ordinal))
            {
                yield return (name, step.Method);
                name = null;
            }
        }
    }
}
