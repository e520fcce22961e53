using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Starts the changes of a rename.</summary>
internal static class RenameChanges
{
    /// <summary>A new name is written only if the new assemblies have it, so each such change is confirmed.</summary>
    public static Change StartRename(this SourceFile file, SyntaxNode site, string reason) =>
        file.Change(site, reason).Confirmed().AsRename();

    /// <summary>For a namespace or a type.</summary>
    public static Change StartRename(
        this SourceFile file, SyntaxNode site, INamespaceOrTypeSymbol old, INamespaceOrTypeSymbol successor) =>
        file.StartRename(site, $"{old.FullName()} is now {successor.FullName()}.");

    /// <summary>For a member.</summary>
    public static Change StartRename(this SourceFile file, SyntaxNode site, ISymbol old, MemberRename rename) =>
        file.StartRename(site, $"{old.ContainingType.Name}.{old.Name} is now {rename.Description}.");
}
