using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Symbols;

using System.Collections.Concurrent;
/// <summary>A namespace that the new library has left, with the one that most of its types went to.</summary>
internal sealed record NamespaceMove(string RuleId, INamespaceSymbol From, INamespaceSymbol To);

/// <summary>What becomes of a project's <c>using</c> directives, and so which names a file sees afterwards.</summary>
/// <param name="api">The library.</param>
/// <param name="old">The project.</param>
/// <param name="editingRules">The ids of the renames that will edit directives: those that are not excluded.</param>
internal sealed class Imports(ApiDifference api, Compilation old, IReadOnlyList<string> editingRules)
{
    private readonly ConcurrentDictionary<string, NamespaceMove?> moves = new();
    private readonly ConcurrentDictionary<(string, SyntaxTree), List<INamedTypeSymbol>> usedTypes = new();
    private readonly ConcurrentDictionary<UsingDirectiveSyntax, INamespaceSymbol?> targets = new();

    private IReadOnlyList<UsingDirectiveSyntax> GlobalUsings => field ??=
        [.. old.SyntaxTrees.SelectMany(tree => tree.GetCompilationUnitRoot().Usings).Where(UsingSyntax.IsGlobal)];

    /// <summary>Null if the directive stays, because its namespace does or code needs what is left in it.</summary>
    public NamespaceMove? MoveOf(UsingDirectiveSyntax directive) =>
        Target(directive) is { } space ? MoveOf(space, directive.SyntaxTree) : null;

    /// <summary>The same for any directive by which the file may import the namespace.</summary>
    public NamespaceMove? MoveOf(INamespaceSymbol space, SyntaxTree tree)
    {
        var move = moves.GetOrAdd(space.FullName(), _ => FindMove(space));
        if (move is null || !editingRules.Contains(move.RuleId))
        {
            return null;
        }

        // A namespace that keeps other types is given up only by code that uses moved ones alone.
        return !RemainingTypes(space).Any() || UsesOnlyDepartedTypes(space, tree) ? move : null;
    }

    /// <summary>
    /// False for an ordinary directive whose new name would spoil a sorted list; the engine then adds that in its place
    /// in the order.
    /// </summary>
    public bool IsEditedInPlace(UsingDirectiveSyntax directive)
    {
        if (!IsOrdinary(directive) || directive.Parent is not CompilationUnitSyntax root)
        {
            return true;
        }

        var firstCondition = root.GetFirstDirective(found => found is IfDirectiveTriviaSyntax);
        var hasComment = directive.GetTrailingTrivia().Any(SyntaxKind.SingleLineCommentTrivia);
        if (firstCondition?.SpanStart < directive.SpanStart || hasComment)
        {
            return true;
        }

        return !IsSorted(root, Target) || IsSorted(root, other => MoveOf(other)?.To ?? Target(other));
    }

    /// <summary>Whether one of the file's own directives is edited to import the namespace.</summary>
    public bool Gains(SyntaxTree tree, INamespaceSymbol space) => tree.Usings()
        .Where(IsOrdinary)
        .Any(directive => MoveOf(directive)?.To.FullName() == space.FullName() && IsEditedInPlace(directive));

    /// <summary>The new namespaces that the file may come to import.</summary>
    public IEnumerable<INamespaceSymbol> Gained(SemanticModel model)
    {
        var ofTypes = model.SyntaxTree.GetRoot().DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Where(name => api.TypeRenames.MayRename(name.Identifier.ValueText) && name.Qualifier() is null)
            .Select(name => name.Meaning(model))
            .OfType<INamedTypeSymbol>()
            .Select(type => api.TypeRenames.Of(type)?.Type.ContainingNamespace);
        var ofDirectives = model.SyntaxTree.Usings()
            .Where(IsOrdinary)
            .Concat(GlobalUsings.Where(directive => directive.Alias is null))
            .Select(directive => MoveOf(directive)?.To);
        return ofTypes.Concat(ofDirectives).OfType<INamespaceSymbol>();
    }

    /// <summary>Whether the file still finds a type by this old one's name.</summary>
    public bool StillSees(INamedTypeSymbol type, SyntaxTree tree) => api.TypeRenames.Namesake(type) is not null
        && (api.TypeRenames.Of(type) is null || MoveOf(type.ContainingNamespace, tree) is null);

