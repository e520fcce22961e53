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
        if (Child(root, "format") is { } stated)
        {
            CheckFormat(stated, format);
        }

        return (T)Bind(root, typeof(T));
    }

    private static YamlNode? Child(YamlNode node, string key) =>
        node is YamlMappingNode mapping && mapping.Children.TryGetValue(key, out var child) ? child : null;

    private void CheckFormat(YamlNode stated, int newest)
    {
        var number = (int)Bind(stated, typeof(int));
        if (number < 1 || number > newest)
        {
            throw Invalid(
                stated,
                $"This release reads format {newest}, not {number}. "
                + "Update the MigrationTasks package, or correct the number.");
        }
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
            _ => BindScalar(Scalar(node), type),
        };
    }

    private RecipeElement BindElement(YamlMappingNode mapping, Type type)
    {
        var isRule = type == typeof(Rule);
        var element = (RecipeElement)Activator.CreateInstance(isRule ? KindOf(mapping) : type);
        element.Location = At(mapping);
        foreach (var entry in mapping.Children.Where(entry => !(isRule && entry.Key.ToString() == RecipeKeys.Kind)))
        {
            SetKey(element, entry.Key, entry.Value);
        }

        foreach (var key in RecipeKeys.Of(element.GetType()))
        {
            if (RecipeKeys.IsRequired(key.Value) && Child(mapping, key.Key) is null)
            {
                throw Invalid(mapping, $"The key '{key.Key}' is missing. Add it.");
            }
        }

        element.Validate();
        return element;
    }

    private void SetKey(RecipeElement element, YamlNode key, YamlNode node)
    {
        var keys = RecipeKeys.Of(element.GetType());
        if (!keys.TryGetValue(key.ToString(), out var property))
        {
            throw Invalid(key, $"Unknown key '{key}'. The keys here are: {string.Join(", ", keys.Keys)}.");
        }

        var value = Bind(node, property.PropertyType);
        if (value is ICollection { Count: 0 } && RecipeKeys.IsRequired(property))
        {
            throw Invalid(node, $"'{key}' is empty. Add an item.");
        }

        property.SetValue(element, value);
    }

    private Type KindOf(YamlMappingNode rule)
    {
        var kind = Child(rule, RecipeKeys.Kind);
        if (kind is not null && RecipeKeys.RuleKinds.TryGetValue(kind.ToString(), out var type))
        {
            return type;
        }

        var cause = kind is null ? "The rule has no 'kind'" : $"Unknown kind '{kind}'";
        throw Invalid(kind ?? rule, $"{cause}. The kinds are: {string.Join(", ", RecipeKeys.RuleKinds.Keys)}.");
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
            return bool.TryParse(text, out var flag) ? flag : throw Expected("true or false");
        }

        if (type == typeof(int))
        {
            var isNumber = int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number);
            return isNumber ? number : throw Expected("a whole number");
        }

        if (type.IsEnum)
        {
            var choices = RecipeKeys.ChoicesOf(type);
            return choices.TryGetValue(text, out var choice)
                ? choice
                : throw Expected($"one of {string.Join(", ", choices.Keys)}");
        }

        return Construct(node, type, text);

        MigrationException Expected(string wanted) => Invalid(node, $"Expected {wanted}, not '{text}'.");
    }

    /// <summary>Any other class is made by its constructor from the text, and the location if it takes one.</summary>
    private object Construct(YamlNode node, Type type, string text)
    {
        try
        {
            var withLocation = type.GetConstructor([typeof(string), typeof(FileLocation)]);
            var value = withLocation?.Invoke([text, At(node)]) ?? Activator.CreateInstance(type, text);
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

    private YamlScalarNode Scalar(YamlNode node) => node as YamlScalarNode ?? throw Invalid(
        node, "Expected a single value here, not a list or a mapping. Put it in quotes if it starts with [ or {.");

    private YamlMappingNode Mapping(YamlNode node) =>
        node as YamlMappingNode ?? throw Invalid(node, "Expected keys and values here.");

    private FileLocation At(YamlNode node) => RecipeYaml.At(path, node.Start);

    private MigrationException Invalid(YamlNode node, string message) => new(RecipeCodes.Invalid.At(At(node), message));
}
