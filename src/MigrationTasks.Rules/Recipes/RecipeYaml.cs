using MigrationTasks.Rules.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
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

        try
        {
            var stream = new YamlStream();
            stream.Load(new LimitedParser(path, new Parser(new StringReader(yaml))));
            return stream.Documents is [var only]
                ? only.RootNode
                : throw new MigrationException(RecipeCodes.Invalid.At(
                    stream.Documents is [_, var second, ..] ? At(path, second.RootNode.Start) : new(path, 1, 1), "The file must hold exactly one YAML document, with a 'format' key."));
        }
        catch (YamlException error)
        {
            // The parser gives a tab the place of the mapping around it.
            var tabbed = error.Message.Contains(" tab") ? yaml.Split('\n').ToList().FindIndex(line => line.TrimStart(' ').StartsWith("\t", StringComparison.Ordinal)) : -1;
            throw new MigrationException(RecipeCodes.Invalid.At(
                tabbed < 0 ? At(path, error.Start) : new(path, tabbed + 1, 1),
                $"This is not valid YAML: {error.Message.TrimEnd('.')}. Indent with spaces, and put quotes around text that starts with *, [ or {{, or holds ': '."));
        }
    }

    public static MigrationException TooLarge(string path) =>
        new(RecipeCodes.OverLimit.At(path, $"The file is over the limit of {MaxLength / 1024 / 1024} MB. Split it into included files."));

    public static FileLocation At(string path, Mark mark) => new(path, (int)mark.Line, (int)mark.Column);

    /// <summary>Refuses what would exhaust the stack or memory: deep nesting, and aliases of lists and mappings, which can nest without end.</summary>
    private sealed class LimitedParser(string path, IParser inner) : IParser
    {
        private readonly HashSet<AnchorName> anchors = [];
        private Mark lastValue = Mark.Empty;
        private int depth;

        public ParsingEvent? Current => inner.Current;

        public bool MoveNext()
        {
            var end = Current?.End ?? Mark.Empty;
            try
            {
                if (!inner.MoveNext())
                {
                    return false;
                }
            }
            catch (InvalidOperationException error)
            {
                // The parser reports some unclosed brackets this way.
                throw new YamlException(end, end, "A bracket or quote is not closed.", error);
            }
            catch (SemanticErrorException error) when (error.Message.Contains("flow"))
            {
                // It notices a missing bracket only at the next key, or at the file's end.
                throw new YamlException(lastValue, lastValue, error.Message, error);
            }

            if (Current is NodeEvent { Anchor.IsEmpty: false } anchored and not Scalar)
            {
                throw new YamlException(anchored.Start, anchored.End, "Only a single value may have an anchor.");
            }

            if (Current is Scalar value)
            {
                lastValue = value.Start;
                anchors.Add(value.Anchor);
            }

            // A pattern without its quotes. The parser would say so without a place, or not at all.
            if (Current is AnchorAlias alias && !anchors.Contains(alias.Value))
            {
                throw new YamlException(alias.Start, alias.End, $"*{alias.Value} refers to no anchor.");
            }

            depth += Current!.NestingIncrease;
            return depth <= MaxDepth
                ? true
                : throw new MigrationException(RecipeCodes.OverLimit.At(At(path, Current.Start), $"The file nests deeper than {MaxDepth} levels. Flatten it."));
        }
    }
}
