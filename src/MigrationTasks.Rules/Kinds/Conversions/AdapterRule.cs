using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Conversions;

[RuleKind("adapter")]
[Description("Converts values where they enter and leave the library, wherever a member or parameter has changed from one type to another. The user's own variables keep their types.")]
internal sealed class AdapterRule : Rule
{
    [Description("The type that the code has, in C#. If the recipe renames it, its new name.")]
    public required string From { get; init; }

    [Description("The type that the new library has in its place.")]
    public required string To { get; init; }

    [Description("A C# expression that turns 'value' from the first type into the second.")]
    public TemplateCode? Write { get; init; }

    [Description("A C# expression that turns 'value' from the second type into the first.")]
    public TemplateCode? Read { get; init; }

    [Description("Only old members, settings and parameters with these names; * stands for any text. Default: all.")]
    public IReadOnlyList<Wildcard> Members { get; init; } = [];

    [Description("Namespaces that the rule's C# imports. Where one is missing from a project, the rule does not apply there.")]
    public IReadOnlyList<string> Usings { get; init; } = [];

    public override void Validate()
    {
        if ((Write ?? Read) is null || Write?.IsStatement == true || Read?.IsStatement == true)
        {
            throw Invalid("An adapter needs 'write', 'read' or both, each an expression with no final semicolon.");
        }

        if (new[] { From, To }.FirstOrDefault(type => Adapter.ValueOf(type).ContainsDiagnostics) is { } wrong)
        {
            throw Invalid($"'{wrong}' is not a C# type. Write one such as int? or System.TimeSpan.");
        }

        if (From == To && Members.Count == 0)
        {
            throw Invalid("An adapter whose 'from' and 'to' are the same needs 'members', or it would convert every such value.");
        }
    }

    public override void Bind(RuleScope scope)
    {
        var adapters = Adapters.Of(scope.Context);
        scope.OnOperation<IMemberReferenceOperation>((reference, file) => new AdaptedReads(this, adapters, file).Adapt(reference));
        scope.OnOperation<IInvocationOperation>((call, file) => new AdaptedReads(this, adapters, file).Adapt(call));
        scope.OnOperation<IAwaitOperation>((wait, file) => new AdaptedReads(this, adapters, file).Adapt(wait));
        scope.OnOperation<ISimpleAssignmentOperation>((assignment, file) => AdaptWrites([adapters.Assigned(assignment)], file));
        scope.OnOperation<IInvocationOperation>((call, file) => AdaptWrites(adapters.Arguments(call.TargetMethod, call.Arguments) ?? [], file));
        scope.OnOperation<IObjectCreationOperation>((creation, file) => AdaptWrites(adapters.Arguments(creation.Constructor, creation.Arguments) ?? [], file));
    }

    private void AdaptWrites(IReadOnlyList<PassedValue?> values, SourceFile file)
    {
        foreach (var value in values.Where(value => value?.Adapter?.Rule == this))
        {
            if (value!.Value.Consumer() is IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out }
                or ISimpleAssignmentOperation { Parent: not (IExpressionStatementOperation or IObjectOrCollectionInitializerOperation) })
            {
                file.Report(ShapeCodes.NotAdaptable, value.Syntax, $"The library has {To} here, not {From}, and the code takes that value back. Convert it both ways by hand.");
                continue;
            }

            var change = file.Change(value.Syntax, $"The new library takes {To} here, not {From}.").Confirmed();
            change.ReplaceExpression((ExpressionSyntax)value.Syntax, value.Write(change, file));

            // The overload is another, and so may its parameters' names be.
            foreach (var other in values)
            {
                if (other is { Parameter: { } parameter } && other.Syntax.FirstAncestorOrSelf<ArgumentSyntax>()?.NameColon?.Name is { } label
                    && parameter.ContainingSymbol.Parameters().All(any => any.Name != label.Identifier.ValueText))
                {
                    change.Replace(label, NameSyntaxFacts.Escaped(parameter.Name));
                }
            }
        }
    }
}
