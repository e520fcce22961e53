using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace MigrationTasks.Tests.Recipes;

/// <summary>
/// Keeps the schema, the reference and the format 1 fixture true to the classes that recipes bind to.
/// </summary>
internal sealed class VocabularyTests
{
    private const string Generated = "<!-- The rest is generated from the source by VocabularyTests. -->\n";

    private static readonly string Fixture = Vocabulary.PathOf("tests/MigrationTasks.Tests/Recipes/format-1.yaml");
    private static readonly string Sample = Vocabulary.PathOf("samples/JavaGuide/Sdk/V2.Migration/mini-sdk-v2.yaml");
    private static readonly Lazy<JsonSchema> Schema = new(() => JsonSchema.FromText(RecipeSchema.Generate()));

    private static IEnumerable<string> RecipeFiles => new RecipeCatalog([Fixture, Sample]).All
        .SelectMany(recipe => recipe.Files)
        .Select(file => file.Location.Path)
        .Distinct();

    [Test]
    public void The_schema_is_current() =>
        Vocabulary.AssertCurrent(Vocabulary.PathOf("schemas/recipe.schema.json"), RecipeSchema.Generate());

    [Test]
    public void The_schema_accepts_every_recipe() =>
        Assert.That(RecipeFiles.Where(path => !IsValid(File.ReadAllText(path))), Is.Empty);

    [TestCase("name: no-format")]
    [TestCase("format: 2")]
    [TestCase("{ format: 1, automatic: perhaps }")]
    [TestCase("{ format: 1, packages: [{ form: A }] }")]
    [TestCase("{ format: 1, rules: [{ id: a, kind: renam }] }")]
    [TestCase("{ format: 1, rules: [{ id: a, kind: factory }] }")]
    [TestCase("{ format: 1, rules: [{ id: a, kind: rename, flag: Has* }] }")]
    public void The_schema_refuses_what_the_engine_does(string yaml)
    {
        Assert.That(IsValid(yaml), Is.False);
        Assert.That(
            () => new RecipeLoader(_ => yaml).Load(["recipe.yaml"]),
            Throws.Exception.With.Message.Contains("MIG1001"));
    }

    [Test]
    public void The_reference_has_every_kind_and_key()
    {
        var page = Vocabulary.PathOf("docs/recipes.md");
        var written = File.ReadAllText(page).Split(Generated)[0];
        string[] sections =
        [
            Section("File keys", null, RecipeKeys.Of(typeof(RecipeFile))),
            Section("Package keys", null, RecipeKeys.Of(typeof(PackageRule))),
            Section("Keys of every rule", null, RecipeKeys.Of(typeof(Rule))),
            .. RecipeKeys.RuleKinds.Select(kind => KindSection(kind.Key, kind.Value)),
        ];

        Vocabulary.AssertCurrent(page, written + Generated + string.Concat(sections));
    }

    [Test]
    public void Opens_format_1_recipes_that_use_the_whole_vocabulary()
    {
        string[] files = [Fixture, Path.Combine(Path.GetDirectoryName(Fixture), "added-keys.yaml")];
        var recipes = new RecipeCatalog(files).All.Where(recipe => files.Contains(recipe.Location.Path));
        var used = files.SelectMany(KeysUsedIn);
        Type[] elements = [.. RecipeKeys.RuleKinds.Values, typeof(RecipeFile), typeof(PackageRule)];
        var known = elements.SelectMany(element => RecipeKeys.Of(element).Values).Select(Name);

        Assert.That(
            recipes.SelectMany(recipe => recipe.Rules).Select(rule => rule.GetType()),
            Is.SupersetOf(RecipeKeys.RuleKinds.Values),
            "Add the kind to added-keys.yaml");
        Assert.That(known.Except(used), Is.Empty, "Add the key to added-keys.yaml");
    }

