using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify.Uses;

/// <summary>Finds what stands in the place of old code once a file is edited. It binds only when asked.</summary>
internal sealed class EditedFile(FileUses file, Draft draft)
{
    private readonly EditedText text = draft.Files.GetValueOrDefault(file.Tree.FilePath) ?? new(file.Tree.GetText());
    private readonly Lazy<SemanticModel?> model = new(() => Bind(file, draft));

    /// <summary>Whether the source is still there as it was.</summary>
    public bool Keeps(TextSpan source) => text.Keeps(source.Start);

    /// <summary>Whether the source is still there, or has only been given a new name.</summary>
    public bool KeepsOrRenames(TextSpan source) =>
        Keeps(source) || text.AuthorsAt(source.Start).FirstOrDefault() is { IsRename: true };

    /// <summary>Whether a rule other than a rename has written something inside the span.</summary>
    public bool IsRewrittenWithin(TextSpan source) => text.AuthorsWithin(source).Any(change => !change.IsRename);

    /// <summary>The call, member access or <c>new</c> that an old name is now in; null if it does not bind.</summary>
    public IOperation? UseNamedAt(TextSpan name)
    {
        if (model.Value is not { } bound)
        {
            return null;
        }

        var token = bound.SyntaxTree.GetRoot().FindToken(text.ToNew(name.Start));
        return token.Parent!.AncestorsAndSelf()
            .TakeWhile(node => node is not StatementSyntax)
            .Where(node => node is ExpressionSyntax && ApiUseReader.NameIn(node) == token)
            .Select(node => bound.GetOperation(node))
            .FirstOrDefault(operation => operation.Member() is not null);
    }

    /// <summary>
    /// The expression in the place of an old one, with all that was wrapped around that. Null if it has become a part
    /// of other code, or no expression.
    /// </summary>
    public IOperation? InPlaceOf(ExpressionSyntax old, TextSpan name)
    {
        if (text.ToNew(old.Span, around: name.Start) is not { IsEmpty: false } span || model.Value is not { } bound)
        {
            return null;
        }

        var node = bound.SyntaxTree.GetRoot().FindNode(span, getInnermostNodeForTie: true);
        if (node.Span != span)
        {
            return null;
        }

        while (node is ParenthesizedExpressionSyntax parenthesized)
        {
            node = parenthesized.Expression;
        }

        return node is ExpressionSyntax ? bound.GetOperation(node) : null;
    }

    private static SemanticModel? Bind(FileUses file, Draft draft)
    {
        var compilation = draft.Compilations[file.Rules.Project.New];
        var tree = compilation.SyntaxTrees.FirstOrDefault(other => other.FilePath == file.Tree.FilePath);
        var isUnrelated = !draft.Files.ContainsKey(file.Tree.FilePath)
            && tree?.GetText().ContentEquals(file.Tree.GetText()) != true;

        // A generator may write something else now, in which no old position means anything.
        return tree is null || isUnrelated ? null : compilation.GetSemanticModel(tree);
    }
}
