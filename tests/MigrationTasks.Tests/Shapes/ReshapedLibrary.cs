using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Names;

namespace MigrationTasks.Tests.Shapes;

/// <summary>A library whose second version keeps most names, and changes every shape that the rules know.</summary>
internal static class ReshapedLibrary
{
    private const string Rules = """
        - { id: names, kind: rename, types: { LegacyClient: Client }, members: { Post: Send } }
        - { id: factories, kind: factory, methods: [Create, Of] }
        - id: builders
          kind: builder
          settings:
            Timeout: Overrides.Timeout
            Trace: Overrides.Trace
            Proxy*: Proxy.*
            queueName: Queue
            Tag: Tags
          split:
            Config: { Http: HttpConfig, Overrides: Overrides }
        - { id: seconds, kind: adapter, from: int, to: TimeSpan, usings: System, members: "*Seconds", \
            write: TimeSpan.FromSeconds(value), read: (int)value.TotalSeconds }
        - { id: milliseconds, kind: adapter, from: int, to: TimeSpan, usings: System, \
            write: TimeSpan.FromMilliseconds(value), read: (int)value.TotalMilliseconds }
        - { id: bytes, kind: adapter, from: "byte[]", to: Bytes, write: Bytes.From(value), read: value.ToArray() }
        - { id: dates, kind: adapter, from: DateTime, to: DateTimeOffset, usings: System, read: value.UtcDateTime }
        - { id: regions, kind: adapter, from: string, to: Region, write: Region.Of(value) }
        - { id: tiers, kind: adapter, from: string, to: Tier, usings: System, \
            write: "value == null ? default : Enum.Parse<Tier>(value)", read: value.ToString() }
        - { id: flags, kind: presence, flag: Has* }
        """;

    private const string Old = """
        public class Request
        {
            public Request() { }
            public Request(string queueName, string body) { }
            public Request(byte[] data, string queue = "default", string body = null, bool gone = true) { }
            public string Queue { get; set; }
            public string Body { get; set; }
            public string Gone { get; set; }
            public int Timeout { get; set; }
            public bool Trace { get; set; }
            public byte[] Data { get; set; }
            public List<string> Tags { get; set; }
            public IDictionary<string, int> Limits { get; }
            public List<int> Codes { get; }
            public Request Inner { get; set; }
            public Request WithBody(string body) => this;
            public Request WithQueue(string queue) => this;
            public Request WithTags(params string[] tags) => this;
            public Request WithTag(string tag) => this;
            public void SetBody(string body) { }
        }
        public class Reply
        {
            public List<string> Items { get; }
            public byte[] Data { get; }
            public int WaitSeconds { get; set; }
            public int Elapsed { get; set; }
            public string Tier { get; set; }
        }
        public class Clock
        {
            public int? Left { get; }
            public DateTime? Ended { get; }
            public List<int> Laps { get; }
            public Task<int> ReadAsync() => null;
            public void Read(out int time) => time = 0;
        }
        public class Config
        {
            public int Connections { get; set; }
            public int Timeout { get; set; }
            public string ProxyHost { get; set; }
            public bool Gzip { get; set; }
        }
        public class Key { public Key(string id, int lifetime) { } public Key(string id) { } }
        public class Client : IDisposable
        {
            public Client() { }
            public Client(string region, Config config) { }
            public Reply Send(Request request) => null;
            public Reply Send(string queueName, string body, CancellationToken token = default) => null;
            public Reply Send(string queueName, bool gone) => null;
            public void Put(string queueName, byte[] content) { }
            public void Purge(string queueName, string body = "all", bool gone = true) { }
            public void Pause(int delay) { }
            public void SetPolicy(string queueName, string body) { }
            public string Region { get; set; }
            public void Dispose() { }
        }
        public class LegacyClient { public LegacyClient(bool gone) { } public void Post(bool gone) { } }
        public class ClientBuilder
        {
            public static ClientBuilder Standard() => null;
            public ClientBuilder WithRegion(string region) => this;
            public ClientBuilder WithConfig(Config config) => this;
            public Client Build() => null;
        }
        """;

    private const string New = """
        public class Request
        {
            private Request() { }
            public string Queue { get; }
            public string Body { get; }
            public Bytes Data { get; }
            public IList<string> Tags { get; }
            public Overrides Overrides { get; }
            public Request Inner { get; }
            public static RequestBuilder Builder() => null;
            public RequestBuilder ToBuilder() => null;
        }
        public interface RequestBuilder
        {
            RequestBuilder Queue(string queue);
            RequestBuilder Body(string body);
            RequestBuilder Data(Bytes data);
            RequestBuilder Tags(params string[] tags);
            RequestBuilder Tags(IEnumerable<string> tags);
            RequestBuilder Limits(IReadOnlyDictionary<string, int> limits);
            RequestBuilder Codes(IEnumerable<int> codes);
            RequestBuilder Inner(Request inner);
            RequestBuilder Overrides(Overrides overrides);
            Request Build();
        }
        public interface Overrides { static OverridesBuilder Builder() => null; OverridesBuilder ToBuilder(); }
        public interface OverridesBuilder
        {
            OverridesBuilder Timeout(TimeSpan timeout);
            OverridesBuilder Trace(bool trace);
            Overrides Build();
        }
        public interface HttpConfig { static HttpBuilder Builder() => null; }
        public interface HttpBuilder
        {
            HttpBuilder Connections(int count);
            HttpBuilder Proxy(Proxy proxy);
            HttpConfig Build();
        }
        public interface Proxy { static ProxyBuilder Builder() => null; }
        public interface ProxyBuilder { ProxyBuilder Host(string host); Proxy Build(); }
        public class Reply
        {
            public IList<string> Items { get; }
            public bool HasItems { get; }
            public Bytes Data { get; }
            public TimeSpan WaitSeconds { get; set; }
            public TimeSpan Elapsed { get; set; }
            public Tier Tier { get; set; }
        }
        public class Clock
        {
            public TimeSpan? Left { get; }
            public DateTimeOffset? Ended { get; }
            public List<TimeSpan> Laps { get; }
            public Task<TimeSpan> ReadAsync() => null;
            public void Read(out TimeSpan time) => time = default;
        }
        public enum Tier { Hot, Cold }
        public class Bytes { public static Bytes From(byte[] bytes) => null; public byte[] ToArray() => null; }
        public class Region { public static Region Of(string name) => null; }
        public class Key
        {
            private Key() { }
            public static Key Of(string id) => null;
            public static Key Create(string id, TimeSpan lifetime) => null;
        }
        public interface Client : IDisposable
        {
            static Client Create() => null;
            static NewClientBuilder Builder() => null;
            Reply Send(Request request, CancellationToken token = default);
            void Put(Request request, Bytes content);
            void Purge(Request request);
            void Pause(TimeSpan time);
            void SetPolicy(Request request);
        }
        public interface NewClientBuilder
        {
            NewClientBuilder Region(Region region);
            NewClientBuilder Http(HttpConfig http);
            NewClientBuilder Overrides(Overrides overrides);
            Client Build();
        }
        """;

    public static Migration Library { get; } = Migrations.Between(Old, New, RenamedLibrary.Header + Rules);

    public static Migration Method { get; } = Library.InMethod(
        "Client client, Clock clock, Reply reply, Request given, string text",
        "string Next() => null;\nReply Fetch() => null;\nvoid Keep(object value) { }");

    /// <summary>The same method, with only these rules.</summary>
    public static Migration MethodWith(string rules) =>
        Method with { Recipe = Migrations.Recipe(RenamedLibrary.Header + rules) };
}
