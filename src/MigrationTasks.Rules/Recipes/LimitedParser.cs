using MigrationTasks.Rules.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace MigrationTasks.Rules.Recipes;

/// <summary>
/// Refuses what would exhaust the stack or memory: deep nesting, and aliases of lists and mappings, which can nest
/// without end.
/// </summary>
internal sealed class LimitedParser(string path, IParser inner) : IParser
{
    private readonly HashSet<AnchorName> anchors = [];
    private Mark lastValue = Mark.Empty;
    private int depth;

    public ParsingEvent? Current => inner.Current;

    public bool MoveNext()
    {
        if (!MoveInner())
        {
            return false;
        }

        CheckAnchors();
        depth += Current!.NestingIncrease;
        if (depth > RecipeYaml.MaxDepth)
        {
            throw new MigrationException(RecipeCodes.OverLimit.At(
                RecipeYaml.At(path, Current.Start),
                $"The file nests deeper than {RecipeYaml.MaxDepth} levels. Flatten it."));
        }

        return true;
    }

    private bool MoveInner()
    {
        var end = Current?.End ?? Mark.Empty;
        try
        {
            return inner.MoveNext();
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
    }

    private void CheckAnchors()
    {
        switch (Current)
        {
            case Scalar value:
                lastValue = value.Start;
                anchors.Add(value.Anchor);
                break;
            case NodeEvent { Anchor.IsEmpty: false } anchored:
                throw new YamlException(anchored.Start, anchored.End, "Only a single value may have an anchor.");
            case AnchorAlias alias when !anchors.Contains(alias.Value):
                // A pattern without its quotes. The parser would say so without a place, or not at all.
                throw new YamlException(alias.Start, alias.End, $"*{alias.Value} refers to no anchor.");
        }
    }
}
