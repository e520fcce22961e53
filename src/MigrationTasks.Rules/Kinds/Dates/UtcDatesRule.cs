using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

using System.ComponentModel;

[RuleKind("utc-dates")]
[Description("For dates that were local time and are now UTC: converts where one meets the local clock, leaves code "
    + "that normalises it, and reports the rest.")]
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

    [Description("Whether the library converts any date that it is given to UTC, except in its obsolete members. "
        + "Otherwise a date that is handed back to it is reported.")]
    public bool ConvertsGivenDates { get; init; }

    public override void Validate()
    {
        if (Members.Count + Namespaces.Count + Perhaps.Count == 0)
        {
            throw Invalid("Name the dates under 'members', 'namespaces' or 'perhaps'.");
        }
    }

    public override void Bind(RuleScope scope)
    {
        var dates = new ShiftedDates(this, scope);
        scope.OnOperation<IPropertyReferenceOperation>(dates.KeepMeaning);
        scope.OnOperation<IInvocationOperation>(dates.KeepMeaning);
        scope.OnOperation<IConversionOperation>(dates.KeepMeaning);
    }
}
