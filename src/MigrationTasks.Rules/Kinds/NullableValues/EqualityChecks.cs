using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>An assertion that a value equals 5 fails for null as it did for 0, like <c>== 5</c>.</summary>
internal sealed class EqualityChecks(SymbolSet methods)
{
    public bool TakeNullAsDefault(IOperation read, SourceFile file)
    {
        var value = read.Parent is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion ? conversion : read;
        if (value.Parent is not IArgumentOperation { Parent: IInvocationOperation { Arguments: [var first, var second, .. var messages] } call } own
            || (own != first && own != second) || messages.Any(argument => TypeFacts.IsNumber(argument.Parameter?.Type)))
        {
            return false;
        }

        var other = (own == first ? second : first).Value.AsWritten();
        var expected = methods.Contains(call.TargetMethod) ? other
            : other is IInvocationOperation { Arguments: [var only] } constraint && methods.Contains(constraint.TargetMethod)
                && constraint.TargetMethod.ContainingAssembly.Is(call.TargetMethod.ContainingAssembly) ? only.Value.AsWritten()
            : null;
        return expected is not null && UnsetValue.Rank(expected) is not (null or 0)
            && file.Scope.New.GetSemanticModel(call.Syntax.SyntaxTree).GetSymbolInfo(call.Syntax).Symbol is not null;
    }
}
