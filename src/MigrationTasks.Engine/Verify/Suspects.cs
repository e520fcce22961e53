using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <summary>Ranks the changes that may have caused an error.</summary>
internal sealed class Suspects(Draft draft, CompilationSet unedited)
{
    private readonly ILookup<string, (Edit Edit, Change Change)> edits = draft.Made.ToLookup(made => made.Edit.Path);

    /// <summary>Its author, then the edits of its statement, of the declarations it uses, of its member, and the file's new imports.</summary>
    public IEnumerable<Change> Of(CompileError error)
    {
        var old = unedited[error.Project.Old];
        if (old.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == error.Path) is not { } tree || error.Span.End > tree.Length)
        {
            return [];
        }

        var statement = Statement(tree.GetRoot().FindToken(error.Span.Start).Parent!);
        return new[] { error.Author }.OfType<Change>()
            .Concat(In(tree, error.Span))
            .Concat(In(tree, statement.Span))
            .Concat(Declarations(statement, old.GetSemanticModel(tree)).SelectMany(declaration => In(declaration.SyntaxTree, declaration.Span)))
            .Concat(statement.Ancestors().Where(node => node is MemberDeclarationSyntax and not (BaseTypeDeclarationSyntax or BaseNamespaceDeclarationSyntax)).SelectMany(member => In(tree, member.Span)))
            .Concat(draft.Changes.Where(change => change.Usings.Any(import => import.Path == error.Path)))
            .Distinct();
    }

    public static SyntaxNode Statement(SyntaxNode node) =>
        node.FirstAncestorOrSelf<SyntaxNode>(outer => outer is StatementSyntax or MemberDeclarationSyntax or UsingDirectiveSyntax) ?? node;

    private static IEnumerable<SyntaxNode> Declarations(SyntaxNode statement, SemanticModel model) => statement.DescendantNodes().OfType<SimpleNameSyntax>()
        .Select(name => model.GetSymbolInfo(name).Symbol).Where(symbol => symbol is not (null or INamespaceOrTypeSymbol))
        .SelectMany(symbol => symbol!.DeclaringSyntaxReferences).Select(reference => Statement(reference.GetSyntax()));

    private IEnumerable<Change> In(SyntaxTree tree, TextSpan span) =>
        edits[tree.FilePath].Where(made => made.Edit.Span.IntersectsWith(span)).OrderBy(made => made.Edit.Span.Length).Select(made => made.Change);
}
