using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Tests.Recipes;

/// <summary>Generates schemas/recipe.schema.json from the classes that recipes bind to.</summary>
internal static class RecipeSchema
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Generate()
    {
        var definitions = new JsonObject
        {
            // YAML reads an unquoted true or 7 as no string; the engine takes its text.
            ["text"] = new JsonObject { ["type"] = new JsonArray("string", "number", "boolean", "null") },
            ["texts"] = OneOrMany(() => Reference("text")),
            ["package"] = Element(typeof(PackageRule)),
            ["rule"] = new JsonObject
            {
                ["type"] = "object",
                ["required"] = new JsonArray(RecipeKeys.Kind),
                ["properties"] = KindProperty(new() { ["enum"] = Array(RecipeKeys.RuleKinds.Keys) }),
                ["allOf"] = new JsonArray([.. RecipeKeys.RuleKinds.Keys.Select(IfKind)]),
            },
        };
        foreach (var (kind, type) in RecipeKeys.RuleKinds)
        {
            definitions[kind] = Element(type);
            var kindSchema = new JsonObject { ["const"] = kind, ["description"] = type.Description() };
            definitions[kind]["properties"][RecipeKeys.Kind] = kindSchema;
        }

        var schema = Element(typeof(RecipeFile));
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", $"A MigrationTasks recipe, format {RecipeFile.CurrentFormat}");
        schema["properties"]["format"]["const"] = RecipeFile.CurrentFormat;
        schema["definitions"] = definitions;
        return schema.ToJsonString(Layout) + "\n";
    }

    private static JsonObject IfKind(string kind) => new()
    {
        ["if"] = new JsonObject
        {
            ["required"] = new JsonArray(RecipeKeys.Kind),
            ["properties"] = KindProperty(new() { ["const"] = kind }),
        },
        ["then"] = Reference(kind),
    };

    private static JsonObject KindProperty(JsonObject schema) => new() { [RecipeKeys.Kind] = schema };

    private static JsonObject Element(Type type) => new()
    {
        ["type"] = "object",
        ["additionalProperties"] = false,
        ["required"] = Array(RecipeKeys.Of(type).Where(key => RecipeKeys.IsRequired(key.Value)).Select(key => key.Key)),
        ["properties"] = new JsonObject(RecipeKeys.Of(type).Select(key => Property(key.Key, key.Value))),
    };

    private static KeyValuePair<string, JsonNode> Property(string name, PropertyInfo key)
    {
        var schema = Value(key.ValueType());
        schema.Insert(0, "description", key.Description());
        return new(name, schema);
    }

    private static JsonObject Value(Type type) => type.GetGenericArguments() switch
    {
        [var item] when item.IsAssignableTo(typeof(RecipeElement)) => OneOrMany(() => Value(item)),
        [_] => Reference("texts"),
        [_, var value] => new() { ["type"] = "object", ["additionalProperties"] = Value(value) },
        _ when type.IsEnum => new() { ["enum"] = Array(RecipeKeys.ChoicesOf(type).Keys) },
        _ when type == typeof(bool) => new() { ["type"] = "boolean" },
        _ when type == typeof(int) => new() { ["type"] = "integer" },
        _ when type == typeof(Rule) => Reference("rule"),
        _ when type == typeof(PackageRule) => Reference("package"),
        _ => Reference("text"),
    };

    private static JsonObject OneOrMany(Func<JsonObject> item)
    {
        var many = new JsonObject { ["type"] = "array", ["items"] = item() };
        return new() { ["anyOf"] = new JsonArray(many, item()) };
    }

    private static JsonObject Reference(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

    private static JsonArray Array(IEnumerable<string> items) => [.. items.Select(item => (JsonNode)item)];
}
