using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.Conversions;

/// <summary>A read of a member that was null when absent, and is now empty with a flag beside it.</summary>
/// <param name="read">The read.</param>
/// <param name="receiver">The object that has the member.</param>
/// <param name="name">The member's name in the code.</param>
/// <param name="flag">The flag's name.</param>
/// <param name="file">Where it stands.</param>
internal sealed class FlaggedRead(IOperation read, IOperation receiver, SyntaxNode name, string flag, SourceFile file)
{
    /// <summary>The read, with any <c>?.</c> that leads to it.</summary>
    private readonly IOperation whole = WithConditionalAccesses(read);

    private bool IsConditional => whole != read;

    private string Member => read.Member()!.Name;

    private string Reason => $"{Member} is no longer null when it is absent; {flag} tells.";

    private string NowEmpty => $"{Member} is now empty, not null, when it is absent.";

    private Snippet FlagRead => $"{TextSpan.FromBounds(whole.Syntax.SpanStart, name.SpanStart)}{flag}";

    public void KeepMeaningOfNull()
    {
        if (whole.AsNullTest() is { } test)
        {
            AskTheFlag(test);
            return;
        }

        var aliases = file.Analyses.AliasesOfNull(whole);
        if (aliases.Values.Any(TellsNullFromEmpty))
        {
            RestoreNull();
        }
        else if (!aliases.IsComplete)
        {
            var advice = $"If the code that gets it tests for null, use {flag} here.";
            file.Report(ShapeCodes.HandedOn, read.Syntax, $"{NowEmpty} {advice}");
        }
    }

    private static IOperation WithConditionalAccesses(IOperation value) =>
        value.Parent is IConditionalAccessOperation access && access.WhenNotNull == value
            ? WithConditionalAccesses(access)
            : value;

    private bool TellsNullFromEmpty(IOperation alias) =>
        alias.IsTestedHere() && !FirstEffects.AreSameForNullAndEmpty(alias, file.Analyses);

    private void AskTheFlag(NullTest test)
    {
        var code = (IsConditional, test.IsTrueForNull) switch
        {
            (true, true) => (Snippet)$"{FlagRead} != true",
            (true, false) => (Snippet)$"{FlagRead} == true",
            (false, true) => (Snippet)$"!{FlagRead}",
            (false, false) => FlagRead,
        };
        var site = (ExpressionSyntax)test.Test.Syntax;
        file.Change(site, Reason).Confirmed().ReplaceExpression(site, code);
    }

    private void RestoreNull()
    {
        // The new code names the receiver twice, and cannot stand in a pattern.
        if (IsConditional || !receiver.RunsNoCode() || read.Parent is IPropertySubpatternOperation)
        {
            file.Report(ShapeCodes.NotAdaptable, read.Syntax, $"{NowEmpty} Test {flag} here.");
        }
        else if (read.Parent is ICoalesceOperation coalesce && coalesce.Value == read)
        {
            ChooseByFlag(coalesce, whenAbsent: $"{coalesce.WhenNull.Syntax}");
        }
        else
        {
            ChooseByFlag(read, whenAbsent: "null");
        }
    }

    private void ChooseByFlag(IOperation replaced, Snippet whenAbsent)
    {
        var site = (ExpressionSyntax)replaced.Syntax;
        file.Change(site, Reason).ReplaceExpression(site, $"{FlagRead} ? {read.Syntax} : {whenAbsent}");
    }
}
