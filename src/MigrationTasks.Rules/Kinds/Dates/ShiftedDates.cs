using System.Collections.Concurrent;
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

    private readonly ConcurrentDictionary<ISymbol, ILookup<DateFate, IOperation>> readsByMember =
        new(SymbolEqualityComparer.Default);

    private OwnDates Own => new(scope.Context.Analyses, IsShifted);

    public void KeepMeaning(IOperation date, SourceFile file)
    {
        if (!date.Type.IsDate() || !(IsShifted(date) || IsIn(rule.Perhaps, date)))
        {
            return;
        }

        if (date.IsWritten())
        {
            CheckOwnDate(date, file);
            return;
        }

        if (Own.IsSurelyOwn(date))
        {
            return;
        }

        var ends = EndsOf(date, file).ToLookup(end => end.Fate, end => end.Date);
        if (IsShifted(date))
        {
            foreach (var end in ends[DateFate.MeetsLocalClock])
            {
                ToLocalTime(end, date, file);
            }

            Report(date, ends, file);
        }
        else if (ends.Any(end => end.Key is not (DateFate.Unaffected or DateFate.MeetsItsLike)))
        {
            const string advice = "If the old library gave it in local time, add ToLocalTime() where that is meant.";
            file.Report(DateCodes.PerhapsUtc, date.Syntax, $"{NameOf(date)} is UTC now. {advice}");
        }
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

    private IEnumerable<DateEnd> EndsOf(IOperation date, SourceFile file)
    {
        return new DateFlow(file, ShiftsAlong, rule.ConvertsGivenDates).Ends(date);

        bool ShiftsAlong(IOperation other) => IsShifted(other) || other.Member().Is(date.Member());
    }

    /// <summary>Code that reads the member cannot tell the solution's own date from the library's.</summary>
    private void CheckOwnDate(IOperation target, SourceFile file)
    {
        if (!IsShifted(target) || !Own.IsGivenOne(target))
        {
            return;
        }

        var name = NameOf(target);
        var reads = readsByMember.GetOrAdd(target.Member()!, member => ReadsOf(member, file));
        if (reads.Contains(DateFate.MeetsLocalClock) && Own.MayBeGivenUtc(target))
        {
            var message = $"{name} is now converted to local time where it meets the local clock. "
                + "If this date is UTC, it is converted too: check that this is meant.";
            file.Report(DateCodes.ByHand, target.Syntax, message);
        }
        else if (reads[DateFate.MeetsItsLike].Any(read => IsInThisProject(read) && Own.MayReach(target, read)))
        {
            var message = $"{name} was local time and is now UTC where the library gives it. "
                + "If this date is compared with such a one, make it UTC too.";
            file.Report(DateCodes.ByHand, target.Syntax, message);
        }
    }

    private ILookup<DateFate, IOperation> ReadsOf(ISymbol member, SourceFile file) =>
        file.Analyses.References.ToMember(member).Values
            .Where(use => !use.IsWritten() && !Own.IsSurelyOwn(use))
            .SelectMany(read => EndsOf(read, file), (read, end) => (Read: read, end.Fate))
            .ToLookup(use => use.Fate, use => use.Read);

    /// <summary>The fakes of a test project meet only one another in the code that they test.</summary>
    private bool IsInThisProject(IOperation code) => scope.Old.ContainsSyntaxTree(code.Syntax.SyntaxTree);

    private void ToLocalTime(IOperation date, IOperation read, SourceFile file)
    {
        var syntax = (ExpressionSyntax)date.Syntax;
        var reason = $"{NameOf(read)} was local time and is now UTC, and here it meets the local clock.";
        var conversion = ".ToLocalTime()";
        if (Own.MayHaveNoKind(read.Member()))
        {
            reason += " By way of UTC, a date of no kind that the code sets itself stays as it is.";
            conversion = ".ToUniversalTime()" + conversion;
        }

        var change = file.Change(syntax, reason).HarmlessOnOld();

        // The new call needs a plain date, whether or not another rule unwraps it too. Equal edits are made once.
        if (scope.Stage != MigrationStage.Prepare && widened.Contains(date.Member()))
        {
            change.Unwrap(syntax);
        }

        var wasNullable = file.Model.GetTypeInfo(syntax).Type.NullableUnderlyingType() is not null;
        change.Append(syntax, wasNullable ? "?" + conversion : conversion);
    }

    private bool IsShifted(IOperation value) =>
        value.Type.IsDate() && (members.Contains(value.Member()) || IsIn(rule.Namespaces, value));

    private bool IsIn(IReadOnlyList<Wildcard> namespaces, IOperation date) =>
        rule.IsIn(namespaces, date.Member(), scope.Api);
}
