using Microsoft.CodeAnalysis;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

/// <summary>A small library in two versions, for the kinds of rule that name none.</summary>
internal static class Store
{
    private const string Old = """
        namespace Acme;
        public class Options
        {
            public int Millis { get; set; }
            public bool Legacy { get; set; }
            public string Name { get; set; }
        }
        public class StoreException : Exception { public int Status { get; set; } }
        public class Client
        {
            public Client() { }
            public Client(string url) { }
            public Options Options { get; set; }
            public string Get(string key, int version = 0) => key;
            public void Copy(string source, string target) { }
            public bool Exists(string key) => true;
            public void Warm() { }
            public Options Find(string key) => null;
            public void Flush() { }
            [Obsolete("Use Get.")] public void Peek() { }
        }
        public interface IStore { string Load(string key); void Drop(string key); }
        """;

    private const string New = """
        namespace Acme;
        public class Options { public TimeSpan Timeout { get; set; } public string Name { get; set; } }
        public record GetRequest(string Key, int Version = 0);
        public class StoreException : Exception { public int Status { get; set; } }
        public class Client
        {
            public static Client Create(string url) => null;
            public Options Options { get; set; }
            public string Get(GetRequest request) => null;
            public void CopyTo(string target, string source) { }
            public Options Find(string key) => null;
            [Obsolete("It does nothing.")] public void Flush() { }
        }
        public static class Keys { public static bool Exists(Client client, string key) => true; }
        public interface IStore
        {
            string Load(string key);
            void Drop(string key);
            Task<List<T>> List<T>(CancellationToken token = default);
            int Count { get; }
        }
        """;

    private static readonly Lazy<Migration> Pair =
        new(() => Migrations.Between(Old, New, Header + "  - { id: none, kind: gone }").Using("Acme"));

    /// <summary>Both versions, for whole files.</summary>
    public static Migration Library => Pair.Value;

    /// <summary>A build of the new version that has lost nothing.</summary>
    public static MetadataReference OldLibraryAsNew => Migrations.Library("New", Old);

    private static string Header => "format: 1\nname: store\nassemblies: [Old]\nnewAssemblies: [New]\nrules:\n";

    /// <param name="rules">The entries of <c>rules</c>, without indentation.</param>
    public static Migration With(string rules) => (Pair.Value with { Recipe = Migrations.Recipe(Header + rules) })
        .InMethod("Client client, Options options, string key", "string Next() => null;");
}
