using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Editing;

/// <summary>Writes a type of either compilation as briefly as one file allows, qualified if it would clash.</summary>
internal sealed class TypeNames(SemanticModel model, ApiDifference api, Imports imports, SolutionIndex solution)
{
    private readonly Dictionary<string, bool> importable = [];

    private IReadOnlyList<INamespaceSymbol> Gained =>
        field ??= [.. imports.Gained(model).GroupBy(space => space.FullName(), (_, same) => same.First())];

    /// <summary>The same for another file of this project, or of one that it references.</summary>
    public TypeNames For(SyntaxTree tree) =>
        tree == model.SyntaxTree ? this : new(solution.ModelOf(tree)!, api, imports, solution);

    /// <param name="type">The type.</param>
    /// <param name="position">Where the name will stand.</param>
    /// <param name="import">Called with each namespace that the name relies on.</param>
    public string Write(ITypeSymbol type, int position, Action<string> import)
    {
        var mayAnnotate = model.GetNullableContext(position).AnnotationsEnabled();
        return new TypeText(api.TypeRenames, mayAnnotate, named => ShortestName(named, position, import)).Of(type);
    }

    /// <summary>The full name, behind <c>global::</c> where its first part means something else.</summary>
    public string Qualified(INamespaceOrTypeSymbol symbol, int position)
    {
        var name = symbol.FullName();
        var isHidden = model.LookupNamespacesAndTypes(position, name: name.Split('.')[0]).Any(HidesGlobalName);
        return isHidden ? $"global::{name}" : name;
    }

    /// <summary>Whether importing the namespace leaves every name in the file unambiguous.</summary>
    public bool CanImport(INamespaceSymbol space)
    {
        var name = space.FullName();
        if (!importable.TryGetValue(name, out var isSafe))
        {
            var merged = api.Successor(space) as INamespaceSymbol ?? space;
            var uses = model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>();
            isSafe = !uses.Any(use => WouldClash(use, merged));
            importable[name] = isSafe;
        }

        return isSafe;
    }

    private static bool FollowsDot(SimpleNameSyntax name) =>
        (name.Parent as QualifiedNameSyntax)?.Right == name
        || (name.Parent as MemberAccessExpressionSyntax)?.Name == name;

    /// <summary>The name of a type that is not nested, without its type arguments.</summary>
    private string ShortestName(INamedTypeSymbol type, int position, Action<string> import)
    {
        var inScope = Namesakes(type, position);
        var arriving = Gained.SelectMany(gained => gained.GetTypeMembers(type.Name, type.Arity))
            .Where(other => other.IsPublic());
        var isTaken = inScope.Concat(arriving).Any(other => other.FullName() != type.FullName());
        if (isTaken || IsHiddenByValue(type, position))
        {
            return Qualified(type, position);
        }

        var space = type.ContainingNamespace;
        if (inScope.Count > 0 || space.IsGlobalNamespace)
        {
            return type.Name;
        }

        if (!CanImport(space))
        {
            return Qualified(type, position);
        }

        if (!imports.Gains(model.SyntaxTree, space))
        {
            import(space.FullName());
        }

        return type.Name;
    }

    /// <summary>What the type's short name finds at this place now, and will still find afterwards.</summary>
    private List<ISymbol> Namesakes(INamedTypeSymbol type, int position) =>
    [
        .. model.LookupNamespacesAndTypes(position, name: type.Name)
            .Select(symbol => symbol is IAliasSymbol alias ? Upgraded(alias.Target) : symbol)
            .Where(symbol => symbol.Arity() == type.Arity && !Vanishes(symbol)),
    ];

    private bool HidesGlobalName(ISymbol symbol)
    {
        var isGlobal = symbol.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: true };
        return symbol is IAliasSymbol || (symbol.Arity() == 0 && !isGlobal && !Vanishes(symbol));
    }

    /// <summary>In an expression, a variable or member of the same name wins, unless it is of that type.</summary>
    private bool IsHiddenByValue(INamedTypeSymbol type, int position)
    {
        if (type.Arity > 0)
        {
            return false;
        }

        var hasRival = model.LookupSymbols(position, name: type.Name)
            .Any(symbol => symbol.ValueType() is { } held && Upgraded(held).FullName() != type.FullName());
        return hasRival && !TakesOnlyTypes(position);
    }

    private bool TakesOnlyTypes(int position)
    {
        var token = model.SyntaxTree.GetRoot().FindToken(position, findInsideTrivia: true);
        return token.Parent is TypeSyntax place && SyntaxFacts.IsInTypeOnlyContext(place);
    }

    private ISymbol Upgraded(ISymbol symbol) => api.Successor(symbol) ?? symbol;

    private bool Vanishes(ISymbol symbol) =>
        symbol is INamedTypeSymbol type && api.IsOld(type) && !imports.StillSees(type, model.SyntaxTree);

    private bool WouldClash(SimpleNameSyntax use, INamespaceSymbol space)
    {
        var hasNamesake = space.GetTypeMembers(use.Identifier.ValueText, use.Arity).Any(type => type.IsPublic());
        if (!hasNamesake || FollowsDot(use) || model.GetAliasInfo(use) is not null)
        {
            return false;
        }

        if (model.GetSymbolInfo(use).Symbol is not INamedTypeSymbol { ContainingType: null } meant || Vanishes(meant))
        {
            return false;
        }

        // A type of an enclosing namespace wins over an imported one.
        return meant.ContainingNamespace.FullName() != space.FullName() && !Encloses(meant.ContainingNamespace, use);
    }

    private bool Encloses(INamespaceSymbol space, SyntaxNode use)
    {
        if (space.IsGlobalNamespace)
        {
            return true;
        }

        var place = model.GetEnclosingSymbol(use.SpanStart)?.FullName();
        return $"{place}.".StartsWith($"{space.FullName()}.", StringComparison.Ordinal);
    }
}
