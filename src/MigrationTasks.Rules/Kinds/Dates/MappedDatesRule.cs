using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

[RuleKind("mapped-dates")]
[Description("For an object mapper that now reads dates as UTC: turns that off where the mapper is made, if the solution reads objects with dates through it.")]
internal sealed class MappedDatesRule : Rule
{
    [Description("The mapper's class.")]
    public required SymbolName Mapper { get; init; }

    [Description("The names of its generic methods that read objects of their type argument.")]
    public required IReadOnlyList<string> Readers { get; init; }

    [Description("The property to set to false, on the configuration class that the mapper's constructor takes last.")]
    public required NewSymbolName Setting { get; init; }

    public override void Bind(RuleScope scope)
    {
        if (Mapper.Resolve(scope.Old) is not [INamedTypeSymbol type] || Setting.ResolveContainer(scope.Old) is not [INamedTypeSymbol config] || Setting.Resolve(scope.New) is [])
        {
            return;
        }

        var mapper = new DateMapper(this, type, config, scope.Context);
        scope.OnOperation<IObjectCreationOperation>((creation, file) =>
        {
            mapper.Construct(creation, creation.Arguments, file);
            mapper.Configure(creation, file);
        });
        scope.OnOperation<IInvocationOperation>((call, file) =>
        {
            mapper.Construct(call, call.Arguments, file);
            mapper.NoteRead(call, file);
        });
        new SymbolUses(new([type]), Access.ExactType, (use, file) => mapper.ReportRegistration(use.Site, file)).Register(scope);
    }
}
