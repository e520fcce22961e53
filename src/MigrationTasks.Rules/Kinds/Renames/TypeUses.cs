using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Writes a type's new name the way the old one was written: short, qualified, or behind an alias.</summary>
internal sealed class TypeUses(RenameRule rule, SourceFile file)
{
    private const string Suffix = nameof(Attribute);

    public void Rename(SimpleNameSyntax name)
    {
        var spelling = name.Identifier.ValueText;
        if (!rule.Table.MayRenameType(spelling) || name.Meaning(file.Model) is not INamedTypeSymbol old)
        {
            return;
        }

        var omitsSuffix = old.Name == spelling + Suffix;
        if (old.Name != spelling && !omitsSuffix)
        {
            return;
        }

        // An alias keeps its name; its directive is what changes.
        if (rule.NewTypeFor(old, file) is not { } type || file.Model.GetAliasInfo(name) is not null)
        {
            return;
        }

        var isHarmless = rule.HarmlessOnOld && file.Scope.Old.Find(type.FullName().Split('.')) is not null;
        var change = file.StartRename(name, old, type).HarmlessOnOld(isHarmless);
        var (span, text) = NewSpelling(name, old, type, change);
        if (omitsSuffix && text.EndsWith(Suffix, StringComparison.Ordinal))
        {
            text = text.Substring(0, text.Length - Suffix.Length);
        }

        if (text != name.SyntaxTree.GetText().ToString(span))
        {
            change.Replace(span, text);
        }

        file.NoteNameOf(name, type.Name);
    }

    /// <summary>What to replace, and with what. The change gets the <c>using</c> that a short name needs.</summary>
    private (TextSpan Span, string Text) NewSpelling(
        SimpleNameSyntax name, INamedTypeSymbol old, INamedTypeSymbol type, Change change)
    {
        var qualifier = name.Qualifier();
        if (qualifier is not null && TypeSpelling.StillLeadsTo(qualifier, old, type, file))
        {
            return (name.Identifier.Span, type.Name);
        }

        if (qualifier is not null && qualifier.StartsWithGlobal())
        {
            return (name.DottedSpan(), $"global::{type.FullName()}");
        }

        // A directive does not see what the others beside it import.
        if (qualifier is not null || name.FirstAncestorOrSelf<UsingDirectiveSyntax>() is not null)
        {
            return (name.DottedSpan(), file.TypeNames.Qualified(type, name.SpanStart));
        }

        var written = file.TypeNames.Write(type, name.SpanStart, space => change.Using(space));
        var withoutTypeArguments = written.Split('<')[0];
        return (name.Identifier.Span, withoutTypeArguments);
    }
}
