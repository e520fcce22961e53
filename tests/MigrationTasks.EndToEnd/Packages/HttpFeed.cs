using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using NuGet.Configuration;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>A NuGet V3 feed on a loopback port that serves one package from a folder, and asks for a password.</summary>
internal sealed class HttpFeed : IDisposable
{
    public const string Password = "made-up";

    private readonly HttpListener listener = new();
    private readonly string name = Path.GetFileNameWithoutExtension(Path.GetRandomFileName());
    private readonly string root;
    private readonly string folder;
    private readonly string id;

    public HttpFeed(string folder, string id)
    {
        using (var free = new TcpListener(IPAddress.Loopback, 0))
        {
            free.Start();
            (root, this.folder, this.id) = ($"http://{free.LocalEndpoint}/{name}/", folder, id);
        }

        listener.Prefixes.Add(root);
        listener.Start();
        listener.BeginGetContext(Serve, null);
    }

    public string Address => root + "index.json";

    /// <summary>Each version, with whether it is listed. One that the folder lacks is refused.</summary>
    public Dictionary<string, bool> Versions { get; } = [];

    /// <summary>Answers every request with an error.</summary>
    public bool IsDown { get; set; }

    public void Dispose()
    {
        listener.Close();
        var cache = Directory.CreateDirectory(SettingsUtility.GetHttpCacheFolder());
        cache.GetDirectories($"*{name}*").ToList().ForEach(entry => entry.Delete(recursive: true));
    }

    private void Serve(IAsyncResult pending)
    {
        if (!listener.IsListening)
        {
            return;
        }

        var context = listener.EndGetContext(pending);
        listener.BeginGetContext(Serve, null);
        var isKnown = context.Request.Headers["Authorization"] == $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"user:{Password}"))}";
        var body = isKnown && !IsDown ? Body(context.Request.Url.Segments[2..]) : null;
        context.Response.StatusCode = (int)(IsDown ? HttpStatusCode.BadGateway : !isKnown ? HttpStatusCode.Unauthorized : body is null ? HttpStatusCode.NotFound : HttpStatusCode.OK);
        context.Response.AddHeader("WWW-Authenticate", "Basic realm=\"feed\"");
        context.Response.Close(body ?? [], willBlock: true);
    }

    private byte[] Body(string[] path) => path switch
    {
        ["index.json"] => Json(new { version = "3.0.0", resources = new[] { Resource("files/", "PackageBaseAddress/3.0.0"), Resource("about/", "RegistrationsBaseUrl") } }),
        ["files/", _, "index.json"] => Json(new { versions = Versions.Keys }),
        ["files/", _, var version, _] => Path.Combine(folder, $"{id}.{version.TrimEnd('/')}.nupkg") is var file && File.Exists(file) ? File.ReadAllBytes(file) : null,
        _ => Json(new
        {
            items = new[] { new { lower = "0.0.0", upper = "99.0.0", items = Versions.Select(each => new { catalogEntry = new { id, version = each.Key, listed = each.Value } }) } },
        }),
    };

    private Dictionary<string, string> Resource(string path, string type) => new() { ["@id"] = root + path, ["@type"] = type };

    private static byte[] Json(object value) => JsonSerializer.SerializeToUtf8Bytes(value);
}
