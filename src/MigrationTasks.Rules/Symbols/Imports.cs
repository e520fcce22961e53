using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Symbols;

/// <summary>A namespace that the new library has left, with the one that most of its types went to.</summary>
internal sealed record NamespaceMove(RenameTable Rule, INamespaceSymbol From, INamespaceSymbol To);

/// <summary>What becomes of a project's <c>using</c> directives, and so which names a file sees afterwards.</summary>
internal sealed class Imports(ApiDifference api, Compilation old, IReadOnlyList<string> editingRules)
{
    private readonly ConcurrentDictionary<string, NamespaceMove?> moves = new();
    private readonly ConcurrentDictionary<(string, SyntaxTree), List<INamedTypeSymbol>> usedTypes = new();
    private readonly ConcurrentDictionary<UsingDirectiveSyntax, INamespaceSymbol?> targets = new();

    private IReadOnlyList<UsingDirectiveSyntax> Global => field ??= [.. old.SyntaxTrees.SelectMany(tree => tree.GetCompilationUnitRoot().Usings).Where(directive => directive.GlobalKeyword.RawKind != 0)];

    /// <summary>Null if the directive stays, because its namespace does or because code still needs what is left in it.</summary>
    public NamespaceMove? MoveOf(UsingDirectiveSyntax directive) => Target(directive) is { } space ? MoveOf(space, directive.SyntaxTree) : null;

    /// <summary>False for an ordinary directive whose new name would spoil a sorted list; the engine then adds that in its place in the order.</summary>
    public bool IsEditedInPlace(UsingDirectiveSyntax directive) =>
        directive is not { Alias: null, GlobalKeyword.RawKind: 0, Parent: CompilationUnitSyntax root }
        || root.GetFirstDirective(found => found is IfDirectiveTriviaSyntax)?.SpanStart < directive.SpanStart
        || directive.GetTrailingTrivia().Any(SyntaxKind.SingleLineCommentTrivia)
        || !IsSorted(root, Target) || IsSorted(root, other => MoveOf(other)?.To ?? Target(other));

    /// <summary>Whether one of the file's own directives is edited to import the namespace.</summary>
    public bool Gains(SyntaxTree tree, INamespaceSymbol space) =>
        Local(tree).Any(directive => directive.Alias is null && MoveOf(directive)?.To.FullName() == space.FullName() && IsEditedInPlace(directive));

    /// <summary>The new namespaces that the file may come to import.</summary>
    public IEnumerable<INamespaceSymbol> Gained(SemanticModel model) => model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        .Where(name => api.TypeRenames.MayRename(name.Identifier.ValueText) && name.Qualifier() is null)
        .Select(name => name.Meaning(model) is INamedTypeSymbol type ? api.TypeRenames.Of(type)?.Type.ContainingNamespace : null)
        .Concat(Local(model.SyntaxTree).Concat(Global).Where(directive => directive.Alias is null).Select(directive => MoveOf(directive)?.To))
        .OfType<INamespaceSymbol>();

    /// <summary>Whether the file still finds a type by this old one's name.</summary>
    public bool StillSees(INamedTypeSymbol type, SyntaxTree tree) =>
        api.TypeRenames.Namesake(type) is not null && (api.TypeRenames.Of(type) is null || MoveOf(type.ContainingNamespace, tree) is null);

    private static IEnumerable<UsingDirectiveSyntax> Local(SyntaxTree tree) => tree.GetRoot()
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax).OfType<UsingDirectiveSyntax>().Where(directive => directive.GlobalKeyword.RawKind == 0);

    private static bool IsSorted(CompilationUnitSyntax root, Func<UsingDirectiveSyntax, INamespaceSymbol?> target)
    {
        List<string> names = [.. root.Usings.Where(directive => directive is { Alias: null, GlobalKeyword.RawKind: 0 }).Select(directive => target(directive)?.FullName()).OfType<string>()];
        var alphabetical = names.OrderBy(name => name, StringComparer.OrdinalIgnoreCase).ToList();
        return names.SequenceEqual(alphabetical) || names.SequenceEqual(alphabetical.OrderBy(name => name.Split('.')[0] != nameof(System)));
    }

    private INamespaceSymbol? Target(UsingDirectiveSyntax directive) =>
        targets.GetOrAdd(directive, _ => old.ContainsSyntaxTree(directive.SyntaxTree)
            ? old.GetSemanticModel(directive.SyntaxTree).GetSymbolInfo(directive.NamespaceOrType).Symbol as INamespaceSymbol
            : null);

    public NamespaceMove? MoveOf(INamespaceSymbol space, SyntaxTree tree)
    {
        var name = space.FullName();
        if (moves.GetOrAdd(name, _ => FindMove(space)) is not { } move || !editingRules.Contains(move.Rule.RuleId))
        {
            return null;
        }

        // A namespace that keeps other types is given up only by code that uses moved ones alone.
        var files = Global.Any(directive => Target(directive)?.FullName() == name) ? old.SyntaxTrees : [tree];
        var uses = Remains(space).Any() ? files.SelectMany(file => usedTypes.GetOrAdd((name, file), _ => UsedTypes(file, space))).ToList() : null;
        return uses is null || (uses.Count > 0 && uses.TrueForAll(type => api.TypeRenames.Of(type) is not null || api.TypeRenames.Namesake(type) is null)) ? move : null;
    }

    private NamespaceMove? FindMove(INamespaceSymbol space) => !api.IsOld(space) || Remains(space).Any(api.IsNew)
        ? null
        : Types(space).Select(api.TypeRenames.Of).OfType<TypeRename>()
            .GroupBy(rename => rename.Type.ContainingNamespace.FullName()).OrderByDescending(group => group.Count())
            .Select(group => new NamespaceMove(group.First().Rule, space, group.First().Type.ContainingNamespace)).FirstOrDefault();

    /// <summary>The types that the namespace holds afterwards: the user's, another library's, or the old one's where it stays.</summary>
    private IEnumerable<INamedTypeSymbol> Remains(INamespaceSymbol space) => api.Successor(space) is INamespaceSymbol same
        ? same.GetTypeMembers().Where(type => type.DeclaredAccessibility == Accessibility.Public || !type.DeclaringSyntaxReferences.IsEmpty)
        : [];

    /// <summary>The namespace's types that a file names, or whose extension methods it calls.</summary>
    public List<INamedTypeSymbol> UsedTypes(SyntaxTree tree, INamespaceSymbol space)
    {
        var words = new HashSet<string>(Types(space).SelectMany(type => type.MightContainExtensionMethods ? type.MemberNames.Append(type.Name) : [type.Name]));
        var model = old.ContainsSyntaxTree(tree) ? old.GetSemanticModel(tree) : null;
        return model is null ? [] :
        [
            .. tree.GetRoot().DescendantNodes(descendIntoTrivia: true).OfType<SimpleNameSyntax>()
                .Where(name => words.Contains(name.Identifier.ValueText) || words.Contains(name.Identifier.ValueText + nameof(Attribute)))
                .Select(name => name.Meaning(model)).Select(symbol => (symbol as IMethodSymbol)?.ReducedFrom?.ContainingType ?? symbol).OfType<INamedTypeSymbol>()
                .Where(type => type.ContainingSymbol.FullName() == space.FullName()),
        ];
    }

    private IEnumerable<INamedTypeSymbol> Types(INamespaceSymbol space) => (old.GetCompilationNamespace(space) ?? space).GetTypeMembers();
}
