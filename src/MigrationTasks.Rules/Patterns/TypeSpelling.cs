using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Writes a new type the way that the code wrote the old one.</summary>
internal static class TypeSpelling
{
    /// <summary>
    /// The name for a static call that replaces a <c>new</c>: behind the same alias or qualifier, else as brief as the
    /// file allows.
    /// </summary>
    public static Snippet InPlaceOf(IOperation? creation, INamedTypeSymbol type, SourceFile file)
    {
        var written = (creation?.Syntax as ObjectCreationExpressionSyntax)?.Type;
        if (written is IdentifierNameSyntax alias && file.Model.GetAliasInfo(alias) is not null)
        {
            return alias.ToString();
        }

        var isPlain = type is { Arity: 0, ContainingType: null };
        if (!isPlain || written is not QualifiedNameSyntax { Left: var qualifier })
        {
            return $"{type}";
        }

        var keepsQualifier = StillLeadsTo(qualifier, (INamedTypeSymbol)creation!.Type!, type, file);
        return keepsQualifier ? qualifier + "." + type.Name : file.TypeNames.Qualified(type, written.SpanStart);
    }

    /// <summary>Whether the qualifier, after any edit of its own, holds the new type.</summary>
    public static bool StillLeadsTo(SyntaxNode qualifier, INamedTypeSymbol old, INamedTypeSymbol type, SourceFile file)
    {
        var alias = qualifier is IdentifierNameSyntax name ? file.Model.GetAliasInfo(name) : null;
        if ((alias?.Target ?? file.Model.GetSymbolInfo(qualifier).Symbol) is not { } before)
        {
            return false;
        }

        // In a constructor's cref, the qualifier is the type itself.
        if (old.OriginalDefinition.Is(before.OriginalDefinition))
        {
            return true;
        }

        var after = before is INamespaceSymbol ? NewTarget(alias, file) ?? before : file.Scope.Api.Successor(before);
        return after?.FullName() == type.ContainingSymbol.FullName();
    }

    /// <summary>The namespace that an alias is pointed at; null if its directive stays.</summary>
    private static INamespaceSymbol? NewTarget(IAliasSymbol? alias, SourceFile file) =>
        alias?.Declaration() is UsingDirectiveSyntax directive
            ? file.Scope.Context.Imports.MoveOf(directive)?.To
            : null;
}
