using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <summary>A change that may have caused an error.</summary>
internal sealed record Suspect(Change Change, CompileError Error)
{
    /// <summary>Whether the error is in the text that the change wrote.</summary>
    public bool IsAuthor => Error.Author == Change;

    /// <summary>The old statement that the change is about.</summary>
    public SyntaxNode Statement => Suspects.StatementOf(Change.Site);

    public bool StatementHas(CompileError error) =>
        error.Path == Change.Site.SyntaxTree.FilePath && Statement.Span.IntersectsWith(error.Span);
}

/// <summary>Ranks the changes that may have caused an error.</summary>
internal sealed class Suspects(Draft draft, CompilationSet unedited)
{
    private readonly ILookup<string, AuthoredEdit> edits = draft.Made.ToLookup(made => made.Edit.Path);

    public static SyntaxNode StatementOf(SyntaxNode node) => node.FirstAncestorOrSelf<SyntaxNode>(IsStatement) ?? node;

    /// <summary>The likeliest first. They are found as they are asked for, since the later ones need binding.</summary>
    public IEnumerable<Suspect> Of(CompileError error)
    {
        var old = unedited[error.Project.Old];
        var tree = old.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == error.Path);
        if (tree is null || error.Span.End > tree.Length)
        {
            return [];
        }

        var statement = StatementOf(tree.GetRoot().FindToken(error.Span.Start).Parent!);
        IEnumerable<Change> author = error.Author is null ? [] : [error.Author];
        var atError = ChangesIn(error.Path, error.Span);
        var inStatement = ChangesIn(statement);
        var inDeclarations = DeclarationsUsedBy(statement, old.GetSemanticModel(tree)).SelectMany(ChangesIn);
        var inMember = statement.Ancestors().Where(IsMember).SelectMany(ChangesIn);
        var importing = draft.Changes.Where(change => change.Usings.Any(import => import.Path == error.Path));
        IEnumerable<Change>[] ranked = [author, atError, inStatement, inDeclarations, inMember, importing];
        return ranked.SelectMany(changes => changes).Distinct().Select(change => new Suspect(change, error));
    }

    private static bool IsStatement(SyntaxNode node) =>
        node is StatementSyntax or MemberDeclarationSyntax or UsingDirectiveSyntax;

    private static bool IsMember(SyntaxNode node) =>
        node is MemberDeclarationSyntax and not (BaseTypeDeclarationSyntax or BaseNamespaceDeclarationSyntax);

    private static IEnumerable<SyntaxNode> DeclarationsUsedBy(SyntaxNode statement, SemanticModel model) =>
        from name in statement.DescendantNodes().OfType<SimpleNameSyntax>()
        let symbol = model.GetSymbolInfo(name).Symbol
        where symbol is not (null or INamespaceOrTypeSymbol)
        from declaration in symbol.DeclaringSyntaxReferences
        select StatementOf(declaration.GetSyntax());

    private IEnumerable<Change> ChangesIn(SyntaxNode node) => ChangesIn(node.SyntaxTree.FilePath, node.Span);

    /// <summary>The smallest edit first.</summary>
    private IEnumerable<Change> ChangesIn(string path, TextSpan span) => edits[path]
        .Where(made => made.Edit.Span.IntersectsWith(span))
        .OrderBy(made => made.Edit.Span.Length)
        .Select(made => made.Change);
}
