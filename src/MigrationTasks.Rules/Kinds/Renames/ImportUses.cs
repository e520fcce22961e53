using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Points the <c>using</c> directives of a namespace that has moved at its new place. The engine removes those that are left.</summary>
internal sealed class ImportUses(RenameRule rule, SourceFile file)
{
    public void Rename(UsingDirectiveSyntax directive)
    {
        var imports = file.Scope.Context.Imports;
        if (imports.MoveOf(directive) is { } move && move.Rule.RuleId == rule.Id && imports.IsEditedInPlace(directive)
            && (directive.Alias is not null || (!IsImportedBeside(directive, move.To) && CanImport(directive, move.To))))
        {
            var name = directive.NamespaceOrType.GetFirstToken().IsKind(SyntaxKind.GlobalKeyword) ? $"global::{move.To.FullName()}"
                : directive.Parent is CompilationUnitSyntax ? move.To.FullName()
                : file.TypeNames.Qualified(move.To, directive.SpanStart);
            file.Change(directive, $"{move.From.FullName()} is now {move.To.FullName()}.").Confirmed().AsRename().Replace(directive.NamespaceOrType, name);
        }
        else if (directive.Alias is not null && file.Model.GetSymbolInfo(directive.NamespaceOrType).Symbol is INamespaceSymbol space && imports.MoveOf(directive) is null
            && file.Scope.Api.Successor(space) is null && space.AllTypes().Select(file.Scope.Api.TypeRenames.Of).FirstOrDefault(rename => rename is not null)?.Rule.RuleId == rule.Id)
        {
            // It holds only namespaces, so no one name takes its place. The types behind it are written in full.
            file.Change(directive, $"{space.FullName()} is gone.").Confirmed().AsRename().Remove(directive.SyntaxTree.GetText().WithOwnSpace(directive.Span));
        }
    }

    public void Rename(CrefSyntax cref)
    {
        if (file.Model.GetSymbolInfo(cref).Symbol is INamespaceSymbol space && file.Scope.Api.Successor(space) is null
            && file.Scope.Context.Imports.MoveOf(space, cref.SyntaxTree) is { } move && move.Rule.RuleId == rule.Id)
        {
            file.Change(cref, $"{move.From.FullName()} is now {move.To.FullName()}.").Confirmed().AsRename().Replace(cref, file.TypeNames.Qualified(move.To, cref.SpanStart));
        }
    }

    /// <summary>A call of an extension method names no type, and still needs the namespace of its class.</summary>
    public void ImportExtension(SimpleNameSyntax name)
    {
        if (name.Whole() is MemberAccessExpressionSyntax or MemberBindingExpressionSyntax
            && name.Meaning(file.Model) is IMethodSymbol { ReducedFrom.ContainingType: { } old }
            && file.Scope.Api.TypeRenames.Of(old) is { Type: var type } rename && rename.Rule.RuleId == rule.Id
            && !file.Scope.Context.Imports.Gains(name.SyntaxTree, type.ContainingNamespace))
        {
            file.Change(name, $"{old.FullName()} is now {type.FullName()}.").Confirmed().AsRename().Using(type.ContainingNamespace.FullName());
        }
    }

    private bool IsImportedBeside(UsingDirectiveSyntax directive, INamespaceSymbol space)
    {
        var (model, imports) = (file.Model, file.Scope.Context.Imports);
        return directive.Parent!.ChildNodes().OfType<UsingDirectiveSyntax>().Where(other => other.Alias is null && other.GlobalKeyword.RawKind == directive.GlobalKeyword.RawKind)
            .Any(other => ((other.SpanStart < directive.SpanStart && imports.IsEditedInPlace(other) ? imports.MoveOf(other)?.To : null) ?? model.GetSymbolInfo(other.NamespaceOrType).Symbol)?.FullName() == space.FullName());
    }

    private bool CanImport(UsingDirectiveSyntax directive, INamespaceSymbol space)
    {
        var names = file.TypeNames;
        return (directive.GlobalKeyword.RawKind == 0 ? [directive.SyntaxTree] : file.Scope.Old.SyntaxTrees).All(tree => names.For(tree).CanImport(space));
    }
}
