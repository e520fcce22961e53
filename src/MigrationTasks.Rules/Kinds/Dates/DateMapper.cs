using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>
/// The places where one project makes the mapper of a <see cref="MappedDatesRule"/>, or its configuration.
/// </summary>
internal sealed class DateMapper(MappedDatesRule rule, INamedTypeSymbol mapper, INamedTypeSymbol config)
{
    private readonly AddedSetting setting = new(rule.Setting.Name, "false");
    private readonly DateReaders readers = new(mapper, rule.Readers);

    private string ReadsUtc => $"{mapper.Name} now reads dates as UTC";

    /// <summary>Gives a <c>new</c> or a <c>base(...)</c> a configuration, unless it has one that is edited.</summary>
    public void Construct(IOperation construction, IReadOnlyList<IArgumentOperation> arguments, SourceFile file)
    {
        if (!MakesMapper(construction))
        {
            return;
        }

        var passed = arguments.FirstOrDefault(argument => config.Is(argument.Parameter?.Type))?.Value;
        if (HasSetting(passed ?? construction, file))
        {
            return;
        }

        var syntax = construction.Syntax;
        var given = passed?.AsWritten();
        Snippet created = $"new {config} {{ {setting.Assignment} }}";
        if (given is null && LastArgument(syntax) is { NameColon: null } last)
        {
            // A rule that replaces the call as it was written would drop the new argument.
            ChangeOrReport(syntax, file)?.Insert(last.Span.End, $", {created}").Exclusive();
        }
        else if (given is { ConstantValue.HasValue: true })
        {
            ChangeOrReport(syntax, file)?.Replace(given.Syntax, created);
        }
        else if (given is null || !IsMadeInFile(given, file))
        {
            Report(syntax, file);
        }
    }

    public void Configure(IObjectCreationOperation creation, SourceFile file)
    {
        if (config.Is(creation.Type)
            && creation.Syntax is BaseObjectCreationExpressionSyntax syntax
            && !HasSetting(creation, file))
        {
            ChangeOrReport(syntax, file)?.AddEntry(syntax, setting.Assignment);
        }
    }

    public void NoteRead(IInvocationOperation call, SourceFile file)
    {
        if (!readers.ReadsDates(call.TargetMethod))
        {
            return;
        }

        var advice = $"One that is made outside this solution needs {setting.Name} = false to keep local time.";
        file.Note(DateCodes.MappedDates, $"{ReadsUtc}. {advice}");
        if (rule.MissesSets && DateReaders.DateSetIn(call.TargetMethod.TypeArguments[0]) is { } set)
        {
            var change = $"The dates in {set.ContainingType.Name}.{set.Name} are now read as UTC if they are stored "
                + $"as a set, whatever {setting.Name} is.";
            file.Report(DateCodes.ByHand, call.Syntax, $"{change} Call ToLocalTime() on each to keep local time.");
        }
    }

    /// <summary>A container makes the mapper that is registered by its type, with no factory and no instance.</summary>
    public void ReportRegistration(SyntaxNode type, SourceFile file)
    {
        var call = type.FirstAncestorOrSelf<InvocationExpressionSyntax>();
        if (call is null || mapper.Is(file.Model.GetTypeInfo(call).Type))
        {
            return;
        }

        if (call.ArgumentList.Arguments.All(argument => argument.Expression is TypeOfExpressionSyntax))
        {
            Report(type, file);
        }
    }

    private static ArgumentSyntax? LastArgument(SyntaxNode construction) =>
        construction.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault()?.Arguments.LastOrDefault();

    private bool MakesMapper(IOperation construction) =>
        construction.Member() is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor
        && mapper.Is(constructor.ContainingType);

    private bool HasSetting(IOperation owner, SourceFile file) =>
        file.Analyses.Settings.On(owner, file.Scope.Resolve(rule.Setting)).IsSurelySet;

    /// <summary>Whether <see cref="Configure"/> surely sees it. Another file may be one that is not migrated.</summary>
    private bool IsMadeInFile(IOperation given, SourceFile file) =>
        Clocks.Origin(given, file.Analyses.Origins) is IObjectCreationOperation creation
        && config.Is(creation.Type)
        && creation.Syntax.SyntaxTree == file.Model.SyntaxTree;

    private Change? ChangeOrReport(SyntaxNode site, SourceFile file)
    {
        // Code that knows the setting may have made its choice for all mappers at once, which an edit would override.
        if (file.Analyses.Solution.Uses(rule.Setting))
        {
            Report(site, file);
            return null;
        }

        var oldHasSetting = rule.Setting.Resolve(file.Scope.Old).Count > 0;
        return file.Change(site, $"{ReadsUtc} unless {setting.Name} is false.").HarmlessOnOld(oldHasSetting);
    }

    private void Report(SyntaxNode site, SourceFile file)
    {
        var advice = $"Set {setting.Name} = false in its configuration to keep local time.";
        file.Report(DateCodes.ByHand, site, $"{ReadsUtc}. {advice}");
    }
}
