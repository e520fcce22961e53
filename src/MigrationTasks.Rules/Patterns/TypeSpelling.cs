using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Writes a new type the way that the code wrote the old one.</summary>
internal static class TypeSpelling
{
    /// <summary>The name for a static call that replaces a <c>new</c>: behind the same alias or qualifier, else as brief as the file allows.</summary>
    public static Snippet InPlaceOf(IOperation? creation, INamedTypeSymbol type, SourceFile file) => (creation?.Syntax as ObjectCreationExpressionSyntax)?.Type switch
    {
        IdentifierNameSyntax name when file.Model.GetAliasInfo(name) is not null => name.ToString(),
        QualifiedNameSyntax { Left: var qualifier } name when type is { Arity: 0, ContainingType: null } => StillLeadsTo(qualifier, (INamedTypeSymbol)creation!.Type!, type, file)
            ? qualifier + "." + type.Name
            : file.TypeNames.Qualified(type, name.SpanStart),
        _ => (Snippet)$"{type}",
    };

    /// <summary>Whether the qualifier, after any edit of its own, holds the new type. In a constructor's <c>cref</c> it is the type itself.</summary>
    public static bool StillLeadsTo(SyntaxNode qualifier, INamedTypeSymbol old, INamedTypeSymbol type, SourceFile file)
    {
        var alias = qualifier is IdentifierNameSyntax name ? file.Model.GetAliasInfo(name) : null;
        var before = alias?.Target ?? file.Model.GetSymbolInfo(qualifier).Symbol;
        var after = before is INamespaceSymbol
            ? (alias?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is UsingDirectiveSyntax directive ? file.Scope.Context.Imports.MoveOf(directive)?.To : null) ?? before
            : before is null ? null : file.Scope.Api.Successor(before);
        return old.OriginalDefinition.Is(before?.OriginalDefinition) || after?.FullName() == type.ContainingSymbol.FullName();
    }
}
