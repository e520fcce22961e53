using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Writes a member's new name, chain or form wherever the old one is used.</summary>
internal sealed class MemberUses(RenameRule rule, SourceFile file)
{
    public void Rename(SimpleNameSyntax name)
    {
        if (!rule.Table.MayRenameMember(name.Identifier.ValueText) || name.Meaning(file.Model) is not { } old)
        {
            return;
        }

        if (rule.RenameOfMember(old, file) is not { } rename)
        {
            return;
        }

        // The uses of an override stay as they are until a person has changed it.
        if (!file.Scope.Api.IsOld(old) && !RenamedOverrides.CanFollow(old, rename))
        {
            return;
        }

        if (name.Parent is NameMemberCrefSyntax)
        {
            Start(name, old, rename).RenameInCref(name, rename);
        }
        else if (new MemberForms(name, old, rename, file).ThatFits() is { } form)
        {
            Write(form, name, old, rename);
        }
        else
        {
            var message = $"{old.Name} is now {rename.Description}, which does not fit here as it is. "
                + "Change this by hand.";
            file.ReportUnlessHandled(NameCodes.DoesNotFit, name, message);
            return;
        }

        NoteEnumText(old.ContainingType);
        file.NoteNameOf(name, rename.Member.Name);
    }

    private static bool HasBothNames(ISymbol old, MemberRename rename) =>
        old.ContainingType.Find(rename.Member.Name).Any(twin => twin.Name == rename.Member.Name);

    private Change Start(SimpleNameSyntax name, ISymbol old, MemberRename rename)
    {
        var mayBeHarmless = rule.HarmlessOnOld && file.Scope.Api.IsOld(old) && rename.OnlyRenames(old);
        return file.StartRename(name, old, rename).HarmlessOnOld(mayBeHarmless && HasBothNames(old, rename));
    }

    private void Write(MemberForm form, SimpleNameSyntax name, ISymbol old, MemberRename rename)
    {
        var change = Start(name, old, rename);
        var overwritten = OverwrittenEntry(name, rename);
        if (overwritten is not null)
        {
            change.RemoveListItem(overwritten);
        }

        if (overwritten != name.Parent)
        {
            change.Replace(form.Span, form.Code);
        }

        if (rename.MovedTo is { } home && old is IMethodSymbol { ReducedFrom: not null })
        {
            change.Using(home.ContainingNamespace.FullName());
        }

        if (name.Whole() is ExpressionSyntax value)
        {
            change.KeepInferredName(value, file.Model);
        }
    }

    /// <summary>An initializer that sets a member under both of its names can keep only the later entry.</summary>
    private AssignmentExpressionSyntax? OverwrittenEntry(SimpleNameSyntax name, MemberRename rename)
    {
        if (name.Parent is not AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax list } own
            || own.Left != name)
        {
            return null;
        }

        var entries = list.Expressions.OfType<AssignmentExpressionSyntax>()
            .Where(entry => entry == own || entry.Left.ToString() == rename.Text)
            .ToList();
        if (entries is not [var earlier, _])
        {
            return null;
        }

        var canBeDropped = file.Model.GetOperation(earlier.Right)?.HasEffects() == false;
        return canBeDropped ? earlier : null;
    }

    private void NoteEnumText(INamedTypeSymbol owner)
    {
        if (owner.TypeKind == TypeKind.Enum)
        {
            var message = $"Constants of {owner.Name} have new names, so ToString, Enum.Parse and serializers now use "
                + "other text for them.";
            file.Note(NameCodes.NameAsText, message);
        }
    }
}
