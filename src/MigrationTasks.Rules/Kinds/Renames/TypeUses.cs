using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Writes a type's new name the way the old one was written: short, qualified, or behind an alias.</summary>
internal sealed class TypeUses(RenameRule rule, SourceFile file)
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

    public void Rename(SimpleNameSyntax name)
    {
        var spelling = name.Identifier.ValueText;
        if (!rule.MayRenameType(spelling) || name.Meaning(file.Model) is not INamedTypeSymbol old
            || (old.Name != spelling && old.Name != spelling + nameof(Attribute))
            || file.Scope.Api.TypeRenames.Of(old) is not { Type: var type } rename || rename.Rule != rule
            || file.Model.GetAliasInfo(name) is not null)
        {
            return;
        }

        var change = file.Change(name, $"{old.FullName()} is now {type.FullName()}.").Confirmed()
            .HarmlessOnOld(rule.HarmlessOnOld && file.Scope.Old.Find(type.FullName().Split('.')) is not null);
        var (span, text) = name.Qualifier() switch
        {
            { } qualifier when StillLeadsTo(qualifier, old, type, file) => (name.Identifier.Span, type.Name),
            { } qualifier when qualifier.GetFirstToken().IsKind(SyntaxKind.GlobalKeyword) => (name.DottedSpan(), $"global::{type.FullName()}"),
            null when name.FirstAncestorOrSelf<UsingDirectiveSyntax>() is null =>
                (name.Identifier.Span, file.TypeNames.Write(type, name.SpanStart, space => change.Using(space)).Split('<')[0]),
            _ => (name.DottedSpan(), file.TypeNames.Qualified(type, name.SpanStart)),
        };
        if (old.Name != spelling && text.EndsWith(nameof(Attribute), StringComparison.Ordinal))
        {
            text = text.Substring(0, text.Length - nameof(Attribute).Length);
        }

        if (text != name.SyntaxTree.GetText().ToString(span))
        {
            change.Replace(span, text);
        }

        file.NoteNameOf(name, type.Name);
    }

    /// <summary>Whether the qualifier, after any edit of its own, holds the new type. In a constructor's <c>cref</c> it is the type itself.</summary>
    private static bool StillLeadsTo(SyntaxNode qualifier, INamedTypeSymbol old, INamedTypeSymbol type, SourceFile file)
    {
        var alias = qualifier is IdentifierNameSyntax name ? file.Model.GetAliasInfo(name) : null;
        var before = alias?.Target ?? file.Model.GetSymbolInfo(qualifier).Symbol;
        var after = before is INamespaceSymbol
            ? (alias?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is UsingDirectiveSyntax directive ? file.Scope.Context.Imports.MoveOf(directive)?.To : null) ?? before
            : before is null ? null : file.Scope.Api.Successor(before);
        return old.OriginalDefinition.Is(before?.OriginalDefinition) || after?.FullName() == type.ContainingSymbol.FullName();
    }
}
