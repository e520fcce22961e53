using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Syntax;

/// <summary>How one file is written, so that new code fits in.</summary>
internal sealed class CodeStyle(SemanticModel model, LanguageVersion language)
{
    /// <summary>One level of indentation.</summary>
    public string IndentUnit => field ??= Blocks().Select(IndentOf).FirstOrDefault(indent => indent != "") ?? "    ";

    /// <summary>Whether an opening brace gets a line of its own.</summary>
    public bool BracesOnOwnLine =>
        Blocks().FirstOrDefault(block => block.Statements[0].HasOwnLine())?.OpenBraceToken.StartsLine() ?? true;

    /// <summary>Whether every project that compiles the file has this version of C#.</summary>
    public bool Allows(LanguageVersion version) => language >= version;

    /// <summary>Whether <c>string?</c> may be written here.</summary>
    public bool AnnotatesNullability(SyntaxNode node) =>
        Allows(LanguageVersion.CSharp8) && model.GetNullableContext(node.SpanStart).AnnotationsEnabled();

    private static string IndentOf(BlockSyntax block)
    {
        var outer = block.OpenBraceToken.Indentation();
        var inner = block.Statements[0].Indentation();
        return inner.StartsWith(outer, StringComparison.Ordinal) ? inner.Substring(outer.Length) : "";
    }

    private IEnumerable<BlockSyntax> Blocks() =>
        model.SyntaxTree.GetRoot().DescendantNodes().OfType<BlockSyntax>().Where(block => block.Statements.Count > 0);
}
