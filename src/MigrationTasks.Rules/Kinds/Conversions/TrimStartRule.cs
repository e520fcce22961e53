using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Conversions;

[RuleKind("trim-start")]
[Description("Removes a leading character that only the old library removed itself, from strings that are seen to "
    + "have it, always or for some caller. Strings whose start is not known are listed in the report.")]
internal sealed class TrimStartRule : Rule
{
    [Description("The properties that are given the string, and the methods that take it.")]
    public required IReadOnlyList<SymbolName> Symbols { get; init; }

    [Description("The methods' parameters that take it.")]
    public IReadOnlyList<string> Arguments { get; init; } = [];

    [Description("The character.")]
    public required string Character { get; init; }

    [Description("A setting that turned the old library's trimming off. An object that has it is left alone.")]
    public IReadOnlyList<SymbolName> UnlessSet { get; init; } = [];

    [Description("What to say where the string's start is not known.")]
    public required string Message { get; init; }

    /// <summary>Whether the old library trimmed a string, going by <see cref="UnlessSet"/>.</summary>
    private enum OldTrimming
    {
        On,
        Off,
        Unknown,
    }

    public override void Validate()
    {
        if (Character.Length != 1)
        {
            throw Invalid($"'character' takes one character, not '{Character}'.");
        }
    }

    public override void Bind(RuleScope scope)
    {
        var takers = scope.Resolve(Symbols);
        if (takers.IsEmpty || scope.Stage != MigrationStage.All)
        {
            return;
        }

        var switches = scope.Resolve(UnlessSet);
        scope.OnOperation<ISimpleAssignmentOperation>((assignment, file) =>
        {
            if (takers.Contains(assignment.AssignedMember()))
            {
                var owner = assignment.Target.Receiver() ?? assignment.Target;
                Trim(assignment.Value, TrimmingOn(owner, switches, file), file);
            }
        });
        scope.OnOperation<IArgumentOperation>((argument, file) =>
        {
            if (Takes(argument.Parameter, takers) && !argument.IsInExpressionTree())
            {
                Trim(argument.Value, OldTrimming.On, file);
            }
        });
    }

    private bool Takes(IParameterSymbol? parameter, SymbolSet takers) =>
        parameter is not null && Arguments.Contains(parameter.Name) && takers.Contains(parameter.ContainingSymbol);

    private static OldTrimming TrimmingOn(IOperation owner, SymbolSet switches, SourceFile file)
    {
        // Where the object has a switch of its own, those of other types say nothing about it.
        var types = owner.Type?.WithBases() ?? [];
        var own = new SymbolSet(switches.Symbols.Where(setting => types.Any(setting.ContainingType.Is)));
        var values = file.Analyses.Settings.On(owner, own.IsEmpty ? switches : own);
        if (values.All.All(value => value.ConstantValue.Value is false))
        {
            return OldTrimming.On;
        }

        var isOnlySwitchedOff = values.All.All(value => value.ConstantValue.Value is not (false or null));
        return values.IsSurelySet && isOnlySwitchedOff ? OldTrimming.Off : OldTrimming.Unknown;
    }

    private void Trim(IOperation value, OldTrimming trimming, SourceFile file)
    {
        if (trimming == OldTrimming.Off)
        {
            return;
        }

        var starts = new StringStart(Character[0], file.Analyses.Origins).Of(value);
        if (starts.HasFlag(Starts.Character))
        {
            var removal = new CharacterRemoval(Character[0], value.AsWritten(), file);
            if (trimming == OldTrimming.Unknown || !removal.TryWrite(starts))
            {
                file.Report(TemplateCodes.Unsafe, value.Syntax, Message);
            }
        }
        else if (starts.HasFlag(Starts.UnknownText))
        {
            file.Report(AdviceCodes.Review, value.Syntax, Message);
        }
    }
}
