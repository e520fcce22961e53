using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>
/// Edits that stand or fall together, in one file or several. Edits of different changes nest: those inside source that an
/// edit keeps are made, those inside source that it drops are dropped, and equal ones are made once. Of two wrappers around
/// the same span, the earlier rule's goes inside.
/// </summary>
internal sealed class Change(SourceFile file, SyntaxNode site, string reason)
{
    private readonly List<Edit> edits = [];
    private readonly List<(string Path, string Namespace)> usings = [];

    public Rule Rule { get; } = file.Scope.Rule;

    public CodeStyle Style { get; } = file.Style;

    public SyntaxNode Site { get; } = site;

    public string Reason { get; } = reason;

    public IReadOnlyList<Edit> Edits => edits;

    public IReadOnlyList<(string Path, string Namespace)> Usings => usings;

    public IEnumerable<string> Paths => edits.Select(edit => edit.Path).Concat(usings.Select(import => import.Path)).Distinct();

    public bool IsHarmlessOnOld { get; private set; }

    public bool IsConfirmed { get; private set; }

    /// <summary>Says that the result means the same on the old library, which lets the prepare stage make it.</summary>
    public Change HarmlessOnOld(bool harmless = true)
    {
        IsHarmlessOnOld = harmless;
        return this;
    }

    /// <summary>Says that the new assemblies confirm the new text, so it stays where the old text would not compile either.</summary>
    public Change Confirmed()
    {
        IsConfirmed = true;
        return this;
    }

    /// <summary>Imports a namespace, unless the file then has it or does not need it. Unused imports are removed for you.</summary>
    public Change Using(string name, SyntaxTree? tree = null)
    {
        usings.Add(((tree ?? Site.SyntaxTree).FilePath, name));
        return this;
    }

    public Change Replace(SyntaxNode node, Snippet code) => Replace(node.Span, code, node.SyntaxTree);

    public Change Replace(SyntaxToken token, Snippet code) => Replace(token.Span, code, token.SyntaxTree);

    /// <summary>Replaces an expression, in parentheses if the code around it needs them.</summary>
    public Change ReplaceExpression(ExpressionSyntax expression, Snippet code) =>
        Replace(expression, Precedence.NeedsParentheses(expression, code) ? $"({code})" : code);

    public Change Insert(int position, Snippet code, SyntaxTree? tree = null) => Replace(new TextSpan(position, 0), code, tree);

    public Change Remove(TextSpan span, SyntaxTree? tree = null) => Replace(span, "", tree);

    public Change Replace(TextSpan span, Snippet code, SyntaxTree? tree = null)
    {
        tree ??= Site.SyntaxTree;
        var pieces = code.Pieces.Select(piece => piece is TypePiece type ? new TextPiece(Write(type.Type, tree, span.Start)) : piece);
        edits.Add(new(tree.FilePath, span, [.. pieces]));
        return this;
    }

    private string Write(ITypeSymbol type, SyntaxTree tree, int position) => file.TypeNames.For(tree).Write(type, position, name => Using(name, tree));
}
