using Acme;

namespace App;

public class Cache(string url)
{
    private readonly Client client = new(url);
    private int turn;

    public string Read(string key) => client.Exists(key) ? client.Get(key) : client.Get(version: 1, key: "default");

    public static bool Has(Client other, string key) => other?.Exists(key) ?? false;

    public void Configure(bool isRemote)
    {
        client.Options = new Options { Name = "cache", Millis = 250, Legacy = true };
        if (isRemote)
        {
            client.Options.Millis = 5000;
            client.Warm();
        }
    }

    public void Rotate()
    {
        client.Copy("current", NextKey());
        client.Copy(NextKey(), NextKey());
        client.Peek();
        client.Flush();
    }

    public string NameOf(string key)
    {
        var options = client.Find(key);
        return options.Name;
    }

    private string NextKey() => $"slot{turn++}";
}
