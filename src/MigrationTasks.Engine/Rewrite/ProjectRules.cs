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

/// <summary>One recipe bound to one project.</summary>
internal sealed class ProjectRules(BoundProject project, Recipe recipe, RuleHost host, RuleContext context)
{
    public const int MaxDepth = 2000;

    private readonly LibraryReach reach = new(recipe, context.Old);

    public BoundProject Project { get; } = project;

    public RuleContext Context { get; } = context;

    public RuleRunner Runner { get; } = host.Bind(context);

    public Recipe Recipe { get; } = recipe;

    /// <summary>Those that are not excluded.</summary>
    public IReadOnlyList<Rule> Rules => host.Rules;

    /// <summary>The files that can touch the library, generated ones too.</summary>
    public IEnumerable<SyntaxTree> Files => Context.Old.SyntaxTrees.Where(tree => Project.Branches is { } only ? tree.FilePath == only.Path : reach.MayTouch(tree));

    public (FileResults Results, IReadOnlyList<string> VanishedUsings) Run(SyntaxTree tree, LanguageVersion language, CancellationToken cancellation)
    {
        RefuseDeepNesting(tree.GetRoot(cancellation));
        var model = Context.Old.GetSemanticModel(tree);
        var results = Runner.Run(model, language, cancellation);
        if (Project.Branches is { } branches)
        {
            results.Changes.RemoveAll(change => !branches.Contains(change.Site.SpanStart));
            results.Findings.RemoveAll(finding => !branches.Contains(finding.Site.SpanStart));
            if (Context.Stage != MigrationStage.Prepare)
            {
                results.Findings.AddRange(branches.Spans.Select(span => Unbindable(model, span)).OfType<SiteFinding>());
            }
        }

        if (Context.Stage == MigrationStage.Prepare)
        {
            return (results, []);
        }

        return (results, [.. UsingDirectives.In(tree.GetRoot(cancellation)).Where(directive => HasVanished(directive, model)).Select(UsingDirectives.Key)]);
    }

    public bool IsMentionedIn(string code) => reach.IsMentionedIn(code);

    public static Finding UncheckedBranch(Location location) => SourceCodes.InactiveBranch.At(
        FileLocation.From(location.GetLineSpan()), "No target framework compiles this #if branch, and it could not be bound. Check its use of the library by hand.");

    private bool HasVanished(UsingDirectiveSyntax directive, SemanticModel model) =>
        model.GetSymbolInfo(directive.NamespaceOrType).Symbol is { } imported && Context.Api.IsOld(imported) && directive.Alias is null
        && !IsBehindExternAlias(imported) && (Context.Api.Successor(imported) is null || Context.Imports.MoveOf(directive) is not null);

    /// <summary>Successors are looked up from the global namespace, where such a one is missing on both sides.</summary>
    private bool IsBehindExternAlias(ISymbol imported) => imported is INamespaceSymbol space && Context.Old.GetCompilationNamespace(space) is null;

    /// <summary>A branch for another platform may call what this one's assemblies lack, which hides its values from the rules.</summary>
    private SiteFinding? Unbindable(SemanticModel model, TextSpan branch)
    {
        var root = model.SyntaxTree.GetRoot();
        var site = model.GetDiagnostics(branch).Where(error => error.DefaultSeverity == DiagnosticSeverity.Error)
            .Select(error => root.FindNode(error.Location.SourceSpan))
            .Select(node => node.FirstAncestorOrSelf<SyntaxNode>(outer => outer is StatementSyntax or MemberDeclarationSyntax && branch.Contains(outer.SpanStart)) ?? node)
            .FirstOrDefault(statement => statement.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Any(name => model.GetSymbolInfo(name).Symbol is { } symbol
                ? Context.Api.IsOld(symbol) || Context.Api.IsOld(symbol.ValueType())
                : reach.IsMentionedIn(name.Identifier.ValueText)));
        return site is null || IgnoredLines.Covers(site) ? null : new(site, UncheckedBranch(site.GetLocation()));
    }

    private static void RefuseDeepNesting(SyntaxNode root)
    {
        var pending = new Stack<(SyntaxNode Node, int Depth)>([(root, 0)]);
        while (pending.TryPop(out var entry))
        {
            if (entry.Depth > MaxDepth)
            {
                throw new MigrationException(SourceCodes.TooDeep.At(
                    FileLocation.From(entry.Node.GetLocation().GetLineSpan()),
                    $"This code nests deeper than the limit of {MaxDepth} levels. Split the expression, or leave the file out with MigrationExclude."));
            }

            // Code cannot nest deeper than it is long.
            foreach (var child in entry.Node.ChildNodes().Where(child => entry.Depth + child.Span.Length > MaxDepth))
            {
                pending.Push((child, entry.Depth + 1));
            }
        }
    }
}
