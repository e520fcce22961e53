using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Conversions;

/// <summary>Converts a value that enters the library by an assignment or as an argument.</summary>
internal sealed class AdaptedWrites(AdapterRule rule, Adapters adapters)
{
    public void Adapt(ISimpleAssignmentOperation assignment, SourceFile file)
    {
        if (adapters.Assigned(assignment) is { } value)
        {
            Adapt([value], file);
        }
    }

    public void Adapt(IInvocationOperation call, SourceFile file) =>
        Adapt(adapters.Arguments(call.TargetMethod, call.Arguments) ?? [], file);

    public void Adapt(IObjectCreationOperation creation, SourceFile file) =>
        Adapt(adapters.Arguments(creation.Constructor, creation.Arguments) ?? [], file);

    private static bool IsTakenBack(IOperation value) => value.Consumer() switch
    {
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
        ISimpleAssignmentOperation assignment =>
            assignment.Parent is not (IExpressionStatementOperation or IObjectOrCollectionInitializerOperation),
        _ => false,
    };

    /// <summary>The overload is another, and so may its parameters' names be.</summary>
    private static void RenameLabel(PassedValue argument, Change change)
    {
        var label = argument.Syntax.FirstAncestorOrSelf<ArgumentSyntax>()?.NameColon?.Name;
        if (label is null || argument.Parameter is not { } parameter)
        {
            return;
        }

        if (parameter.ContainingSymbol.Parameters().All(other => other.Name != label.Identifier.ValueText))
        {
            change.Replace(label, NameSyntaxFacts.Escaped(parameter.Name));
        }
    }

    private void Adapt(IReadOnlyList<PassedValue> values, SourceFile file)
    {
        foreach (var value in values.Where(value => value.Adapter?.Rule == rule))
        {
            var problem = IsTakenBack(value.Value) ? "the code takes that value back" : PassedValue.ProblemWith(value);
            if (problem is not null)
            {
                Report(value, problem, file);
                continue;
            }

            var change = file.Change(value.Syntax, $"The new library takes {rule.To} here, not {rule.From}.");
            change.Confirmed().ReplaceExpression((ExpressionSyntax)value.Syntax, value.Write(change, file));
            foreach (var argument in values)
            {
                RenameLabel(argument, change);
            }
        }
    }

    private void Report(PassedValue value, string problem, SourceFile file) => file.Report(
        ShapeCodes.NotAdaptable,
        value.Syntax,
        $"The library has {rule.To} here, not {rule.From}, and {problem}. Convert it both ways by hand.");
}
