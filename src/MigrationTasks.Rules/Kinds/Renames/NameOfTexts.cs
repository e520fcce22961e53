using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

internal static class NameOfTexts
{
    /// <summary>Tells of a <c>nameof</c> whose text the rename changes.</summary>
    public static void NoteNameOf(this SourceFile file, SimpleNameSyntax name, string newName)
    {
        var oldName = name.Identifier.ValueText;
        if (newName != oldName && name.IsNameOf(file.Model))
        {
            file.Report(NameCodes.NameAsText, name, $"This nameof now gives \"{newName}\", not \"{oldName}\".");
        }
    }
}
