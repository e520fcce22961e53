using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>
/// Points the <c>using</c> directives of a namespace that has moved at its new place. The engine removes those that are
/// left.
/// </summary>
internal sealed class ImportUses(RenameRule rule, SourceFile file)
{
    private ApiDifference Api => file.Scope.Api;

    private Imports Imports => file.Scope.Context.Imports;

    public void Rename(UsingDirectiveSyntax directive)
    {
        if (Imports.MoveOf(directive) is not { } move)
        {
            RemoveAliasOfGoneNamespace(directive);
        }
        else if (move.RuleId == rule.Id && CanRedirect(directive, move.To))
        {
            var name = NameIn(directive, move.To);
            file.StartRename(directive, move.From, move.To).Replace(directive.NamespaceOrType, name);
        }
    }

    public void Rename(CrefSyntax cref)
    {
        if (GoneNamespace(cref) is not { } space)
        {
            return;
        }

        if (Imports.MoveOf(space, cref.SyntaxTree) is { } move && move.RuleId == rule.Id)
        {
            var name = file.TypeNames.Qualified(move.To, cref.SpanStart);
            file.StartRename(cref, move.From, move.To).Replace(cref, name);
        }
    }

    /// <summary>A call of an extension method names no type, and still needs the namespace of its class.</summary>
    public void ImportExtension(SimpleNameSyntax name)
    {
        if (name.Whole() is not (MemberAccessExpressionSyntax or MemberBindingExpressionSyntax)
            || name.Meaning(file.Model) is not IMethodSymbol { ReducedFrom.ContainingType: { } old })
        {
            return;
        }

        if (rule.NewTypeFor(old, file) is { } type && !Imports.Gains(name.SyntaxTree, type.ContainingNamespace))
        {
            file.StartRename(name, old, type).Using(type.ContainingNamespace.FullName());
        }
    }

    /// <summary>It holds only namespaces, so no one name takes its place. Its types are written in full.</summary>
    private void RemoveAliasOfGoneNamespace(UsingDirectiveSyntax directive)
    {
        if (directive.Alias is null || GoneNamespace(directive.NamespaceOrType) is not { } space)
        {
            return;
        }

        var firstRename = space.AllTypes().Select(Api.TypeRenames.Of).FirstOrDefault(rename => rename is not null);
        if (firstRename?.RuleId == rule.Id)
        {
            var line = directive.SyntaxTree.GetText().WithOwnSpace(directive.Span);
            file.StartRename(directive, $"{space.FullName()} is gone.").Remove(line);
        }
    }

    private INamespaceSymbol? GoneNamespace(SyntaxNode name) =>
        file.Model.GetSymbolInfo(name).Symbol is INamespaceSymbol space && Api.Successor(space) is null ? space : null;

    private string NameIn(UsingDirectiveSyntax directive, INamespaceSymbol space)
    {
        if (directive.NamespaceOrType.StartsWithGlobal())
        {
            return $"global::{space.FullName()}";
        }

        var isInNamespace = directive.Parent is not CompilationUnitSyntax;
        return isInNamespace ? file.TypeNames.Qualified(space, directive.SpanStart) : space.FullName();
    }

    private bool CanRedirect(UsingDirectiveSyntax directive, INamespaceSymbol space)
    {
        if (!Imports.IsEditedInPlace(directive))
        {
            return false;
        }

        return directive.Alias is not null || (!IsImportedBeside(directive, space) && CanImport(directive, space));
    }

    private bool IsImportedBeside(UsingDirectiveSyntax directive, INamespaceSymbol space) => directive.Parent!
        .ChildNodes()
        .OfType<UsingDirectiveSyntax>()
        .Where(other => other.Alias is null && other.IsGlobal() == directive.IsGlobal())
        .Any(other => ImportedBy(other, before: directive)?.FullName() == space.FullName());

    /// <summary>Of two directives that move to the same namespace, the earlier one gets it.</summary>
    private ISymbol? ImportedBy(UsingDirectiveSyntax directive, UsingDirectiveSyntax before)
    {
        var isEdited = directive.SpanStart < before.SpanStart && Imports.IsEditedInPlace(directive);
        var move = isEdited ? Imports.MoveOf(directive) : null;
        return move?.To ?? file.Model.GetSymbolInfo(directive.NamespaceOrType).Symbol;
    }

    private bool CanImport(UsingDirectiveSyntax directive, INamespaceSymbol space)
    {
        var affected = directive.IsGlobal() ? file.Scope.Old.SyntaxTrees : [directive.SyntaxTree];
        return affected.All(tree => file.TypeNames.For(tree).CanImport(space));
    }
}
