using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Reports;

/// <summary>The lines of one file that get a <c>#pragma</c>. Neighbouring lines share one pair of directives.</summary>
internal sealed class Suppressions
{
    private readonly List<Suppression> all = [];

    public bool IsEmpty => all.Count == 0;

    public void Add(SyntaxNode use, string warning, string reason)
    {
        // A person has said that this line is theirs.
        if (IgnoredLines.Covers(use))
        {
            return;
        }

        var text = use.SyntaxTree.GetText();
        var lines = DirectiveEdits.LinesOf(use);
        var previous = all.Find(other => other.Warning == warning && Reaches(other.Lines, lines, text));
        if (previous is not null)
        {
            all.Remove(previous);
            lines = TextSpan.FromBounds(previous.Lines.Start, Math.Max(previous.Lines.End, lines.End));
        }

        all.Add(new(use, lines, warning, reason));
    }

    public void Write(SourceFile file)
    {
        foreach (var (use, lines, warning, reason) in all)
        {
            var opening = $"#pragma warning disable {warning} // Obsolete, but it still works";
            file.Change(use, reason).Surround(lines, opening, $"#pragma warning restore {warning}");
        }
    }

    /// <summary>Whether the earlier lines end no higher than just above the later ones.</summary>
    private static bool Reaches(TextSpan earlier, TextSpan later, SourceText text) =>
        earlier.Start <= later.Start && text.Lines.IndexOf(earlier.End) + 1 >= text.Lines.IndexOf(later.Start);

    private sealed record Suppression(SyntaxNode Use, TextSpan Lines, string Warning, string Reason);
}
