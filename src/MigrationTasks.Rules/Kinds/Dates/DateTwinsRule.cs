using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

[RuleKind("date-twins")]
[Description("For a date property that took any value for UTC, and whose converting twin has taken over its name: labels the value as UTC, so that it is not converted.")]
internal sealed class DateTwinsRule : Rule
{
    [Description("What the twin's name had at its end, such as Utc. Rename the twins with a rule of their own.")]
    public required string Suffix { get; init; }

    [Description("Properties that give UTC in both versions, whose value needs no label.")]
    public IReadOnlyList<SymbolName> AlreadyUtc { get; init; } = [];

    public override void Bind(RuleScope scope)
    {
        var utc = scope.Resolve(AlreadyUtc);
        scope.OnOperation<IAssignmentOperation>((assignment, file) => Label(assignment, utc, file));
    }

    private void Label(IAssignmentOperation assignment, SymbolSet utc, SourceFile file)
    {
        if (assignment is ICompoundAssignmentOperation || !TypeFacts.IsDate(assignment.Type) || assignment.Target.Member() is not { } plain || !LostTwin(plain, file.Scope.Api))
        {
            return;
        }

        var value = assignment.Value.AsWritten();
        if (value.ConstantValue.HasValue || UnsetValue.Rank(value) == 0 || value is IDefaultValueOperation
            || Clocks.KindOf(value, file.Model) == DateTimeKind.Utc || utc.Contains(Clocks.Origin(value, file.Model).Member()))
        {
            return;
        }

        if (value.Type?.SpecialType != SpecialType.System_DateTime)
        {
            file.Report(DateCodes.ByHand, assignment.Syntax, $"{plain.Name} took any date for UTC, and now converts it. Make sure that this value's Kind is right.");
            return;
        }

        var kinds = file.Scope.Old.GetTypeByMetadataName("System.DateTimeKind")!;
        file.Change(value.Syntax, $"{plain.Name} took any date for UTC, and now converts one that is not.").HarmlessOnOld()
            .Replace(value.Syntax, $"{value.Type}.SpecifyKind({value.Syntax}, {kinds}.Utc)");
        file.Report(DateCodes.Relabelled, value.Syntax, $"{plain.Name} took this date for UTC, and SpecifyKind keeps that. Remove it if the date is local time.");
    }

    private bool LostTwin(ISymbol plain, ApiDifference api) => api.IsOld(plain) && api.Successor(plain) is not null
        && plain.ContainingType.GetMembers(plain.Name + Suffix).Any(twin => api.Successor(twin)?.Name != twin.Name);
}
