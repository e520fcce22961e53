using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Writes what an <see cref="EmptyPlan"/> holds.</summary>
internal sealed class EmptyWriter(EmptyContext context, SourceFile file)
{
    private readonly EmptyValueWriter values = new(context, file);

    public void Write(EmptyPlan plan)
    {
        foreach (var source in plan.TestedInPlace)
        {
            WriteInPlace(source);
        }

        // Of two statements that are inserted at one place, the later comes first.
        foreach (var statement in Enumerable.Reverse(plan.Statements))
        {
            WriteStatement(statement);
        }

        foreach (var source in plan.LeftToUser)
        {
            file.Report(CollectionCodes.EmptyIsSent, source.Site.Syntax, AdviceFor(source.Member));
        }
    }

    private static bool IsOneOfSeveralEntries(IOperation entry) =>
        entry.Parent is IObjectOrCollectionInitializerOperation { Initializers.Length: > 1 };

    private string AdviceFor(IPropertySymbol member) => context.IsOnlyFlagged(member)
        ? $"{context.FlagOf(member)!.Name} is now true for an empty {member.Name}. Set that to null if it stays empty."
        : $"An empty {member.Name} is now sent, and may be rejected. "
            + "Set it to null if it is still empty when the request is sent.";

    private Change StartChange(EmptySource source)
    {
        var name = source.Member.Name;
        var reason = context.IsOnlyFlagged(source.Member)
            ? $"{context.FlagOf(source.Member)!.Name} was false for an empty {name}, and is now true."
            : $"An empty {name} used to be left out of the request, and is now sent.";
        return file.Change(source.Site.Syntax, reason).HarmlessOnOld();
    }

    private void WriteInPlace(EmptySource source)
    {
        var change = StartChange(source);
        var value = source.Site;
        if (value.IsNewAndEmpty() && value.Parent is ISimpleAssignmentOperation entry && IsOneOfSeveralEntries(entry))
        {
            RemoveEntry(change, entry.Syntax);
        }
        else
        {
            values.NullIfEmpty(change, value, source.Member);
        }
    }

    /// <summary>The last entry of a line takes the comma before it along, unless its neighbour may go too.</summary>
    private void RemoveEntry(Change change, SyntaxNode entry)
    {
        var entries = (entry.Parent as InitializerExpressionSyntax)?.Expressions;
        if (entries is [.., AssignmentExpressionSyntax previous, var last]
            && last == entry
            && !entry.GetFirstToken().StartsLine()
            && StaysWithBareComma(previous))
        {
            change.Remove(TextSpan.FromBounds(previous.Span.End, entry.Span.End));
        }
        else
        {
            change.RemoveListItem(entry);
        }
    }

    private bool StaysWithBareComma(AssignmentExpressionSyntax entry)
    {
        var comma = entry.GetLastToken().GetNextToken();
        return file.Model.GetOperation(entry.Right) is { } value
            && !value.IsNewAndEmpty()
            && comma.TrailingTrivia.All(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
    }

    private void WriteStatement(NullStatement statement)
    {
        var anchor = (StatementSyntax)statement.Anchor.Syntax;
        var code = CodeOf(statement, anchor);
        var change = StartChange(statement.Source);
        if (statement.Position == CodePosition.Before)
        {
            change.InsertBefore(anchor, code);
        }
        else
        {
            change.InsertAfter(anchor, code);
        }
    }

    private string CodeOf(NullStatement statement, StatementSyntax anchor)
    {
        var source = statement.Source;
        var member = $"{EmptyValueWriter.Text(source.Owner!)}.{source.Member.Name}";
        if (statement.Alias is not { } alias)
        {
            return ShortIf(anchor, $"{member}?.Count == 0", $"{member} = null;");
        }

        // A variable that takes the member is never null, because the member is created for it.
        var name = EmptyValueWriter.Text(alias);
        var hasItems = alias == source.Site.Destination() ? $"{name}.Count > 0" : values.HasItems(alias);
        return $"{member} = {hasItems} ? {name} : null;";
    }

    /// <summary>Laid out as the file's other short <c>if</c> statements are.</summary>
    private string ShortIf(StatementSyntax anchor, string condition, string action)
    {
        var example = anchor.SyntaxTree.GetRoot().DescendantNodes()
            .OfType<IfStatementSyntax>()
            .Select(other => other.Statement)
            .FirstOrDefault(branch => branch is not BlockSyntax);
        if (!anchor.GetFirstToken().StartsLine() || example?.GetFirstToken().StartsLine() == false)
        {
            return $"if ({condition}) {action}";
        }

        var layout = new BlockLayout(anchor, file.Style);
        var actionLine = layout.NextLine + file.Style.IndentUnit + action;
        return example is null
            ? $"if ({condition}){layout.Gap}{{{actionLine}{layout.NextLine}}}"
            : $"if ({condition}){actionLine}";
    }
}
