namespace Post;

public class Dispatcher
{
    private static readonly Key Master = new Key("master", 60_000);

    private readonly Client client;

    public Dispatcher(string region, string proxy)
    {
        var config = new Config { Connections = 8 };
        // The office network is slow.
        config.Timeout = 30_000;
        config.ProxyHost = proxy;
        client = new Client(region, config);
    }

    public static Client Local() => new Client();

    public static Client Regional(string region)
    {
        var builder = ClientBuilder.Standard();
        if (region != null)
        {
            builder.WithRegion(region);
        }

        return builder.Build();
    }

    public static IEnumerable<Key> Keys(string[] ids) => ids.Select(id => new Key(id)).Append(Master);

    /// <summary>Sets the text with <see cref="Request.WithBody"/>.</summary>
    public Reply Send(string queue, string text) => client.Send(new Request().WithQueue(queue).WithBody(text));

    public void Broadcast(IEnumerable<string> queues, string text)
    {
        foreach (var queue in queues)
        {
            client.Send(queue, text);
        }

        client.Purge("drafts");
    }

    public Reply Upload(byte[] content, string owner)
    {
        var request = new Request(content) { Trace = true };
        request.Tags.Add("upload");
        request.Tags.Add(owner); // For the bill.
        request.Limits["size"] = content.Length;
        request.Inner = new Request
        {
            Queue = "receipts",
            Codes = { 200, 201 },
        };
        return client.Send(request);
    }

    public Reply SendOldStyle(string text) => client.Send(new Request { Body = text, Gone = "yes" });
}
