using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>A place where a name is used or declared, with what knows its meaning there.</summary>
internal sealed record Mention(SyntaxNode Node, SemanticModel Model)
{
    /// <summary>What the node declares or names, or the constructor or indexer that it calls.</summary>
    public ISymbol? Symbol() => Node switch
    {
        SimpleNameSyntax or ElementAccessExpressionSyntax => Model.GetSymbolInfo(Node).Symbol,
        BaseObjectCreationExpressionSyntax or ConstructorInitializerSyntax or PrimaryConstructorBaseTypeSyntax =>
            Model.GetSymbolInfo(Node).Symbol,
        ExpressionSyntax => null,
        _ => Model.GetDeclaredSymbol(Node),
    };
}

/// <summary>
/// Finds names and declarations in the solution's old source, so that only the code around them need be bound.
/// A run has one. Each project has a view of it, because each has its own symbols.
/// </summary>
internal sealed class SolutionIndex
{
    private static readonly ConditionalWeakTable<SyntaxTree, ILookup<string, SyntaxNode>> Identifiers = new();

    private readonly ConcurrentDictionary<(Compilation, SyntaxTree), SemanticModel> models;
    private readonly ConcurrentDictionary<(Compilation, string), bool> usage;

    public SolutionIndex(IEnumerable<Compilation> projects)
    {
        Projects = [.. projects.Distinct()];
        models = new();
        usage = new();
    }

    private SolutionIndex(SolutionIndex whole, IEnumerable<Compilation> projects)
    {
        Projects = [.. projects];
        models = whole.models;
        usage = whole.usage;
    }

    public IReadOnlyList<Compilation> Projects { get; }

    /// <summary>The nodes of a file that use or declare the name.</summary>
    public static IEnumerable<SyntaxNode> Mentions(string name, SyntaxTree tree) =>
        tree.ToString().Contains(name) ? Identifiers.GetValue(tree, ReadIdentifiers)[name] : [];

    /// <summary>The view that binds a file as this project does, where several compile it.</summary>
    public SolutionIndex SeenFrom(Compilation project) =>
        new(this, Projects.Where(other => other != project).Prepend(project));

    /// <summary>The view of only the projects that reference the type's assembly.</summary>
    public SolutionIndex Seeing(INamedTypeSymbol type) =>
        new(this, Projects.Where(project => project.References(type.ContainingAssembly.Name)));

    /// <summary>Those of every project; a file that several compile comes once for each.</summary>
    public IEnumerable<Mention> Mentions(string name) => Projects.SelectMany(project => Mentions(name, project));

    public IEnumerable<Mention> Mentions(string name, Compilation project) =>
        from tree in project.SyntaxTrees
        from node in Mentions(name, tree)
        select new Mention(node, Model(project, tree));

    /// <summary>Those in one file, as each project that compiles it sees them.</summary>
    public IEnumerable<Mention> MentionsInFile(string name, string path) =>
        from project in Projects
        from tree in project.SyntaxTrees
        where tree.FilePath == path
        from node in Mentions(name, tree)
        select new Mention(node, Model(project, tree));

    /// <summary>Whether any project names a type or member.</summary>
    public bool Uses(SymbolName name) =>
        Projects.Any(project => usage.GetOrAdd((project, name.ToString()), _ => Uses(name, project)));

    /// <summary>Null for a file of no project in this view.</summary>
    public SemanticModel? ModelOf(SyntaxTree tree)
    {
        var owner = Projects.FirstOrDefault(project => project.ContainsSyntaxTree(tree));
        return owner is null ? null : Model(owner, tree);
    }

    /// <summary>The statements of a method; null if they are unknown, or if a call can reach an override.</summary>
    public IBlockOperation? Body(IMethodSymbol method)
    {
        if (method.CanBeOverridden())
        {
            return null;
        }

        return OperationAt(method.Declaration()) switch
        {
            IMethodBodyBaseOperation body => body.BlockBody ?? body.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            var other => other as IBlockOperation,
        };
    }

    /// <summary>What a field or property starts with; null if its declaration gives it nothing.</summary>
    public IOperation? Initializer(ISymbol member)
    {
        var clause = member.Declaration()?.ChildNodes().OfType<EqualsValueClauseSyntax>().FirstOrDefault();
        return (OperationAt(clause) as ISymbolInitializerOperation)?.Value;
    }

    private static ILookup<string, SyntaxNode> ReadIdentifiers(SyntaxTree tree) => tree.GetRoot()
        .DescendantTokens()
        .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
        .ToLookup(token => token.ValueText, token => token.Parent!);

    private IOperation? OperationAt(SyntaxNode? node) =>
        node is null ? null : ModelOf(node.SyntaxTree)?.GetOperation(node);

    private bool Uses(SymbolName name, Compilation project)
    {
        var symbols = new SymbolSet([name], project);
        return !symbols.IsEmpty
            && Mentions(name.Name, project).Any(use => symbols.Contains(use.Model.GetSymbolInfo(use.Node).Symbol));
    }

    private SemanticModel Model(Compilation project, SyntaxTree tree) =>
        models.GetOrAdd((project, tree), _ => project.GetSemanticModel(tree));
}
