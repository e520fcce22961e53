using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Reporting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Templates;
using MigrationTasks.Rules.Values;

namespace MigrationTasks.Rules.Dates;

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
        if (Mapper.Resolve(scope.Old) is not [INamedTypeSymbol mapper] || Setting.ResolveContainer(scope.Old) is not [INamedTypeSymbol config] || Setting.Resolve(scope.New) is [])
        {
            return;
        }

        var setting = new AddedSetting(Setting.Name, "false");
        var readsDates = new Lazy<bool>(() => ReadsDates(new(scope.Context, mapper), mapper));
        var oldHasSetting = Setting.Resolve(scope.Old).Count > 0;

        // Code that knows the setting may have set it for all mappers at once, which an edit would override.
        Change? Change(SyntaxNode site, SourceFile file) => SolutionUsage.Uses(scope.Context, Setting)
            ? Report(site, file)
            : file.Change(site, $"{mapper.Name} now reads dates as UTC unless {Setting.Name} is false.").HarmlessOnOld(oldHasSetting);

        void Construct(IOperation construction, IReadOnlyList<IArgumentOperation> arguments, SourceFile file)
        {
            if (construction.Member() is not IMethodSymbol { MethodKind: MethodKind.Constructor } constructor || !mapper.Is(constructor.ContainingType)
                || setting.IsSetNear(construction) || !readsDates.Value)
            {
                return;
            }

            var given = arguments.FirstOrDefault(argument => config.Is(argument.Parameter?.Type))?.Value.AsWritten();
            var list = construction.Syntax.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault();
            Snippet created = $"new {config} {{ {setting.Assignment} }}";
            _ = given switch
            {
                null when list is { Arguments: [.., { NameColon: null }] } => Change(construction.Syntax, file)?.Insert(list.Arguments.Span.End, $", {created}"),
                { ConstantValue.HasValue: true } => Change(construction.Syntax, file)?.Replace(given.Syntax, created),
                not null when Clocks.Origin(given, file.Model) is IObjectCreationOperation made && config.Is(made.Type) => null,
                _ => Report(construction.Syntax, file),
            };
        }

        scope.OnOperation<IInvocationOperation>((call, file) =>
        {
            Construct(call, call.Arguments, file);
            if (Reads(call.TargetMethod, mapper))
            {
                file.Note(DateCodes.MappedDates, $"{mapper.Name} now reads dates as UTC. One that is made outside this solution needs {Setting.Name} = false to keep local time.");
            }
        });
        scope.OnOperation<IObjectCreationOperation>((creation, file) =>
        {
            Construct(creation, creation.Arguments, file);
            if (config.Is(creation.Type) && creation.Syntax is BaseObjectCreationExpressionSyntax syntax && !setting.IsSetNear(creation) && readsDates.Value)
            {
                Change(syntax, file)?.AddEntry(syntax, setting.Assignment);
            }
        });

        // A container makes the mapper that is registered by its type.
        new SymbolUses(new([mapper]), Access.ExactType, (use, file) => _ = IsRegistration(use.Site, file) && readsDates.Value ? Report(use.Site, file) : null).Register(scope);
    }

    private static bool IsRegistration(SyntaxNode type, SourceFile file) => type.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } call
        && file.Model.GetOperation(call) is IInvocationOperation { Parent: IExpressionStatementOperation or IArgumentOperation or IInvocationOperation } registration
        && registration.Type?.Is(file.Model.GetSymbolInfo(type).Symbol) == false
        && !call.ArgumentList.Arguments.Any(argument => argument.Expression is LambdaExpressionSyntax or BaseObjectCreationExpressionSyntax);

    private Change? Report(SyntaxNode site, SourceFile file)
    {
        file.Report(DateCodes.ByHand, site, $"{Mapper.Name} now reads dates as UTC. Set {Setting.Name} = false in its configuration to keep local time.");
        return null;
    }

    private bool ReadsDates(SolutionNames names, INamedTypeSymbol mapper) => Readers.SelectMany(names.Find)
        .Any(use => use.Node is SimpleNameSyntax && use.Model.GetSymbolInfo(use.Node).Symbol is IMethodSymbol method && Reads(method, mapper));

    /// <summary>A type parameter may stand for a class with dates. Other projects have their own symbols, so types are compared by name.</summary>
    private bool Reads(IMethodSymbol method, INamedTypeSymbol mapper) => method.TypeArguments is [var entity] && Readers.Contains(method.Name)
        && mapper.AllInterfaces.Add(mapper).Any(owner => owner.FullName() == method.ContainingType.FullName())
        && (entity is ITypeParameterSymbol || entity.ReachableProperties().Any(property => HoldsDate(property.Type)));

    private static bool HoldsDate(ITypeSymbol type) => UnsetValue.IsDate(type)
        || (type is IArrayTypeSymbol array ? HoldsDate(array.ElementType) : type is INamedTypeSymbol named && named.TypeArguments.Any(HoldsDate));
}
