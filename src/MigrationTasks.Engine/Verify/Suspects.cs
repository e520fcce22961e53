using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <summary>
/// Finds the changes that the code at an error depends on: those in its statement, and in the declarations that give
/// that statement its types.
/// </summary>
internal sealed class Suspects(Draft draft, CompilationSet unedited)
{
    private readonly ILookup<string, AuthoredEdit> edits = draft.Made.ToLookup(made => made.Edit.Path);
    private readonly Dictionary<(Compilation, SyntaxTree), SemanticModel> models = [];

    /// <summary>The nearest first.</summary>
    public List<Change> Of(CompileError error)
    {
        List<Change> author = error.Author is null ? [] : [error.Author];
        var old = unedited[error.Project.Old];
        var tree = old.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == error.Path);
        if (tree is null || error.Span.End > tree.Length)
        {
            return author;
        }

        var model = models.GetOrAdd((old, tree), _ => old.GetSemanticModel(tree));
        var node = tree.GetRoot().FindToken(error.Span.Start).Parent!;
        var statement = new Region(StatementOf(node), error.Span);
        var signatures = node.Ancestors().OfType<MemberDeclarationSyntax>().Select(member => new Region(member));
        var regions = WithDeclarations(statement, model).Concat(signatures);
        return [.. author.Concat(regions.SelectMany(ChangesIn)).Distinct()];
    }

    private static SyntaxNode StatementOf(SyntaxNode node) => node.FirstAncestorOrSelf<SyntaxNode>(IsStatement) ?? node;

    private static bool IsStatement(SyntaxNode node) =>
        node is StatementSyntax or MemberDeclarationSyntax or UsingDirectiveSyntax;

    /// <summary>A variable may take its type from further declarations; a member states its own.</summary>
    private static List<Region> WithDeclarations(Region statement, SemanticModel model)
    {
        List<Region> regions = [statement];
        HashSet<SyntaxNode> seen = [statement.Node];
        var pending = new Queue<Region>(regions);
        while (pending.TryDequeue(out var region))
        {
            foreach (var declaration in DeclarationsUsedBy(region, model).Where(seen.Add))
            {
                regions.Add(new(declaration));
                if (declaration is StatementSyntax && declaration.SyntaxTree == model.SyntaxTree)
                {
                    pending.Enqueue(new(declaration));
                }
            }
        }

        return regions;
    }

    private static IEnumerable<SyntaxNode> DeclarationsUsedBy(Region region, SemanticModel model) =>
        from name in region.Nodes.OfType<SimpleNameSyntax>()
        let symbol = model.GetSymbolInfo(name).Symbol
        where symbol is not (null or INamespaceSymbol)
        from declaration in symbol.DeclaringSyntaxReferences
        select StatementOf(declaration.GetSyntax());

    /// <summary>The smallest edit first.</summary>
    private IEnumerable<Change> ChangesIn(Region region)
    {
        var gaps = region.Gaps.ToList();
        return edits[region.Node.SyntaxTree.FilePath]
            .Where(made => made.Edit.Span.IntersectsWith(region.Node.Span))
            .Where(made => !gaps.Exists(gap => gap.Contains(made.Edit.Span)))
            .OrderBy(made => made.Edit.Span.Length)
            .Select(made => made.Change);
    }

    /// <summary>A statement or a declaration, without the bodies and initializer entries that it only holds.</summary>
    /// <param name="Node">The whole of it.</param>
    /// <param name="Focus">What lies here belongs to it in any case.</param>
    private sealed record Region(SyntaxNode Node, TextSpan Focus = default)
    {
        public IEnumerable<SyntaxNode> Nodes => Reached.Where(part => !IsApart(part));

        public IEnumerable<TextSpan> Gaps => Reached.Where(IsApart).Select(part => part.FullSpan);

        private IEnumerable<SyntaxNode> Reached => Node.DescendantNodes(part => !IsApart(part));

        private bool IsApart(SyntaxNode part)
        {
            var standsAlone = IsStatement(part)
                || part is ArrowExpressionClauseSyntax
                || part.Parent is InitializerExpressionSyntax or CollectionExpressionSyntax;
            return standsAlone && part != Node && !part.Span.OverlapsWith(Focus);
        }
    }
}
