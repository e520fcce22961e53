using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>
/// Edits that stand or fall together, in one file or several. Edits of different changes nest: those inside source
/// that an edit keeps are made, those inside source that it drops are dropped, and equal ones are made once. Of two
/// wrappers around the same span, the earlier rule's goes inside.
/// </summary>
internal sealed class Change(IChangeAuthor rule, SyntaxNode site, string reason, CodeStyle style, TypeNames typeNames)
{
    private readonly List<Edit> edits = [];
    private readonly List<(string Path, string Namespace)> usings = [];

    public IChangeAuthor Rule { get; } = rule;

    public CodeStyle Style { get; } = style;

    public SyntaxNode Site { get; } = site;

    public string Reason { get; } = reason;

    public IReadOnlyList<Edit> Edits => edits;

    public IReadOnlyList<(string Path, string Namespace)> Usings => usings;

    public IEnumerable<string> Paths =>
        edits.Select(edit => edit.Path).Concat(usings.Select(import => import.Path)).Distinct();

    public bool IsHarmlessOnOld { get; private set; }

    public bool IsConfirmed { get; private set; }

    public bool IsExclusive { get; private set; }

    public bool IsRename { get; private set; }

    /// <summary>Says that the result means the same on the old library, which lets the prepare stage make it.</summary>
    public Change HarmlessOnOld(bool harmless = true)
    {
        IsHarmlessOnOld = harmless;
        return this;
    }

    /// <summary>
    /// Says that the new assemblies confirm the new text, so it stays where the old text would not compile either.
    /// </summary>
    public Change Confirmed()
    {
        IsConfirmed = true;
        return this;
    }

    /// <summary>Says that other changes of the same site would undo this one, so that they give way.</summary>
    public Change Exclusive()
    {
        IsExclusive = true;
        return this;
    }

    /// <summary>Says that it only writes a new name, which does not answer a finding about a whole call.</summary>
    public Change AsRename()
    {
        IsRename = true;
        return this;
    }

    /// <summary>Imports a namespace, unless the file then has it or does not need it.</summary>
    public Change Using(string name, SyntaxTree? tree = null)
    {
        usings.Add(((tree ?? Site.SyntaxTree).FilePath, name));
        return this;
    }

    public Change Replace(SyntaxNode node, Snippet code) => Replace(node.Span, code, node.SyntaxTree);

    public Change Replace(SyntaxToken token, Snippet code) => Replace(token.Span, code, token.SyntaxTree);

    /// <summary>Replaces an expression, in parentheses if the code around it needs them.</summary>
    public Change ReplaceExpression(ExpressionSyntax expression, Snippet code)
    {
        var needsParentheses = Precedence.NeedsParentheses(expression, code.Outline(expression.SyntaxTree.GetText()));
        return Replace(expression, needsParentheses ? $"({code})" : code);
    }

    public Change Insert(int position, Snippet code, SyntaxTree? tree = null) =>
        Replace(new TextSpan(position, 0), code, tree);

    public Change Remove(TextSpan span, SyntaxTree? tree = null) => Replace(span, "", tree);

    public Change Replace(TextSpan span, Snippet code, SyntaxTree? tree = null)
    {
        tree ??= Site.SyntaxTree;
        var pieces = code.Pieces.Select(piece => WithTypeWritten(piece, tree, span.Start));
        edits.Add(new(tree.FilePath, span, [.. pieces]));
        return this;
    }

    /// <summary>Writes a name again as it is, which tells the rules that report what is left that it is done.</summary>
    public Change Claim(SyntaxToken name) => Replace(name, name.Text);

    private Piece WithTypeWritten(Piece piece, SyntaxTree tree, int position) => piece is TypePiece(var type)
        ? new TextPiece(typeNames.For(tree).Write(type, position, name => Using(name, tree)))
        : piece;
}
