using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

[RuleKind("builder")]
[Description("Moves code from mutable objects to immutable ones, for every type whose successor has a builder: "
    + "constructors, initializers, setters, and methods that now take one request object.")]
internal sealed class BuilderRule : Rule
{
    [Description("The new type's static method that gives a builder. Default: Builder.")]
    public string Start { get; init; } = "Builder";

    [Description("The builder's method that gives the object. Default: Build.")]
    public string Finish { get; init; } = "Build";

    [Description("The object's method that gives a builder with its values. Default: ToBuilder.")]
    public string Reopen { get; init; } = "ToBuilder";

    [Description("The old methods that set something; * stands for the setting's name. Default: With* and Set*.")]
    public IReadOnlyList<Wildcard> Setters { get; init; } = [new("With*"), new("Set*")];

    [Description("Old settings (properties, setters and parameters) whose method on the builder has another name. "
        + "A dotted name leads into a nested builder; * stands for any text.")]
    public IReadOnlyDictionary<Wildcard, IReadOnlyList<Wildcard>> Settings { get; init; } =
        new Dictionary<Wildcard, IReadOnlyList<Wildcard>>();

    [Description("Old types that have become several, each with its parts: the builder's method that takes the "
        + "part, and the part's type. A setting goes to the first part that has it.")]
    public IReadOnlyDictionary<SymbolName, IReadOnlyDictionary<string, NewSymbolName>> Split { get; init; } =
        new Dictionary<SymbolName, IReadOnlyDictionary<string, NewSymbolName>>();

    public override void Validate()
    {
        if (Setters.FirstOrDefault(setter => setter.Stars != 1) is { } wrong)
        {
            throw Invalid($"Each of 'setters' needs exactly one *, as in With*, not '{wrong}'.");
        }

        if (Settings.Keys.FirstOrDefault(HasTargetWithMoreStars) is { } setting)
        {
            throw Invalid(
                $"A new name for '{setting}' has more * than it. Each repeats what one in the old name matched.");
        }
    }

    public override void Bind(RuleScope scope)
    {
        var builders = new Builders(this, scope);
        scope.OnOperation<IObjectCreationOperation>((made, file) => new Constructions(builders, file).Rewrite(made));
        scope.OnOperation<IObjectCreationOperation>((made, file) => new OldBuilders(builders, file).Rewrite(made));
        scope.OnOperation<IInvocationOperation>((call, file) => new OldBuilders(builders, file).Rewrite(call));
        scope.OnOperation<IInvocationOperation>((call, file) => new RequestArguments(builders, file).Rewrite(call));
        scope.OnOperation<IInvocationOperation>(RewriteMutation);
        scope.OnOperation<IAssignmentOperation>(RewriteMutation);
        scope.OnOperation<IIncrementOrDecrementOperation>(RewriteMutation);
        scope.OnNode<NameMemberCrefSyntax>((cref, file) => new BuilderCrefs(builders, file).Rewrite(cref));

        void RewriteMutation(IOperation change, SourceFile file) => new Mutations(builders, file).Rewrite(change);
    }

    private bool HasTargetWithMoreStars(Wildcard setting) =>
        Settings[setting].Any(target => target.Stars > setting.Stars);
}
