using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Writes a type's new name the way the old one was written: short, qualified, or behind an alias.</summary>
internal sealed class TypeUses(RenameRule rule, SourceFile file)
{
    public void Rename(SimpleNameSyntax name)
    {
        var spelling = name.Identifier.ValueText;
        if (!rule.Table.MayRenameType(spelling) || name.Meaning(file.Model) is not INamedTypeSymbol old
            || (old.Name != spelling && old.Name != spelling + nameof(Attribute))
            || file.Scope.Api.TypeRenames.Of(old) is not { Type: var type } rename || rename.Rule.RuleId != rule.Id
            || file.Model.GetAliasInfo(name) is not null)
        {
            return;
        }

        var change = file.Change(name, $"{old.FullName()} is now {type.FullName()}.").Confirmed().AsRename()
            .HarmlessOnOld(rule.HarmlessOnOld && file.Scope.Old.Find(type.FullName().Split('.')) is not null);
        var (span, text) = name.Qualifier() switch
        {
            { } qualifier when TypeSpelling.StillLeadsTo(qualifier, old, type, file) => (name.Identifier.Span, type.Name),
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
}
