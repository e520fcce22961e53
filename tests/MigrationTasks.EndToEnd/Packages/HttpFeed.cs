using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using NuGet.Configuration;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>A NuGet V3 feed on a loopback port. It serves one package from a folder, and asks for a password.</summary>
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
        this.folder = folder;
        this.id = id;
        using (var free = new TcpListener(IPAddress.Loopback, 0))
        {
            free.Start();
            root = $"http://{free.LocalEndpoint}/{name}/";
        }

        listener.Prefixes.Add(root);
        listener.Start();
        listener.BeginGetContext(Serve, null);
    }

    public string Address => root + "index.json";

    /// <summary>Each version, with whether it is listed. One that the folder lacks is refused.</summary>
    public Dictionary<string, bool> Versions { get; } = [];

    /// <summary>Each vulnerable package with its versions. With none, the feed offers no audit data at all.</summary>
    public Dictionary<string, string> Vulnerable { get; } = [];

    /// <summary>Answers every request with an error.</summary>
    public bool IsDown { get; set; }

    public void Dispose()
    {
        listener.Close();
        var cache = Directory.CreateDirectory(SettingsUtility.GetHttpCacheFolder());
        foreach (var entry in cache.GetDirectories($"*{name}*"))
        {
            entry.Delete(recursive: true);
        }
    }

    private void Serve(IAsyncResult pending)
    {
        if (!listener.IsListening)
        {
            return;
        }

        var context = listener.EndGetContext(pending);
        listener.BeginGetContext(Serve, null);
        var (status, body) = Answer(context.Request);
        context.Response.StatusCode = (int)status;
        context.Response.AddHeader("WWW-Authenticate", "Basic realm=\"feed\"");
        context.Response.Close(body, willBlock: true);
    }

    private (HttpStatusCode Status, byte[] Body) Answer(HttpListenerRequest request)
    {
        if (IsDown)
        {
            return (HttpStatusCode.BadGateway, []);
        }

        var credentials = Convert.ToBase64String(Encoding.UTF8.GetBytes($"user:{Password}"));
        if (request.Headers["Authorization"] != $"Basic {credentials}")
        {
            return (HttpStatusCode.Unauthorized, []);
        }

        return request.Url.Segments[2..] switch
        {
            ["index.json"] => Json(ServiceIndex()),
            ["audit/", "index.json"] => Json(new[] { AuditPage() }),
            ["audit/", _] => Json(Vulnerable.ToDictionary(each => each.Key.ToLowerInvariant(), Advisories)),
            ["files/", _, "index.json"] => Json(new { versions = Versions.Keys }),
            ["files/", _, var version, _] => Package(version.TrimEnd('/')),
            _ => Json(Registration()),
        };
    }

    private object ServiceIndex() => new
    {
        version = "3.0.0",
        resources = new[]
        {
            Resource("files/", "PackageBaseAddress/3.0.0"),
            Resource("about/", "RegistrationsBaseUrl"),
            Resource("audit/index.json", Vulnerable.Count > 0 ? "VulnerabilityInfo/6.7.0" : "Unknown"),
        },
    };

    private Dictionary<string, string> AuditPage() =>
        new() { ["@name"] = "base", ["@id"] = root + "audit/base.json", ["@updated"] = "2026-01-01T00:00:00Z" };

    private object[] Advisories(KeyValuePair<string, string> package) =>
        [new { url = $"{root}advisories/{package.Key}", severity = 2, versions = package.Value }];

    private object Registration()
    {
        var leaves = Versions
            .Select(each => new { catalogEntry = new { id, version = each.Key, listed = each.Value } });
        return new { items = new[] { new { lower = "0.0.0", upper = "99.0.0", items = leaves } } };
    }

    private (HttpStatusCode, byte[]) Package(string version)
    {
        var file = Path.Combine(folder, $"{id}.{version}.nupkg");
        return File.Exists(file) ? (HttpStatusCode.OK, File.ReadAllBytes(file)) : (HttpStatusCode.NotFound, []);
    }


    private Dictionary<string, string> Resource(string path, string type) =>
        new() { ["@id"] = root + path, ["@type"] = type };

    private static (HttpStatusCode, byte[]) Json(object value) =>
        (HttpStatusCode.OK, JsonSerializer.SerializeToUtf8Bytes(value));
}
