// What generated programs start from. It is compiled for each version of the SDK, and is not migrated. The clients
// only run the SDK's marshallers, so nothing is sent.
public static class Given
{
    private const int Inputs = 5;

    private static readonly List<string> Lines = [];
    private static readonly int?[] Numbers = [null, 0, 7, null, -1];
    private static readonly DateTime Evening = new(2024, 2, 29, 20, 0, 0, DateTimeKind.Utc);

    /// <summary>Unset, empty and full; then unset and full again, with the program's own lists the other way.</summary>
    public static int Input { get; private set; }

    public static IAmazonSQS Sqs { get; } = DispatchProxy.Create<IAmazonSQS, Client>();

    public static IAmazonDynamoDB Db { get; } = DispatchProxy.Create<IAmazonDynamoDB, Client>();

    /// <summary>What a program logs, sends and throws for each input.</summary>
    public static string[] Run(Type program)
    {
        lock (Lines)
        {
            return [.. Enumerable.Range(0, Inputs).Select(input => Run(program, input))];
        }
    }

    public static void Log(object value) => Lines.Add(Text(value));

    public static List<string> Names() => Input is 2 or 3 ? ["a", "z"] : [];

    public static Dictionary<string, string> Pairs() => Names().ToDictionary(name => name);

    public static ListQueuesResponse Queues(int number) =>
        Pick<ListQueuesResponse>(number, new() { QueueUrls = [] }, new() { QueueUrls = ["a", "q"] });

    public static Message Received() =>
        Pick<Message>(0, new() { Attributes = [] }, new() { Attributes = new() { ["a"] = "1" } });

    /// <summary>The service has no empty sets.</summary>
    public static AttributeValue Attribute() =>
        Pick<AttributeValue>(0, new() { M = [] }, new() { M = new() { ["a"] = new("1") }, SS = ["a"] });

    public static GetBucketReplicationResponse Replication() =>
        Pick<GetBucketReplicationResponse>(0, new(), new() { Configuration = new() { Role = "r" } });

    public static S3Object Stored() =>
        Numbers[Input] is int size ? new() { Size = size, LastModified = Evening.AddHours(-size) } : new();

    public static List<S3Object> AllStored()
    {
        var first = Numbers[Input] is int size ? new S3Object { Key = "a", Size = size } : new() { Key = "a" };
        return [first, new() { Key = "b" }, new() { Key = "c", Size = -2, LastModified = Evening }];
    }

    /// <summary>With its date as the SDK gives it. Only in V3 can that not be null.</summary>
    public static S3Object AsReceived(S3Object stored)
    {
        var property = typeof(S3Object).GetProperty("LastModified");
        if (property.PropertyType == typeof(DateTime) && stored.LastModified is DateTime { Kind: DateTimeKind.Utc } utc)
        {
            stored.LastModified = utc.ToLocalTime();
        }

        return stored;
    }

    public static ListObjectsV2Response Listing() =>
        Numbers[Input] is int count ? new() { KeyCount = count, IsTruncated = count > 0 } : new();

    public static string Overload(int value) => "int " + value;

    public static string Overload(long value) => "long " + value;

    public static string Overload(object value) => "object " + value;

    public static string TypeOf<T>(T value) => typeof(T).Name;

    private static T Pick<T>(int shift, T empty, T full)
        where T : new() => new[] { new T(), empty, full, new T(), full }[(Input + shift) % Inputs];

    private static string Run(Type program, int input)
    {
        Input = input;
        Lines.Clear();
        try
        {
            ((Task)program.GetMethod("Run").Invoke(Activator.CreateInstance(program), null)).Wait();
        }
        catch (Exception error)
        {
            Lines.Add("throws " + error.GetBaseException().GetType().Name);
        }

        return string.Join("; ", Lines);
    }

    private static string Text(object value) => value switch
    {
        null => "null",
        string text => text,
        IEnumerable items => $"[{string.Join(",", items.Cast<object>().Select(Text))}]",
        ITuple parts => $"({string.Join(",", Enumerable.Range(0, parts.Length).Select(part => Text(parts[part])))})",
        _ => $"{value}:{value.GetType().Name}",
    };

    public class Client : DispatchProxy
    {
        protected override object Invoke(MethodInfo method, object[] arguments)
        {
            if (method.Name == "ListQueuesAsync")
            {
                return Task.FromResult(Queues(int.Parse((string)arguments[0])));
            }

            var request = arguments[0] as AmazonWebServiceRequest
                ?? new GetQueueAttributesRequest((string)arguments[0], (List<string>)arguments[1]);
            Lines.Add(Sorted(JsonNode.Parse(BodyOf(request))));
            var response = method.ReturnType.GenericTypeArguments[0];
            return typeof(Task).GetMethod("FromResult").MakeGenericMethod(response).Invoke(null, [null]);
        }

        private static string BodyOf(AmazonWebServiceRequest request)
        {
            var type = request.GetType();
            var name = $"{type.Namespace}.Internal.MarshallTransformations.{type.Name}Marshaller";
            var marshaller = Activator.CreateInstance(type.Assembly.GetType(name), nonPublic: true);
            var sent = ((IMarshaller<IRequest, AmazonWebServiceRequest>)marshaller).Marshall(request);
            return new StreamReader(sent.ContentStream ?? new MemoryStream(sent.Content)).ReadToEnd();
        }

        private static string Sorted(JsonNode node)
        {
            if (node is not JsonObject members)
            {
                return node?.ToJsonString();
            }

            return $"{{{string.Join(",", members.Select(member => $"{member.Key}:{Sorted(member.Value)}").Order())}}}";
        }
    }
}
