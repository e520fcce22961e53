using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>The reads, in one project, of the dates that a <see cref="UtcDatesRule"/> names.</summary>
internal sealed class ShiftedDates(UtcDatesRule rule, RuleScope scope)
{
    private readonly SymbolSet members = scope.Resolve(rule.Members);
    private readonly WidenedApi widened = scope.Context.Shared(project => new WidenedApi(project.Api));

    public void KeepMeaning(IOperation date, SourceFile file)
    {
        if (!date.Type.IsDate() || !(IsShifted(date) || IsIn(rule.Perhaps, date)))
        {
            return;
        }

        if (date.IsWritten() || SetValues.IsSetBefore(date, file.Analyses))
        {
            return;
        }

        var flow = new DateFlow(file, ShiftsAlong, rule.ConvertsGivenDates);
        var ends = flow.Ends(date).ToLookup(end => end.Fate, end => end.Date);
        if (IsShifted(date))
        {
            foreach (var end in ends[DateFate.MeetsLocalClock])
            {
                ToLocalTime(end, NameOf(date), file);
            }

            Report(date, ends, file);
        }
        else if (ends.Any(end => end.Key != DateFate.Unaffected))
        {
            const string advice = "If the old library gave it in local time, add ToLocalTime() where that is meant.";
            file.Report(DateCodes.PerhapsUtc, date.Syntax, $"{NameOf(date)} is UTC now. {advice}");
        }

        bool ShiftsAlong(IOperation other) => IsShifted(other) || other.Member().Is(date.Member());
    }

    private static string NameOf(IOperation date) =>
        date.Member() is { Name: not WellKnownMemberNames.ExplicitConversionName } member ? member.Name : "This date";

    /// <summary>Gives one finding for a read: that of the end which most needs a person.</summary>
    private static void Report(IOperation date, ILookup<DateFate, IOperation> ends, SourceFile file)
    {
        var name = NameOf(date);
        if (ends.Contains(DateFate.Unknown))
        {
            var message = $"{name} was local time and is now UTC. Add ToLocalTime() if local time is meant here.";
            file.Report(DateCodes.NowUtc, date.Syntax, message);
        }
        else if (ends.Contains(DateFate.MeetsUtcClock))
        {
            var message = $"{name} was local time and is now UTC, so comparing it with UTC has become right. "
                + "Check that nothing made up for the offset.";
            file.Report(DateCodes.NowComparable, date.Syntax, message);
        }
        else if (ends.Contains(DateFate.LosesOffset))
        {
            var message = $"{name} is UTC now, so this is the same instant with an offset of zero. "
                + "Add ToLocalTime() if the local offset matters.";
            file.Report(DateCodes.ZeroOffset, date.Syntax, message);
        }
    }

    private void ToLocalTime(IOperation date, string name, SourceFile file)
    {
        var syntax = (ExpressionSyntax)date.Syntax;
        var reason = $"{name} was local time and is now UTC, and here it meets the local clock.";
        var change = file.Change(syntax, reason).HarmlessOnOld();

        // The new call needs a plain date, whether or not another rule unwraps it too. Equal edits are made once.
        if (scope.Stage != MigrationStage.Prepare && widened.Contains(date.Member()))
        {
            change.Unwrap(syntax);
        }

        var wasNullable = file.Model.GetTypeInfo(syntax).Type.NullableUnderlyingType() is not null;
        change.Append(syntax, wasNullable ? "?.ToLocalTime()" : ".ToLocalTime()");
    }

    private bool IsShifted(IOperation value) =>
        value.Type.IsDate() && (members.Contains(value.Member()) || IsIn(rule.Namespaces, value));

    private bool IsIn(IReadOnlyList<Wildcard> namespaces, IOperation date) => date.Member() is IPropertySymbol property
        && scope.Api.IsOld(property)
        && namespaces.Any(space => space.Matches(property.ContainingNamespace.FullName()))
        && !rule.Except.Any(name => name.Matches(property.FullName()));
}
