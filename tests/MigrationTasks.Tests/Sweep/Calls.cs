using System.Reflection;

namespace MigrationTasks.Tests.Sweep;

/// <summary>Lists the sweep's calls.</summary>
internal sealed class Calls(Sdk v3, Sdk v4)
{
    public const string FullCase = "full request, full reply";

    /// <summary>Each character is escaped or trimmed somewhere in a URL, a header or XML.</summary>
    private const string AwkwardText = "/a b+&<c>%2F";

    private static readonly string[] FreeTexts = ["Key", "Prefix", "KeyMarker", "StartAfter", "Delimiter", "Value"];

    private readonly Requests requests = new(v3, v4);
    private readonly HashSet<Type> varied = [];

    /// <summary>The operations that both versions have.</summary>
    public IEnumerable<Operation> Operations(Service service) =>
        Operation.Of(service, v3).Where(operation => operation.MethodIn(v4) is not null);

    public List<Call> All() =>
    [
        .. Service.All.SelectMany(Operations).SelectMany(Of),
        .. Service.All.SelectMany(NewModels),
        .. Service.All.SelectMany(Constants),
        .. ModelCalls(),
    ];

    private IEnumerable<Call> Of(Operation operation)
    {
        var service = operation.Service;
        var response = operation.ResponseIn(v4);
        var empty = Replies.Success(service, response, Content.Empty);
        var full = Replies.Success(service, response, Content.Full);
        if (operation.Request is null)
        {
            return [operation.Call("plain arguments", requests.Full, full)];
        }

        var notFound = Replies.NotFound(service, service.NotFound);
        var minimal = operation.Call("minimal request, empty reply", requests.Minimal, empty);
        var codes = S3Replies.ErrorCodes(response).Union(S3Replies.ErrorCodes(operation.ResponseIn(v3)));

        // Much of S3's code is written by hand, so a structure may be sent differently by each operation.
        var seen = service.Protocol == Protocol.RestXml ? [] : varied;
        return
        [
            minimal,
            operation.Call("empty request", (type, _) => Activator.CreateInstance(type), empty),
            operation.Call("hollow reply", requests.Minimal, Replies.Success(service, response, Content.Hollow)),
            operation.Call("minimal request, full reply", requests.Minimal, full),
            operation.Call("minimal request, 404", requests.Minimal, notFound),
            operation.Call("full request, empty reply", requests.Full, empty),
            operation.Call(FullCase, requests.Full, full),
            operation.Call("full request, 404", requests.Full, notFound),
            .. codes.Select(code => operation.Call(code, requests.Minimal, Replies.NotFound(service, code))),
            .. requests.Paths(operation.Request, seen).SelectMany(path => Variations(operation, path, minimal)),
        ];
    }

    /// <summary>One member at a time, so that a difference can be put down to it.</summary>
    private IEnumerable<Call> Variations(Operation operation, PropertyInfo[] path, Call minimal)
    {
        var member = path[^1];
        if (Requests.HasBlank(member.PropertyType) && member.PropertyType != typeof(DateTime))
        {
            yield return With(requests.IsRequired(member) ? "blank, though required" : "blank", Requests.Blank);
        }

        if (member.PropertyType == typeof(DateTime))
        {
            yield return With("local time", _ => new DateTime(2024, 3, 1, 12, 0, 0, DateTimeKind.Local));
        }

        if (operation.Service.Protocol == Protocol.RestXml && Shapes.IsStructure(member.PropertyType))
        {
            yield return With("unset", _ => null);
        }

        var none = member.PropertyType.GetFields().FirstOrDefault(field => field.Name is "None" or "NoACL");
        if (none is not null)
        {
            yield return With(none.Name, type => type.GetField(none.Name).GetValue(null));
        }

        // The other protocols write every text in one way.
        if (operation.Service.Protocol == Protocol.RestXml && IsFreeText(member))
        {
            yield return With("awkward text", _ => AwkwardText);
        }

        Call With(string name, Func<Type, object> value) => new(
            $"{member.ReflectedType.FullName}.{member.Name}",
            name,
            sdk => operation.Invoke(sdk, (type, _) => requests.With(type, path, value)),
            minimal.Answer)
        { Baseline = minimal };
    }

    /// <summary>Whether users choose the text, unlike an id or a bucket's name.</summary>
    private static bool IsFreeText(PropertyInfo member) => member.PropertyType == typeof(string)
        && FreeTexts.Any(ending => member.Name.EndsWith(ending, StringComparison.Ordinal));

    private IEnumerable<Call> NewModels(Service service) =>
        from type in v3.AssemblyOf(service).ExportedTypes
        where Shapes.IsStructure(type) && v4.Own(type) is not null
        select new Call(type.FullName, "new", sdk => Activator.CreateInstance(sdk.Own(type)), ModelReplies.Empty);

    private IEnumerable<Call> Constants(Service service) =>
        from type in v3.AssemblyOf(service).ExportedTypes.Where(Shapes.IsConstant)
        from name in type.GetFields().Select(field => field.Name)
        where v4.Own(type)?.GetField(name) is not null
        select new Call(
            $"{type.FullName}.{name}", "read", sdk => sdk.Own(type).GetField(name).GetValue(null), ModelReplies.Empty);

    private IEnumerable<Call> ModelCalls()
    {
        var calls = Listed<Func<Task<object>>>("Calls");
        foreach (var name in calls[v3].Keys)
        {
            yield return new(name, "empty reply", sdk => calls[sdk][name](), ModelReplies.Empty);
            yield return new(name, FullCase, sdk => calls[sdk][name](), ModelReplies.Full);
            yield return new(name, "404", sdk => calls[sdk][name](), ModelReplies.NotFound);
        }

        var conversions = Listed<Func<object>>("Conversions");
        foreach (var name in conversions[v3].Keys)
        {
            yield return new(name, FullCase, sdk => conversions[sdk][name](), ModelReplies.Empty);
        }
    }

    private Dictionary<Sdk, Dictionary<string, T>> Listed<T>(string method) =>
        new[] { v3, v4 }.ToDictionary(sdk => sdk, sdk => (Dictionary<string, T>)sdk.Run("Models", method));
}
