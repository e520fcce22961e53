using MigrationTasks.Rules.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace MigrationTasks.Rules.Recipes;

/// <summary>Parses YAML within the stated limits.</summary>
internal static class RecipeYaml
{
    public const int MaxLength = 4 * 1024 * 1024;
    public const int MaxDepth = 32;

    public static YamlNode Parse(string path, string yaml)
    {
        if (yaml.Length > MaxLength)
        {
            throw TooLarge(path);
        }

        var documents = Load(path, yaml).Documents;
        if (documents is [var only])
        {
            return only.RootNode;
        }

        var place = documents is [_, var second, ..] ? At(path, second.RootNode.Start) : new(path, 1, 1);
        throw new MigrationException(
            RecipeCodes.Invalid.At(place, "The file must hold exactly one YAML document, with a 'format' key."));
    }

    public static MigrationException TooLarge(string path) => new(RecipeCodes.OverLimit.At(
        path, $"The file is over the limit of {MaxLength / 1024 / 1024} MB. Split it into included files."));

    public static FileLocation At(string path, Mark mark) => new(path, (int)mark.Line, (int)mark.Column);

    private static YamlStream Load(string path, string yaml)
    {
        try
        {
            var stream = new YamlStream();
            stream.Load(new LimitedParser(path, new Parser(new StringReader(yaml))));
            return stream;
        }
        catch (YamlException error)
        {
            throw new MigrationException(RecipeCodes.Invalid.At(
                PlaceOf(error, path, yaml),
                $"This is not valid YAML: {error.Message.TrimEnd('.')}. "
                + "Indent with spaces, and put quotes around text that starts with *, [ or {, or holds ': '."));
        }
    }

    private static FileLocation PlaceOf(YamlException error, string path, string yaml)
    {
        // The parser gives a tab the place of the mapping around it.
        var tabbed = Array.FindIndex(yaml.Split('\n'), line => line.TrimStart(' ') is ['\t', ..]);
        return tabbed >= 0 && error.Message.Contains(" tab") ? new(path, tabbed + 1, 1) : At(path, error.Start);
    }
}
