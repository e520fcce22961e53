namespace Post;

public class Retrier(Client client)
{
    private readonly List<Request> sent = [];
    private readonly Request heartbeat = new() { Queue = "health" };

    public void SendAll(IEnumerable<string> bodies, bool traces)
    {
        var request = ForQueue("work");
        if (traces)
        {
            request.Trace = true;
        }

        foreach (var body in bodies)
        {
            request.Body = body;
            client.Send(request);
        }
    }

    public void SendWithFallback(string body)
    {
        var request = new Request("first", body);
        try
        {
            client.Send(request);
        }
        catch (IOException)
        {
            request.Queue = "second";
            request.SetBody(body + " (again)");
            client.Send(request);
        }
    }

    public void SendAndRemember(string body)
    {
        var request = ForQueue("audit");
        sent.Add(request);
        request.Body = body;
    }

    public void Beat() => client.Send(heartbeat.WithBody(DateTime.UtcNow.ToString("O")));

    public static void Redirect(Request request) => request.Queue = "elsewhere";

    public void SendTagged(string tag)
    {
        var tags = new List<string>();
        var request = new Request { Tags = tags };
        tags.Add(tag);
        client.Send(request);
        request.Tags.Clear();
    }

    private static Request ForQueue(string queue) => new Request { Queue = queue };
}
