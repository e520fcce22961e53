using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Conversions;

[RuleKind("adapter")]
[Description("Converts values where they enter and leave the library, wherever a member or parameter has changed "
    + "from one type to another. The user's own variables keep their types.")]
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

    [Description("Namespaces that the rule's C# imports. Where one is missing from a project, the rule does "
        + "not apply there.")]
    public IReadOnlyList<string> Usings { get; init; } = [];

    public override void Validate()
    {
        if ((Write ?? Read) is null || Write?.IsStatement == true || Read?.IsStatement == true)
        {
            throw Invalid("An adapter needs 'write', 'read' or both, each an expression with no final semicolon.");
        }

        if (new[] { From, To }.FirstOrDefault(IsNoType) is { } wrong)
        {
            throw Invalid($"'{wrong}' is not a C# type. Write one such as int? or System.TimeSpan.");
        }

        if (From == To && Members.Count == 0)
        {
            throw Invalid(
                "An adapter whose 'from' and 'to' are the same needs 'members', or it would convert every such value.");
        }
    }

    public override void Publish(FactPublisher facts)
    {
        var definition = new AdapterDefinition(this, From, To, Write, Read, Members, Usings);
        facts.Promise(_ => definition);

        // Which values have changed their type holds either way. Without it, a later adapter would take those of an
        // excluded one, and turn seconds into milliseconds.
        facts.Describe(context => new AdapterCompiler(definition, context).Compile());
    }

    public override void Bind(RuleScope scope)
    {
        var adapters = Adapters.Of(scope.Context);
        var reads = new AdaptedReads(this, adapters);
        var writes = new AdaptedWrites(this, adapters);
        scope.OnOperation<IMemberReferenceOperation>(reads.Adapt);
        scope.OnOperation<IInvocationOperation>(reads.Adapt);
        scope.OnOperation<IAwaitOperation>(reads.Adapt);
        scope.OnOperation<ISimpleAssignmentOperation>(writes.Adapt);
        scope.OnOperation<IInvocationOperation>(writes.Adapt);
        scope.OnOperation<IObjectCreationOperation>(writes.Adapt);
    }

    private static bool IsNoType(string text) => AdapterDefinition.PlaceholderOf(text).ContainsDiagnostics;
}
