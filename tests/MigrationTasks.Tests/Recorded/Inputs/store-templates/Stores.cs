using Acme;

namespace App;

public class FakeStore : IStore
{
    public string Load(string key) => key;

    public void Drop(string key) => throw new NotImplementedException();
}

public class FileStore : IStore
{
    public string Load(string key) => File.ReadAllText(key);

    public void Drop(string key) => File.Delete(key);
}
