using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Syntax;

/// <summary>How one file is written, so that new code fits in.</summary>
internal sealed class CodeStyle(SemanticModel model, LanguageVersion language)
{
    /// <summary>Whether every project that compiles the file has this version of C#.</summary>
    public bool Allows(LanguageVersion version) => language >= version;

    /// <summary>Whether <c>string?</c> may be written here.</summary>
    public bool AnnotatesNullability(SyntaxNode node) =>
        Allows(LanguageVersion.CSharp8) && model.GetNullableContext(node.SpanStart).AnnotationsEnabled();

    /// <summary>One level of indentation.</summary>
    public string IndentUnit => field ??= Blocks()
        .Select(block => (Outer: block.OpenBraceToken.Indentation(), Inner: block.Statements[0].Indentation()))
        .Where(pair => pair.Inner.Length > pair.Outer.Length && pair.Inner.StartsWith(pair.Outer, StringComparison.Ordinal))
        .Select(pair => pair.Inner.Substring(pair.Outer.Length))
        .FirstOrDefault() ?? "    ";

    /// <summary>Whether an opening brace gets a line of its own.</summary>
    public bool BracesOnOwnLine => Blocks().FirstOrDefault(block => block.Statements[0].GetFirstToken().StartsLine())?.OpenBraceToken.StartsLine() ?? true;

    private IEnumerable<BlockSyntax> Blocks() =>
        model.SyntaxTree.GetRoot().DescendantNodes().OfType<BlockSyntax>().Where(block => block.Statements.Count > 0);
}
