using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace MigrationTasks.Tests.Sweep;

internal sealed record Reply(string Body, HttpStatusCode Status = HttpStatusCode.OK)
{
    public IReadOnlyDictionary<string, string> Headers { get; init; } = new Dictionary<string, string>();
}

/// <summary>Answers as it is told, and keeps what it was sent.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly HttpListener listener = new();
    private readonly ConcurrentQueue<SentRequest> received = new();
    private readonly Task serving;

    public LoopbackServer()
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Address = $"http://{probe.LocalEndpoint}/";
        }

        listener.Prefixes.Add(Address);
        listener.Start();
        serving = Task.Run(Serve);
    }

    public string Address { get; }

    public Func<SentRequest, Reply> Answer { get; set; } = ModelReplies.Empty;

    /// <summary>The requests since the last time.</summary>
    public List<SentRequest> TakeRequests()
    {
        List<SentRequest> requests = [.. received];
        received.Clear();
        return requests;
    }

    public void Dispose()
    {
        listener.Close();
        serving.Wait();
    }

    private async Task Serve()
    {
        while (listener.IsListening)
        {
            try
            {
                Handle(await listener.GetContextAsync());
            }
            catch (Exception error) when (error is HttpListenerException or ObjectDisposedException or IOException)
            {
                // A client gave up its request, or the listener was closed.
            }
        }
    }

    private void Handle(HttpListenerContext exchange)
    {
        var request = SentRequest.Read(exchange.Request);
        received.Enqueue(request);

        var reply = Answer(request);
        exchange.Response.StatusCode = (int)reply.Status;
        foreach (var (name, value) in reply.Headers)
        {
            exchange.Response.Headers[name] = value;
        }

        exchange.Response.Close(Encoding.UTF8.GetBytes(request.Method == "HEAD" ? "" : reply.Body), willBlock: true);
    }
}