    private static IEnumerable<string> KeysUsedIn(string path)
    {
        var file = ToJson(File.ReadAllText(path)).AsObject();
        var packages = file["packages"]?.AsArray() ?? [];
        return
        [
            .. KeysUsed(file, typeof(RecipeFile)),
            .. packages.SelectMany(package => KeysUsed(package, typeof(PackageRule))),
            .. file["rules"].AsArray().SelectMany(rule => KeysUsed(rule, KindOf(rule))),
        ];
    }

    private static Type KindOf(JsonNode rule) => RecipeKeys.RuleKinds[(string)rule[RecipeKeys.Kind]];

    private static IEnumerable<string> KeysUsed(JsonNode element, Type type) => element.AsObject()
        .Where(entry => entry.Key != RecipeKeys.Kind)
        .Select(entry => Name(RecipeKeys.Of(type)[entry.Key]));

    private static string Name(PropertyInfo key) => $"{key.DeclaringType.Name}.{key.Name}";

    private static string KindSection(string kind, Type type)
    {
        var keysByHome = RecipeKeys.Of(type)
            .Where(key => key.Value.DeclaringType != typeof(Rule))
            .ToLookup(key => HomeOf(key.Value));
        var shared = keysByHome
            .Where(home => home.Key != kind)
            .Select(home => $" As for [{home.Key}](#kind-{home.Key}), it takes {Listed(home.Select(key => key.Key))}.");
        return Section($"Kind `{kind}`", type.Description() + string.Concat(shared), keysByHome[kind]);
    }

    /// <summary>Keys that kinds share are described under the first of them.</summary>
    private static string HomeOf(PropertyInfo key) => RecipeKeys.RuleKinds
        .OrderBy(kind => kind.Key != "manual")
        .First(kind => kind.Value.IsAssignableTo(key.DeclaringType)).Key;

    private static string Section(string title, string text, IEnumerable<KeyValuePair<string, PropertyInfo>> keys)
    {
        var rows = string.Concat(keys.Select(key => Row(key.Key, key.Value)));
        var paragraph = text is null ? "" : $"\n{Escape(text)}\n";
        var table = rows == "" ? "" : $"\n| Key | Value | Meaning |\n|---|---|---|\n{rows}";
        return $"\n### {title}\n{paragraph}{table}";
    }

    private static string Row(string name, PropertyInfo key)
    {
        var required = RecipeKeys.IsRequired(key) ? " (required)" : "";
        return $"| `{name}`{required} | {Form(key.ValueType())} | {Escape(key.Description())} |\n";
    }

    private static string Form(Type type) => type.GetGenericArguments().Length switch
    {
        1 => "list",
        2 => "table",
        _ when type.IsEnum => Listed(RecipeKeys.ChoicesOf(type).Keys),
        _ when type == typeof(bool) => "flag",
        _ when type == typeof(int) => "number",
        _ => "text",
    };

    private static string Listed(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"`{name}`"));

    private static string Escape(string text) => text.Replace("*", "\\*").Replace("|", "\\|").Replace("<", "\\<");

    private static bool IsValid(string yaml) =>
        Schema.Value.Evaluate(JsonSerializer.SerializeToElement(ToJson(yaml))).IsValid;

    private static JsonNode ToJson(string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return ToJson(stream.Documents[0].RootNode);
    }

    private static JsonNode ToJson(YamlNode node) => node switch
    {
        YamlMappingNode mapping => new JsonObject(mapping.Select(ToProperty)),
        YamlSequenceNode sequence => new JsonArray([.. sequence.Select(ToJson)]),
        YamlScalarNode { Style: ScalarStyle.Plain, Value: var text } when IsJsonLiteral(text) => JsonNode.Parse(text),
        _ => ((YamlScalarNode)node).Value,
    };

    private static KeyValuePair<string, JsonNode> ToProperty(KeyValuePair<YamlNode, YamlNode> entry) =>
        new(entry.Key.ToString(), ToJson(entry.Value));

    private static bool IsJsonLiteral(string text) => text is "true" or "false" or "null" || int.TryParse(text, out _);
}
