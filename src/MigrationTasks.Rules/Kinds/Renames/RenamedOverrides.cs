using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Makes the user's overrides and implementations follow a member that is renamed.</summary>
internal sealed class RenamedOverrides(RenameRule rule, SourceFile file)
{
    /// <summary>Whether the declaration is changed, and not left to a person.</summary>
    public static bool CanFollow(ISymbol own, MemberRename rename) =>
        rename.OnlyRenames(own) || CanBecomeProperty(own, rename);

    public void Follow(OverridingMember member)
    {
        var (signature, own, _) = member;
        if (own is IPropertySymbol { IsIndexer: true } || rule.RenameOfMember(own, file) is not { } rename)
        {
            return;
        }

        var site = signature.Declaration;
        if (rename.OnlyRenames(own))
        {
            file.StartRename(site, own, rename).Rename(signature, rename.Member.Name);
        }
        else if (CanBecomeProperty(own, rename))
        {
            file.StartRename(site, own, rename).MakeProperty(signature, rename.Member.Name);
        }
        else
        {
            var message = $"The {signature.Name.ValueText} that this overrides or implements is now "
                + $"{rename.Description}. Change it by hand.";
            file.Report(NameCodes.DoesNotFit, site, message);
        }
    }

    private static bool CanBecomeProperty(ISymbol own, MemberRename rename)
    {
        if (rename is not { StaysInPlace: true, Member: IPropertySymbol { SetMethod: null } property })
        {
            return false;
        }

        var isNameFree = own.ContainingType.GetMembers(property.Name).IsEmpty;
        return isNameFree
            && own.DeclaringSyntaxReferences is [var declaration]
            && SignatureSyntax.Of(declaration.GetSyntax())?.CanBecomeProperty() == true;
    }
}
