using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>What one recipe made of one file, as one project compiles it.</summary>
/// <param name="Rules">The recipe and the project.</param>
/// <param name="Results">The changes and findings.</param>
/// <param name="VanishedUsings">The directives that name what the new library lacks.</param>
/// <param name="Uses">What the file uses of the old library, if the project leaves that.</param>
internal sealed record FileProposal(
    ProjectRules Rules, FileResults Results, IReadOnlyList<FileUsing> VanishedUsings, FileUses Uses);

/// <summary>One recipe bound to one project.</summary>
internal sealed class ProjectRules(BoundProject project, Recipe recipe, RuleHost host, RuleContext context)
{
    private readonly LibraryReach reach = new(recipe, context.Old);
    private readonly RuleRunner runner = host.Bind(context);
    private readonly ApiUseReader useReader = new(context.Api);

    public BoundProject Project { get; } = project;

    public Recipe Recipe { get; } = recipe;

    public RuleContext Context { get; } = context;

    /// <summary>Those that are not excluded.</summary>
    public IReadOnlyList<Rule> Rules { get; } = host.Rules;

    /// <summary>The rules that could not start.</summary>
    public IReadOnlyList<Finding> Failures => runner.Failures;

    /// <summary>The files that can touch the library, generated ones too.</summary>
    public IEnumerable<SyntaxTree> Files => Context.Old.SyntaxTrees.Where(IsToBeRead);

    private bool IsPreparing => Context.Stage == MigrationStage.Prepare;

    public bool IsMentionedIn(string code) => reach.IsMentionedIn(code);

    public FileProposal Run(SyntaxTree tree, LanguageVersion language, CancellationToken cancellation)
    {
        var root = tree.GetRoot(cancellation);
        NestingLimit.Check(root);
        var model = Context.Old.GetSemanticModel(tree);
        var results = runner.Run(model, language, cancellation);
        if (Project.Branches is { } branches)
        {
            ConfineTo(branches, results, model);
        }

        return new(this, results, IsPreparing ? [] : [.. VanishedUsings(root, model)], UsesIn(model, cancellation));
    }

    private FileUses UsesIn(SemanticModel model, CancellationToken cancellation)
    {
        var uses = Context.Stage == MigrationStage.All ? useReader.Read(model, cancellation) : [];
        uses.RemoveAll(use => Project.Branches?.Contains(use.Name.Start) == false);
        return new(this, model.SyntaxTree, uses);
    }

    private bool IsToBeRead(SyntaxTree tree) =>
        Project.Branches is { } branches ? tree.FilePath == branches.Path : reach.MayTouch(tree);

    /// <summary>A variant answers only for the branches that it activates.</summary>
    private void ConfineTo(BranchScope branches, FileResults results, SemanticModel model)
    {
        results.Changes.RemoveAll(change => !branches.Contains(change.Site.SpanStart));
        results.Findings.RemoveAll(finding => !branches.Contains(finding.Site.SpanStart));
        if (!IsPreparing)
        {
            results.Findings.AddRange(branches.Spans.Select(span => Unbindable(span, model)).OfType<SiteFinding>());
        }
    }

    /// <summary>
    /// A branch for another platform may call what this one's assemblies lack, which hides its values from the rules.
    /// </summary>
    private SiteFinding? Unbindable(TextSpan branch, SemanticModel model)
    {
        var root = model.SyntaxTree.GetRoot();
        var site = model.GetDiagnostics(branch)
            .Where(error => error.DefaultSeverity == DiagnosticSeverity.Error)
            .Select(error => StatementWithin(branch, root.FindNode(error.Location.SourceSpan)))
            .FirstOrDefault(statement => MayUseLibrary(statement, model));
        if (site is null || IgnoredLines.Covers(site))
        {
            return null;
        }

        return new(site, InactiveBranches.Unchecked(site.GetLocation()));
    }

    private static SyntaxNode StatementWithin(TextSpan branch, SyntaxNode node)
    {
        bool IsStatement(SyntaxNode outer) =>
            outer is StatementSyntax or MemberDeclarationSyntax && branch.Contains(outer.SpanStart);

        return node.FirstAncestorOrSelf<SyntaxNode>(IsStatement) ?? node;
    }

    private bool MayUseLibrary(SyntaxNode statement, SemanticModel model) =>
        statement.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Any(name => MayNameLibrary(name, model));

    private bool MayNameLibrary(SimpleNameSyntax name, SemanticModel model) =>
        model.GetSymbolInfo(name).Symbol is { } symbol
            ? Context.Api.IsOld(symbol) || Context.Api.IsOld(symbol.ValueType())
            : reach.IsMentionedIn(name.Identifier.ValueText);

    private IEnumerable<FileUsing> VanishedUsings(SyntaxNode root, SemanticModel model) =>
        root.AllUsings().Where(directive => HasVanished(directive, model)).Select(FileUsing.Of);

    private bool HasVanished(UsingDirectiveSyntax directive, SemanticModel model)
    {
        if (directive.Alias is not null || model.GetSymbolInfo(directive.NamespaceOrType).Symbol is not { } imported)
        {
            return false;
        }

        if (!Context.Api.IsOld(imported) || IsBehindExternAlias(imported))
        {
            return false;
        }

        return Context.Api.Successor(imported) is null || Context.Imports.MoveOf(directive) is not null;
    }

    /// <summary>
    /// Successors are looked up from the global namespace, where such a one is missing on both sides.
    /// </summary>
    private bool IsBehindExternAlias(ISymbol imported) =>
        imported is INamespaceSymbol space && Context.Old.GetCompilationNamespace(space) is null;
}
