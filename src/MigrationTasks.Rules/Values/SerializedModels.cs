using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Templates;

namespace MigrationTasks.Rules.Values;

/// <summary>A serializer reads the members by reflection, where no edit reaches.</summary>
internal sealed class SerializedModels(WidenedApi api, SymbolSet serializers)
{
    public void Report(IInvocationOperation call, SourceFile file)
    {
        if (serializers.Contains(call.TargetMethod)
            && call.Arguments.SelectMany(argument => argument.Value.AsWritten().Type.ReachableProperties()).FirstOrDefault(api.Contains) is { } member)
        {
            file.Report(ValueCodes.Serialized, call.Syntax,
                $"Unset values such as {member.ContainingType.Name}.{member.Name} are now written as null, not {UnsetValue.Text(member.Type)}. Check whoever reads this.");
        }
    }
}
