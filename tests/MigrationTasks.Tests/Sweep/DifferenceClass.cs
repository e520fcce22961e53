using MigrationTasks.Rules.Symbols;
using YamlDotNet.RepresentationModel;

namespace MigrationTasks.Tests.Sweep;

/// <summary>An entry of <c>differences.yaml</c>, which says what its keys mean.</summary>
internal sealed class DifferenceClass
{
    private static readonly string[] Keys = ["subject", "case", "place", "v3", "v4", "rule", "use", "reason"];

    private readonly Dictionary<string, List<string>> values;
    private readonly Dictionary<string, List<Wildcard>> patterns;
    private readonly long line;

    private DifferenceClass(YamlMappingNode entry)
    {
        line = entry.Start.Line;
        values = entry.Children.ToDictionary(pair => $"{pair.Key}", pair => Texts(pair.Value));
        patterns = values.ToDictionary(pair => pair.Key, pair => pair.Value.ConvertAll(text => new Wildcard(text)));
        Assert.That(values.Keys, Is.SubsetOf(Keys), $"{this}");
    }

    public string Rule => values.GetValueOrDefault("rule")?.Single();

    public string Use => values.GetValueOrDefault("use")?.Single();

    public string Reason => values.GetValueOrDefault("reason")?.Single();

    /// <summary>Whether it would take in any change of any member that its patterns reach.</summary>
    public bool IsCatchAll => !IsExact("subject") && !IsExact("place") && !IsExact("v3") && !IsExact("v4");

    public static List<DifferenceClass> ReadAll()
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(Sdk.Source("differences.yaml")));
        var entries = (YamlSequenceNode)yaml.Documents[0].RootNode;
        return [.. entries.Cast<YamlMappingNode>().Select(entry => new DifferenceClass(entry))];
    }

    public bool Explains(Difference difference, string @case) =>
        Matches("subject", difference.Subject)
        && Matches("place", difference.Place)
        && Matches("v3", difference.V3)
        && Matches("v4", difference.V4)
        && (!patterns.ContainsKey("case") || Matches("case", @case));

    public override string ToString() => $"differences.yaml:{line}";

    private static List<string> Texts(YamlNode node) =>
        node is YamlSequenceNode items ? [.. items.Select(item => $"{item}")] : [$"{node}"];

    private bool Matches(string key, string text) => patterns[key].Exists(pattern => pattern.Matches(text));

    private bool IsExact(string key) => patterns[key].TrueForAll(pattern => pattern.IsLiteral);
}
