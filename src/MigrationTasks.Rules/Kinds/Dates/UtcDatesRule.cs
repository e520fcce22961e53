using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

[RuleKind("utc-dates")]
[Description("For dates that were local time and are now UTC: converts where one meets the local clock, leaves code that normalises it, and reports the rest.")]
internal sealed class UtcDatesRule : Rule
{
    [Description("The properties, methods and conversion operators that give such a date.")]
    public IReadOnlyList<SymbolName> Members { get; init; } = [];

    [Description("Namespaces in which every DateTime property does; * stands for any text.")]
    public IReadOnlyList<Wildcard> Namespaces { get; init; } = [];

    [Description("Namespaces in which some may. A use that would be affected gets a note and no edit.")]
    public IReadOnlyList<Wildcard> Perhaps { get; init; } = [];

    [Description("Full names of properties to leave out of those namespaces; * stands for any text.")]
    public IReadOnlyList<Wildcard> Except { get; init; } = [];

    public override void Validate()
    {
        if (Members.Count + Namespaces.Count + Perhaps.Count == 0)
        {
            throw Invalid("Name the dates under 'members', 'namespaces' or 'perhaps'.");
        }
    }

    public override void Bind(RuleScope scope)
    {
        var members = scope.Resolve(Members);
        var widened = new WidenedApi(scope.Api);

        bool IsShifted(IOperation value) => TypeFacts.IsDate(value.Type) && (members.Contains(value.Member()) || IsIn(Namespaces, value, scope));

        void Read(IOperation date, SourceFile file)
        {
            if (!TypeFacts.IsDate(date.Type) || !(IsShifted(date) || IsIn(Perhaps, date, scope))
                || date.IsWritten() || Assignments.IsDeconstructedInto(date) || SetValues.IsSetBefore(date, file.Model))
            {
                return;
            }

            var name = date.Member() is { Name: not WellKnownMemberNames.ExplicitConversionName } member ? member.Name : "This date";
            var ends = new DateFlow(file, other => IsShifted(other) || other.Member().Is(date.Member())).Ends(date).ToLookup(end => end.Fate, end => end.Date);
            if (IsShifted(date))
            {
                ends[DateFate.MeetsLocalClock].ToList().ForEach(end => ToLocalTime(end, name, widened, file));
                Report(date, name, ends, file);
            }
            else if (ends.Any(end => end.Key != DateFate.Unaffected))
            {
                file.Report(DateCodes.PerhapsUtc, date.Syntax, $"{name} is UTC now. If the old library gave it in local time, add ToLocalTime() where that is meant.");
            }
        }

        scope.OnOperation<IPropertyReferenceOperation>(Read);
        scope.OnOperation<IInvocationOperation>(Read);
        scope.OnOperation<IConversionOperation>(Read);
    }

    private static void ToLocalTime(IOperation date, string name, WidenedApi widened, SourceFile file)
    {
        var syntax = (ExpressionSyntax)date.Syntax;
        var change = file.Change(syntax, $"{name} was local time and is now UTC, and here it meets the local clock.").HarmlessOnOld();
        if (file.Scope.Stage != MigrationStage.Prepare && widened.Contains(date.Member()))
        {
            change.Unwrap(syntax);
        }

        change.Append(syntax, file.Model.GetTypeInfo(syntax).Type.NullableUnderlyingType() is null ? ".ToLocalTime()" : "?.ToLocalTime()");
    }

    private static void Report(IOperation date, string name, ILookup<DateFate, IOperation> ends, SourceFile file)
    {
        if (ends.Contains(DateFate.Unknown))
        {
            file.Report(DateCodes.NowUtc, date.Syntax, $"{name} was local time and is now UTC. Add ToLocalTime() if local time is meant here.");
        }
        else if (ends.Contains(DateFate.MeetsUtcClock))
        {
            file.Report(DateCodes.NowComparable, date.Syntax, $"{name} was local time and is now UTC, so comparing it with UTC has become right. Check that nothing made up for the offset.");
        }
        else if (ends.Contains(DateFate.LosesOffset))
        {
            file.Report(DateCodes.ZeroOffset, date.Syntax, $"{name} is UTC now, so this is the same instant with an offset of zero. Add ToLocalTime() if the local offset matters.");
        }
    }

    private bool IsIn(IReadOnlyList<Wildcard> namespaces, IOperation date, RuleScope scope) => date.Member() is IPropertySymbol property && scope.Api.IsOld(property)
        && namespaces.Any(space => space.Matches(property.ContainingNamespace.FullName())) && !Except.Any(name => name.Matches(property.FullName()));
}
