using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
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

    /// <summary>Whether it is a property of the library in one of these namespaces, and is not excepted.</summary>
    public bool IsIn(IReadOnlyList<Wildcard> namespaces, ISymbol? member, ApiDifference api) =>
        member is IPropertySymbol property
        && api.IsOld(property)
        && namespaces.Any(space => space.Matches(property.ContainingNamespace.FullName()))
        && !Except.Any(name => name.Matches(property.FullName()));

    public override void Publish(FactPublisher facts) => facts.Describe(project =>
    {
        var members = new SymbolSet(Members, project.Old);
        return new UtcProperties(property =>
            property.Type.IsDate() && (members.Contains(property) || IsIn(Namespaces, property, project.Api)));
    });

    public override void Bind(RuleScope scope)
    {
        var dates = new ShiftedDates(this, scope);
        scope.OnOperation<IPropertyReferenceOperation>(dates.KeepMeaning);
        scope.OnOperation<IInvocationOperation>(dates.KeepMeaning);
        scope.OnOperation<IConversionOperation>(dates.KeepMeaning);
    }
}
