using System.Text.RegularExpressions;
using MigrationTasks.Engine.Scan.Model;
using Tomlyn;
using Tomlyn.Model;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>A Gradle version catalog, such as <c>libs.versions.toml</c>.</summary>
internal sealed class VersionCatalog(string path, string text)
{
    public const string Ending = ".versions.toml";

    private readonly TomlTable root = TomlSerializer.Deserialize<TomlTable>(text) ?? [];
    private readonly string name = Path.GetFileName(path)[..^Ending.Length];

    /// <summary>Each library, by the expression that scripts use for it: <c>libs.some.alias</c>.</summary>
    public IEnumerable<(string Accessor, DeclaredPackage Package)> Libraries =>
        from entry in Table("libraries")
        let coordinates = Coordinates(entry.Value).Split(':')
        where coordinates.Length >= 2
        let id = $"{coordinates[0]}:{coordinates[1]}"
        let version = coordinates.ElementAtOrDefault(2) ?? Version(Value(entry.Value, "version"))
        select (Accessor(entry.Key), new DeclaredPackage(id, version, new(path, LineOf(entry.Key))));

    /// <summary>The libraries and bundles, by accessor.</summary>
    public ILookup<string, DeclaredPackage> Accessors()
    {
        var libraries = Libraries.ToLookup(library => library.Accessor, library => library.Package);
        var bundled =
            from bundle in Table("bundles")
            from alias in (bundle.Value as TomlArray ?? []).OfType<string>()
            from package in libraries[Accessor(alias)]
            select (Accessor: Accessor($"bundles.{bundle.Key}"), Package: package);
        return Libraries.Concat(bundled).ToLookup(entry => entry.Accessor, entry => entry.Package);
    }

    public IEnumerable<KeyValuePair<string, string>> Versions =>
        from entry in Table("versions")
        let version = Version(entry.Value)
        where version is not null
        select KeyValuePair.Create(Accessor($"versions.{entry.Key}"), version);

    // The parser gives every value as an object. Those that count here are strings and tables.
    private static object? Value(object? table, string key) =>
        table is TomlTable entries && entries.TryGetValue(key, out var value) ? value : null;

    private static string Coordinates(object library)
    {
        var joined = library as string ?? Value(library, "module") as string;
        return joined ?? $"{Value(library, "group")}:{Value(library, "name")}";
    }

    private static string? Literal(object? version)
    {
        if (version is string plain)
        {
            return plain;
        }

        var constraint = Value(version, "prefer") ?? Value(version, "strictly") ?? Value(version, "require");
        return constraint as string;
    }

    private string? Version(object? version) =>
        Value(version, "ref") is string reference ? Literal(Value(Table("versions"), reference)) : Literal(version);

    private TomlTable Table(string key) => Value(root, key) as TomlTable ?? [];

    private string Accessor(string alias) => $"{name}.{alias.Replace('-', '.').Replace('_', '.')}";

    // The parsed model has no positions, and [versions] may use the same key earlier.
    private int LineOf(string alias)
    {
        var section = Math.Max(0, text.IndexOf("[libraries", StringComparison.Ordinal));
        var pattern = $"""^[ \t]*(\[libraries\.)?["']?{Regex.Escape(alias)}["']?[ \t]*[=.\]]""";
        var key = new Regex(pattern, RegexOptions.Multiline).Match(text, section);
        return key.Success ? text.AsSpan(0, key.Index).Count('\n') + 1 : 0;
    }
}
