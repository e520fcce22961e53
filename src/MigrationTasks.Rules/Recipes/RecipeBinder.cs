using System.Collections;
using System.Globalization;
using System.Reflection;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace MigrationTasks.Rules.Recipes;

/// <summary>Binds one YAML file to <see cref="RecipeElement"/> classes. Every error has the file and line.</summary>
internal sealed class RecipeBinder(string path)
{
    private readonly List<SymbolName> symbols = [];

    /// <summary>The symbols that the file named.</summary>
    public IReadOnlyList<SymbolName> Symbols => symbols;

    /// <param name="yaml">The file's text.</param>
    /// <param name="format">The newest value of its <c>format</c> key that this release reads.</param>
    public T Read<T>(string yaml, int format)
        where T : RecipeElement
    {
        var root = RecipeYaml.Parse(path, yaml);

        // First, because a later format's keys would only be reported as unknown.
        if (Child(root, "format") is { } stated && (int)Bind(stated, typeof(int)) is var number && (number < 1 || number > format))
        {
            throw Invalid(stated, $"This release reads format {format}, not {number}. Update the MigrationTasks package, or correct the number.");
        }

        return (T)Bind(root, typeof(T));
    }

    private object Bind(YamlNode node, Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (typeof(RecipeElement).IsAssignableFrom(type))
        {
            return BindElement(Mapping(node), type);
        }

        return type.GetGenericArguments() switch
        {
            [var item] => BindList(node, item),
            [var key, var value] => BindDictionary(Mapping(node), key, value),
            _ => BindScalar(node as YamlScalarNode ?? throw Invalid(node, "Expected a single value here, not a list or a mapping. Put it in quotes if it starts with [ or {."), type),
        };
    }

    private RecipeElement BindElement(YamlMappingNode mapping, Type type)
    {
        var isRule = type == typeof(Rule);
        var actual = isRule ? KindOf(mapping) : type;
        var keys = RecipeKeys.Of(actual);
        var element = (RecipeElement)Activator.CreateInstance(actual);
        element.Location = At(mapping);
        foreach (var entry in mapping.Children.Where(entry => !(isRule && entry.Key.ToString() == RecipeKeys.Kind)))
        {
            if (!keys.TryGetValue(entry.Key.ToString(), out var property))
            {
                throw Invalid(entry.Key, $"Unknown key '{entry.Key}'. The keys here are: {string.Join(", ", keys.Keys)}.");
            }

            var value = Bind(entry.Value, property.PropertyType);
            property.SetValue(element, value is ICollection { Count: 0 } && RecipeKeys.IsRequired(property) ? throw Invalid(entry.Value, $"'{entry.Key}' is empty. Add an item.") : value);
        }

        if (keys.FirstOrDefault(key => RecipeKeys.IsRequired(key.Value) && Child(mapping, key.Key) is null).Key is { } missing)
        {
            throw Invalid(mapping, $"The key '{missing}' is missing. Add it.");
        }

        element.Validate();
        return element;
    }

    private Type KindOf(YamlMappingNode rule)
    {
        var kind = Child(rule, RecipeKeys.Kind);
        return kind is not null && RecipeKeys.RuleKinds.TryGetValue(kind.ToString(), out var type)
            ? type
            : throw Invalid(kind ?? rule, $"{(kind is null ? "The rule has no 'kind'" : $"Unknown kind '{kind}'")}. The kinds are: {string.Join(", ", RecipeKeys.RuleKinds.Keys)}.");
    }

    /// <summary>A single item may stand without its brackets.</summary>
    private IList BindList(YamlNode node, Type item)
    {
        var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(item));
        foreach (var child in node is YamlSequenceNode sequence ? sequence.Children : [node])
        {
            list.Add(Bind(child, item));
        }

        return list;
    }

    private IDictionary BindDictionary(YamlMappingNode mapping, Type key, Type value)
    {
        var dictionary = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(key, value));
        foreach (var entry in mapping.Children)
        {
            dictionary[Bind(entry.Key, key)] = Bind(entry.Value, value);
        }

        return dictionary;
    }

    /// <summary>Any other class is made by its constructor from the text, and the location if it takes one.</summary>
    private object BindScalar(YamlScalarNode node, Type type)
    {
        var text = node.Value ?? "";
        if (text.Length == 0 && node.Style is ScalarStyle.Plain)
        {
            throw Invalid(node, "A value is missing here. Add it, or remove the key.");
        }

        if (type == typeof(string))
        {
            return text;
        }

        if (type == typeof(bool))
        {
            return bool.TryParse(text, out var flag) ? flag : throw Invalid(node, $"Expected true or false, not '{text}'.");
        }

        if (type == typeof(int))
        {
            return int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : throw Invalid(node, $"Expected a whole number, not '{text}'.");
        }

        if (type.IsEnum)
        {
            var choices = RecipeKeys.ChoicesOf(type);
            return choices.TryGetValue(text, out var choice) ? choice : throw Invalid(node, $"Expected one of {string.Join(", ", choices.Keys)}, not '{text}'.");
        }

        return Construct(node, type, text);
    }

    private object Construct(YamlNode node, Type type, string text)
    {
        try
        {
            var value = type.GetConstructor([typeof(string), typeof(FileLocation)])?.Invoke([text, At(node)]) ?? Activator.CreateInstance(type, text);
            if ((value as SymbolName ?? (value as OldName)?.Symbol) is { } symbol)
            {
                symbols.Add(symbol);
            }

            return value;
        }
        catch (TargetInvocationException error) when (error.InnerException is FormatException cause)
        {
            throw Invalid(node, cause.Message);
        }
    }

    private static YamlNode? Child(YamlNode node, string key) =>
        node is YamlMappingNode mapping && mapping.Children.TryGetValue(new YamlScalarNode(key), out var child) ? child : null;

    private YamlMappingNode Mapping(YamlNode node) => node as YamlMappingNode ?? throw Invalid(node, "Expected keys and values here.");

    private FileLocation At(YamlNode node) => RecipeYaml.At(path, node.Start);

    private MigrationException Invalid(YamlNode node, string message) => new(RecipeCodes.Invalid.At(At(node), message));
}
