using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>The places where one project makes the mapper of a <see cref="MappedDatesRule"/>, or its configuration.</summary>
internal sealed class DateMapper
{
    private readonly MappedDatesRule rule;
    private readonly INamedTypeSymbol mapper;
    private readonly INamedTypeSymbol config;
    private readonly AddedSetting setting;
    private readonly Lazy<bool> readsDates;

    public DateMapper(MappedDatesRule rule, INamedTypeSymbol mapper, INamedTypeSymbol config, RuleContext context)
    {
        (this.rule, this.mapper, this.config, setting) = (rule, mapper, config, new(rule.Setting.Name, "false"));
        readsDates = new(() => rule.Readers.SelectMany(context.Solution.Seeing(mapper).Mentions)
            .Any(use => use.Node is SimpleNameSyntax && use.Model.GetSymbolInfo(use.Node).Symbol is IMethodSymbol method && ReadsDates(method)));
    }

    /// <summary>Gives a <c>new</c> or a <c>base(...)</c> a configuration, unless it has one that <see cref="Configure"/> sees.</summary>
    public void Construct(IOperation construction, IReadOnlyList<IArgumentOperation> arguments, SourceFile file)
    {
        if (construction.Member() is not IMethodSymbol { MethodKind: MethodKind.Constructor } constructor || !mapper.Is(constructor.ContainingType) || !NeedsSetting(construction, file))
        {
            return;
        }

        var syntax = construction.Syntax;
        var given = arguments.FirstOrDefault(argument => config.Is(argument.Parameter?.Type))?.Value.AsWritten();
        Snippet created = $"new {config} {{ {setting.Assignment} }}";
        if (given is null && syntax.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault() is { Arguments: [.., { NameColon: null, Span.End: var end }] })
        {
            // A rule that replaces the call as it was written would drop the new argument.
            Change(syntax, file)?.Insert(end, $", {created}").Exclusive();
        }
        else if (given is { ConstantValue.HasValue: true })
        {
            Change(syntax, file)?.Replace(given.Syntax, created);
        }
        else if (given is null || Clocks.Origin(given, file.Model) is not IObjectCreationOperation made || !config.Is(made.Type))
        {
            Report(syntax, file);
        }
    }

    public void Configure(IObjectCreationOperation creation, SourceFile file)
    {
        if (config.Is(creation.Type) && creation.Syntax is BaseObjectCreationExpressionSyntax syntax && NeedsSetting(creation, file))
        {
            Change(syntax, file)?.AddEntry(syntax, setting.Assignment);
        }
    }

    public void NoteRead(IInvocationOperation call, SourceFile file)
    {
        if (ReadsDates(call.TargetMethod))
        {
            file.Note(DateCodes.MappedDates, $"{mapper.Name} now reads dates as UTC. One that is made outside this solution needs {setting.Name} = false to keep local time.");
        }
    }

    /// <summary>A container makes the mapper that is registered by its type, with no factory and no instance.</summary>
    public void ReportRegistration(SyntaxNode type, SourceFile file)
    {
        if (type.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } call && !mapper.Is(file.Model.GetTypeInfo(call).Type)
            && call.ArgumentList.Arguments.All(argument => argument.Expression is TypeOfExpressionSyntax) && readsDates.Value)
        {
            Report(type, file);
        }
    }

    /// <summary>For a new configuration, or for a mapper with the one that it is given.</summary>
    private bool NeedsSetting(IOperation site, SourceFile file)
    {
        var given = site.ChildOperations.OfType<IArgumentOperation>()
            .FirstOrDefault(argument => config.Is(argument.Parameter?.Type));
        var values = file.Analyses.Settings.On(given?.Value ?? site, file.Scope.Resolve(rule.Setting));
        return !values.IsSurelySet && readsDates.Value;
    }

    /// <summary>Code that knows the setting may have made its choice for all mappers at once, which an edit would override.</summary>
    private Change? Change(SyntaxNode site, SourceFile file)
    {
        if (file.Scope.Context.Solution.Uses(rule.Setting))
        {
            Report(site, file);
            return null;
        }

        return file.Change(site, $"{mapper.Name} now reads dates as UTC unless {setting.Name} is false.").HarmlessOnOld(rule.Setting.Resolve(file.Scope.Old).Count > 0);
    }

    private void Report(SyntaxNode site, SourceFile file) =>
        file.Report(DateCodes.ByHand, site, $"{mapper.Name} now reads dates as UTC. Set {setting.Name} = false in its configuration to keep local time.");

    /// <summary>A type parameter may stand for a class with dates. Other projects have their own symbols, so types are compared by name.</summary>
    private bool ReadsDates(IMethodSymbol method) => method.TypeArguments is [var entity] && rule.Readers.Contains(method.Name)
        && mapper.AllInterfaces.Add(mapper).Any(owner => owner.FullName() == method.ContainingType.FullName())
        && (entity is ITypeParameterSymbol || entity.ReachableProperties().Any(property => HoldsDate(property.Type)));

    private static bool HoldsDate(ITypeSymbol type) => TypeFacts.IsDate(type)
        || (type is IArrayTypeSymbol array ? HoldsDate(array.ElementType) : type is INamedTypeSymbol named && named.TypeArguments.Any(HoldsDate));
}
