using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

/// <summary>A library whose two versions have the same members, for the rules about what only behaves anew.</summary>
internal static class Mailer
{
    private const string Source = """
        namespace Acme;
        public enum Status { Ok = 200, Forbidden = 403, Missing = 404 }
        public class MailException : Exception { public Status Status { get; set; } }
        public class Box { public int Size { get; set; } }
        public class Letter
        {
            public string Path { get; set; }
            public bool KeepsSlash { get; set; }
            public bool Signed { get; set; }
            public string Mode { get; set; }
            public List<string> Tags { get; set; }
        }
        public class Archive
        {
            public Archive(Client client, Letter settings) { }
            public T Load<T>() => default;
        }
        public class Client
        {
            public Box Find(string name) => null;
            public Task<Box> FindAsync(string name) => null;
            public List<Box> FindAll() => null;
            public void Send(Letter letter) { }
        }
        """;

    private const string Header = "format: 1\nname: mailer\nassemblies: [Old]\nnewAssemblies: [New]\nrules:\n";

    private static readonly Lazy<Migration> Pair =
        new(() => Migrations.Between(Source, Source, Header + "- { id: none, kind: gone }").Using("Acme"));

    /// <param name="keys">The keys of one rule, but for its id, as in a flow mapping.</param>
    public static Migration With(string keys) =>
        (Pair.Value with { Recipe = Migrations.Recipe($"{Header}- {{ id: rule, {keys} }}") })
            .InMethod("Client client, Letter letter, Letter other, string name, bool flag");
}
