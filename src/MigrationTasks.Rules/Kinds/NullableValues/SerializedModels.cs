using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>A serializer reads the members by reflection, where no edit reaches.</summary>
internal sealed class SerializedModels(WidenedApi api, SymbolSet serializers, RuleContext context)
{
    private readonly IReadOnlyList<NulledMembers> nulled = context.Facts<NulledMembers>();

    public void Report(IInvocationOperation call, SourceFile file)
    {
        if (!serializers.Contains(call.TargetMethod))
        {
            return;
        }

        var written = call.Arguments.SelectMany(argument => argument.Value.AsWritten().Type.ReachableProperties());
        if (written.FirstOrDefault(BecomesNull) is not { } member)
        {
            return;
        }

        var before = api.Contains(member) ? DefaultLiterals.TextOf(member.Type) : "empty";
        var message = $"Unset values such as {member.ContainingType.Name}.{member.Name} are now written as null, "
            + $"not {before}. Check whoever reads this.";
        file.Report(ValueCodes.Serialized, call.Syntax, message);
    }

    private bool BecomesNull(IPropertySymbol property) =>
        api.Contains(property) || nulled.Any(members => members.Contains(property));
}
