using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Rules recurse over syntax, so code that nests without end would overflow the stack.</summary>
internal static class NestingLimit
{
    private const int MaxDepth = 2000;

    /// <exception cref="MigrationException">The file nests too deep.</exception>
    public static void Check(SyntaxNode root)
    {
        var pending = new Stack<(SyntaxNode Node, int Depth)>([(root, 0)]);
        while (pending.Count > 0)
        {
            var (node, depth) = pending.Pop();
            if (depth > MaxDepth)
            {
                throw new MigrationException(TooDeep(node));
            }

            // Code cannot nest deeper than it is long.
            foreach (var child in node.ChildNodes().Where(child => depth + child.Span.Length > MaxDepth))
            {
                pending.Push((child, depth + 1));
            }
        }
    }

    private static Finding TooDeep(SyntaxNode node) => SourceCodes.TooDeep.At(
        FileLocation.From(node.GetLocation().GetLineSpan()),
        $"This code nests deeper than the limit of {MaxDepth} levels. "
        + "Split the expression, or leave the file out with MigrationExclude.");
}
