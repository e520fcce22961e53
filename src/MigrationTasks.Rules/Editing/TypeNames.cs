using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Editing;

/// <summary>Writes a type of either compilation as briefly as one file allows. A name that would clash is qualified.</summary>
internal sealed class TypeNames(SemanticModel model, ApiDifference api, Imports imports, SolutionIndex solution)
{
    private readonly Dictionary<string, bool> importable = [];

    private IReadOnlyList<INamespaceSymbol> Gained => field ??= [.. imports.Gained(model).GroupBy(space => space.FullName(), (_, same) => same.First())];

    /// <summary>The same for another file of this project, or of one that it references.</summary>
    public TypeNames For(SyntaxTree tree) => tree == model.SyntaxTree
        ? this
        : new(solution.ModelOf(tree)!, api, imports, solution);

    /// <param name="type">The type.</param>
    /// <param name="position">Where the name will stand.</param>
    /// <param name="import">Called with each namespace that the name relies on.</param>
    public string Write(ITypeSymbol type, int position, Action<string> import)
    {
        var mayAnnotate = model.GetNullableContext(position).AnnotationsEnabled();
        return Any(type.IsReferenceType ? type.WithNullableAnnotation(NullableAnnotation.None) : type);

        string Any(ITypeSymbol part) =>
            Bare(part) + (mayAnnotate && part is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated } ? "?" : "");

        string Bare(ITypeSymbol part) => part switch
        {
            IArrayTypeSymbol array => $"{Any(array.ElementType)}[{new string(',', array.Rank - 1)}]",
            _ when part.NullableUnderlyingType() is { } underlying => Any(underlying) + "?",
            INamedTypeSymbol { IsTupleType: true, TupleElements.Length: > 1 } tuple =>
                $"({string.Join(", ", tuple.TupleElements.Select(item => Any(item.Type) + (item.IsExplicitlyNamedTupleElement ? $" {item.Name}" : "")))})",
            INamedTypeSymbol { SpecialType: not (>= SpecialType.System_Void and <= SpecialType.System_String or SpecialType.System_Object) } named =>
                Name(api.TypeRenames.Of(named)?.Type ?? named) + (named.Arity == 0 ? "" : $"<{string.Join(", ", named.TypeArguments.Select(Any))}>"),
            _ => part.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(),
        };

        string Name(INamedTypeSymbol named) => named.ContainingType is { } outer ? $"{Bare(outer)}.{named.Name}" : TopLevel(named, position, import);
    }

    /// <summary>The full name, behind <c>global::</c> where its first part means something else.</summary>
    public string Qualified(INamespaceOrTypeSymbol symbol, int position)
    {
        var name = symbol.FullName();
        var isHidden = model.LookupNamespacesAndTypes(position, name: name.Split('.')[0])
            .Any(other => other is IAliasSymbol || (other.Arity() == 0 && other.ContainingSymbol is not INamespaceSymbol { IsGlobalNamespace: true } && !Vanishes(other)));
        return isHidden ? $"global::{name}" : name;
    }

    private string TopLevel(INamedTypeSymbol type, int position, Action<string> import)
    {
        var inScope = model.LookupNamespacesAndTypes(position, name: type.Name)
            .Select(symbol => symbol is IAliasSymbol alias ? api.Successor(alias.Target) ?? alias.Target : symbol)
            .Where(symbol => symbol.Arity() == type.Arity && !Vanishes(symbol)).ToList();
        var arriving = Gained.SelectMany(space => space.GetTypeMembers(type.Name, type.Arity)).Where(other => other.DeclaredAccessibility == Accessibility.Public);
        if (inScope.Concat(arriving).Any(symbol => symbol.FullName() != type.FullName()) || IsHiddenByValue(type, position))
        {
            return Qualified(type, position);
        }

        if (inScope.Count > 0 || type.ContainingNamespace.IsGlobalNamespace)
        {
            return type.Name;
        }

        if (!CanImport(type.ContainingNamespace))
        {
            return Qualified(type, position);
        }

        if (!imports.Gains(model.SyntaxTree, type.ContainingNamespace))
        {
            import(type.ContainingNamespace.FullName());
        }

        return type.Name;
    }

    /// <summary>In an expression, a variable or member of the same name wins, unless it is of that type.</summary>
    private bool IsHiddenByValue(INamedTypeSymbol type, int position) => type.Arity == 0
        && model.LookupSymbols(position, name: type.Name).Any(symbol => symbol.ValueType() is { } held && (api.Successor(held) ?? held).FullName() != type.FullName())
        && !(model.SyntaxTree.GetRoot().FindToken(position, findInsideTrivia: true).Parent is TypeSyntax place && SyntaxFacts.IsInTypeOnlyContext(place));

    private bool Vanishes(ISymbol symbol) => symbol is INamedTypeSymbol type && api.IsOld(type) && !imports.StillSees(type, model.SyntaxTree);

    /// <summary>Whether importing the namespace leaves every name in the file unambiguous.</summary>
    public bool CanImport(INamespaceSymbol space)
    {
        var name = space.FullName();
        if (!importable.TryGetValue(name, out var safe))
        {
            var merged = api.Successor(space) as INamespaceSymbol ?? space;
            importable[name] = safe = !model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>().Any(use => WouldClash(use, merged));
        }

        return safe;
    }

    private bool WouldClash(SimpleNameSyntax use, INamespaceSymbol space) =>
        space.GetTypeMembers(use.Identifier.ValueText, use.Arity).Any(type => type.DeclaredAccessibility == Accessibility.Public)
        && !((use.Parent as QualifiedNameSyntax)?.Right == use || (use.Parent as MemberAccessExpressionSyntax)?.Name == use)
        && model.GetAliasInfo(use) is null
        && model.GetSymbolInfo(use).Symbol is INamedTypeSymbol { ContainingType: null } meant
        && !Vanishes(meant)
        && meant.ContainingNamespace.FullName() != space.FullName()
        && !Encloses(meant.ContainingNamespace, use);

    /// <summary>A type of an enclosing namespace wins over an imported one.</summary>
    private bool Encloses(INamespaceSymbol space, SyntaxNode use) => space.IsGlobalNamespace
        || $"{model.GetEnclosingSymbol(use.SpanStart)?.FullName()}.".StartsWith(space.FullName() + ".", StringComparison.Ordinal);
}