    /// <summary>The namespace's types that a file names, or whose extension methods it calls.</summary>
    public List<INamedTypeSymbol> UsedTypes(SyntaxTree tree, INamespaceSymbol space)
    {
        if (!old.ContainsSyntaxTree(tree))
        {
            return [];
        }

        var words = new HashSet<string>(OldTypes(space).SelectMany(NamesThatNeedImport));
        var model = old.GetSemanticModel(tree);
        var types =
            from name in tree.GetRoot().DescendantNodes(descendIntoTrivia: true).OfType<SimpleNameSyntax>()
            let word = name.Identifier.ValueText
            where words.Contains(word) || words.Contains(word + nameof(Attribute))
            let type = ImportedType(name.Meaning(model))
            where type?.ContainingSymbol.FullName() == space.FullName()
            select type;
        return [.. types];
    }

    private static bool IsOrdinary(UsingDirectiveSyntax directive) => directive.Alias is null && !directive.IsGlobal();

    private static IEnumerable<string> NamesThatNeedImport(INamedTypeSymbol type) =>
        type.MightContainExtensionMethods ? type.MemberNames.Append(type.Name) : [type.Name];

    private static INamedTypeSymbol? ImportedType(ISymbol? meant) =>
        meant is IMethodSymbol { ReducedFrom: { } extension } ? extension.ContainingType : meant as INamedTypeSymbol;

    /// <summary>In alphabetical order, with or without <c>System</c> first.</summary>
    private static bool IsSorted(CompilationUnitSyntax root, Func<UsingDirectiveSyntax, INamespaceSymbol?> target)
    {
        var names = root.Usings.Where(IsOrdinary)
            .Select(directive => target(directive)?.FullName())
            .OfType<string>()
            .ToList();
        var alphabetical = names.OrderBy(name => name, StringComparer.OrdinalIgnoreCase).ToList();
        var systemFirst = alphabetical.OrderBy(name => name.Split('.')[0] != nameof(System));
        return names.SequenceEqual(alphabetical) || names.SequenceEqual(systemFirst);
    }

    private INamespaceSymbol? Target(UsingDirectiveSyntax directive) => targets.GetOrAdd(directive, FindTarget);

    private INamespaceSymbol? FindTarget(UsingDirectiveSyntax directive)
    {
        if (!old.ContainsSyntaxTree(directive.SyntaxTree))
        {
            return null;
        }

        var model = old.GetSemanticModel(directive.SyntaxTree);
        return model.GetSymbolInfo(directive.NamespaceOrType).Symbol as INamespaceSymbol;
    }

    private NamespaceMove? FindMove(INamespaceSymbol space)
    {
        if (!api.IsOld(space) || RemainingTypes(space).Any(api.IsNew))
        {
            return null;
        }

        var commonest = OldTypes(space).Select(api.TypeRenames.Of)
            .OfType<TypeRename>()
            .GroupBy(rename => rename.Type.ContainingNamespace.FullName())
            .OrderByDescending(sameHome => sameHome.Count())
            .FirstOrDefault()?.First();
        return commonest is null ? null : new(commonest.RuleId, space, commonest.Type.ContainingNamespace);
    }

    private bool UsesOnlyDepartedTypes(INamespaceSymbol space, SyntaxTree tree)
    {
        var name = space.FullName();
        var isGlobal = GlobalUsings.Any(directive => Target(directive)?.FullName() == name);
        var files = isGlobal ? old.SyntaxTrees : [tree];
        var used = files.SelectMany(file => usedTypes.GetOrAdd((name, file), _ => UsedTypes(file, space))).ToList();
        return used.Count > 0 && used.TrueForAll(HasDeparted);
    }

    private bool HasDeparted(INamedTypeSymbol type) =>
        api.TypeRenames.Of(type) is not null || api.TypeRenames.Namesake(type) is null;

    /// <summary>What it holds afterwards: the user's types, another library's, or the old one's if it stays.</summary>
    private IEnumerable<INamedTypeSymbol> RemainingTypes(INamespaceSymbol space) =>
        api.Successor(space) is INamespaceSymbol same
            ? same.GetTypeMembers().Where(type => type.IsPublic() || !type.DeclaringSyntaxReferences.IsEmpty)
            : [];

    private IEnumerable<INamedTypeSymbol> OldTypes(INamespaceSymbol space) =>
        (old.GetCompilationNamespace(space) ?? space).GetTypeMembers();
}
