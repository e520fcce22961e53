using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

using System.ComponentModel;

[RuleKind("date-twins")]
[Description("For a date property that took any value for UTC, and whose converting twin has taken over its name: "
    + "labels the value as UTC, so that it is not converted.")]
internal sealed class DateTwinsRule : Rule
{
    [Description("What the twin's name had at its end, such as Utc. Rename the twins with a rule of their own.")]
    public required string Suffix { get; init; }

    [Description("Properties that give UTC in both versions, whose value needs no label.")]
    public IReadOnlyList<SymbolName> AlreadyUtc { get; init; } = [];

    public override void Bind(RuleScope scope)
    {
        var alreadyUtc = scope.Resolve(AlreadyUtc);
        scope.OnOperation<IAssignmentOperation>((assignment, file) =>
        {
            if (assignment is ICompoundAssignmentOperation || !assignment.Type.IsDate())
            {
                return;
            }

            if (assignment.Target.Member() is { } plain
                && LostTwin(plain, scope.Api)
                && NeedsLabel(assignment.Value.AsWritten(), alreadyUtc, file.Analyses.Origins))
            {
                Label(assignment, plain.Name, file);
            }
        });
    }

    private static bool NeedsLabel(IOperation value, SymbolSet alreadyUtc, OriginAnalysis origins)
    {
        if (value.ConstantValue.HasValue || value is IDefaultValueOperation || Scalars.ValueOf(value).IsDefault)
        {
            return false;
        }

        var origin = Clocks.Origin(value, origins);
        return Clocks.KindOf(origin, origins) != DateTimeKind.Utc && !alreadyUtc.Contains(origin.Member());
    }

    private static void Label(IAssignmentOperation assignment, string name, SourceFile file)
    {
        var value = assignment.Value.AsWritten();
        if (value.Type?.SpecialType != SpecialType.System_DateTime)
        {
            var warning = $"{name} took any date for UTC, and now converts it. "
                + "Make sure that this value's Kind is right.";
            file.Report(DateCodes.ByHand, assignment.Syntax, warning);
            return;
        }

        var kinds = file.Scope.Old.GetTypeByMetadataName("System.DateTimeKind")!;
        file.Change(value.Syntax, $"{name} took any date for UTC, and now converts one that is not.")
            .HarmlessOnOld()
            .Replace(value.Syntax, $"{value.Type}.SpecifyKind({value.Syntax}, {kinds}.Utc)");

        var note = $"{name} took this date for UTC, and SpecifyKind keeps that. Remove it if the date is local time.";
        file.Report(DateCodes.Relabelled, value.Syntax, note);
    }

    private bool LostTwin(ISymbol plain, ApiDifference api) => api.IsOld(plain)
        && api.Successor(plain) is not null
        && plain.ContainingType.GetMembers(plain.Name + Suffix).Any(twin => api.Successor(twin)?.Name != twin.Name);
}
