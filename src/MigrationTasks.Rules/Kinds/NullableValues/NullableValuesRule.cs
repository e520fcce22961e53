using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

[RuleKind("nullable-values")]
[Description("Keeps the old meaning wherever a member or parameter went from T to T?, taking null as "
    + "default(T). They are found by comparing the two libraries.")]
internal sealed class NullableValuesRule : Rule
{
    [Description("Members that became nullable but never give null.")]
    public IReadOnlyList<SymbolName> AlwaysSet { get; init; } = [];

    [Description("The classes that hold a mocking library's argument matchers, whose type argument must follow the "
        + "parameter's.")]
    public IReadOnlyList<SymbolName> Matchers { get; init; } = [];

    [Description("Assertions of equality, or the constraints that they take. A value that one holds against a "
        + "constant other than the default needs no edit.")]
    public IReadOnlyList<SymbolName> Equalities { get; init; } = [];

    [Description("Methods that write out a whole object. A call is reported if the object has a member that can "
        + "now be null.")]
    public IReadOnlyList<SymbolName> Serializers { get; init; } = [];

    public override void Publish(FactPublisher facts)
    {
        facts.Promise(project => new HandledTypeChanges(Widened(project).Contains));
        facts.Promise(project => new ListedSerializers(new(Serializers, project.Old)));
    }

    public override void Bind(RuleScope scope)
    {
        var api = Widened(scope.Context);
        var alwaysSet = scope.Resolve(AlwaysSet);
        var mocks = new MockSetups(api, scope.Resolve(Matchers));
        var equalities = new EqualityChecks(scope.Resolve(Equalities));

        void KeepMeaning(IOperation use, ISymbol member, SourceFile file)
        {
            if (api.Contains(member) && !equalities.TakeNullAsDefault(use, file))
            {
                new WidenedValue(use, member, api, file) { IsAlwaysSet = alwaysSet.Contains(member) }.KeepMeaning();
            }
        }

        scope.OnOperation<IPropertyReferenceOperation>((use, file) => KeepMeaning(use, use.Property, file));
        scope.OnOperation<IFieldReferenceOperation>((use, file) => KeepMeaning(use, use.Field, file));
        scope.OnOperation<IInvocationOperation>((call, file) =>
        {
            KeepMeaning(call, call.TargetMethod, file);
            mocks.Follow(call, file);
        });
        scope.OnOperation<IArgumentOperation>((argument, file) =>
        {
            if (api.Contains(argument.Parameter))
            {
                DefaultLiterals.Spell(argument.Value, file);
            }
        });
        scope.OnOperation<IMethodReferenceOperation>((group, file) => MethodGroups.ToLambda(group, api, file));
        WidenedSignatures.Register(scope, api);
    }

    private static WidenedApi Widened(RuleContext project) => project.Shared(_ => new WidenedApi(project.Api));
}
