using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

using System.ComponentModel;

[RuleKind("mapped-dates")]
[Description("For an object mapper that now reads dates as UTC: turns that off where the mapper is made, if the "
    + "solution reads objects with dates through it.")]
internal sealed class MappedDatesRule : Rule
{
    [Description("The mapper's class.")]
    public required SymbolName Mapper { get; init; }

    [Description("The names of its generic methods that read objects of their type argument.")]
    public required IReadOnlyList<string> Readers { get; init; }

    [Description("The property to set to false, on the configuration class that the mapper's constructor takes last.")]
    public required NewSymbolName Setting { get; init; }

    [Description("Whether the setting misses the dates in an array, a list or a set. A read of an object that has "
        + "one is then reported. Default: false.")]
    public bool MissesSets { get; init; }

    public override void Survey(SolutionScope solution)
    {
        var types = solution.Projects.Select(TypesIn).FirstOrDefault(found => found is not null);
        if (types is not null && new DateReaders(types.Mapper, Readers).AreUsedIn(solution.Index))
        {
            solution.Facts.Describe(TypesIn);
        }
    }

    public override void Bind(RuleScope scope)
    {
        // The survey publishes them only for a solution that reads objects with dates.
        if (scope.OwnFact<MapperTypes>() is not { } types)
        {
            return;
        }

        var mapper = new DateMapper(this, types.Mapper, types.Config);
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

        new SymbolUses(new SymbolSet([types.Mapper]), Access.ExactType, OnExactType).Register(scope);

        void OnExactType(SymbolUse use, SourceFile file)
        {
            // GetType() asks a mapper that is already made.
            if (use.Operation is not IInvocationOperation)
            {
                mapper.ReportRegistration(use.Site, file);
            }
        }
    }

    /// <summary>Null for a project that lacks the mapper, or whose new library lacks the setting.</summary>
    private MapperTypes? TypesIn(RuleContext project) =>
        Mapper.Resolve(project.Old) is [INamedTypeSymbol mapper]
        && Setting.ResolveContainer(project.Old) is [INamedTypeSymbol config]
        && Setting.Resolve(project.New) is not []
            ? new(mapper, config)
            : null;

    private sealed record MapperTypes(INamedTypeSymbol Mapper, INamedTypeSymbol Config);
}
