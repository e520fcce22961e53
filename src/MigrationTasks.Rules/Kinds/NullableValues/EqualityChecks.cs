using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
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
        var isConverted = read.Parent is IConversionOperation { IsImplicit: true, OperatorMethod: null };
        var value = isConverted ? read.Parent! : read;
        if (value.Parent is not IArgumentOperation { Parent: IInvocationOperation call } argument)
        {
            return false;
        }

        return ComparedWith(argument, call) is { } other
            && Expected(call, other) is { } expected
            && Scalars.IsOtherThanDefault(expected)
            && StillCompiles(call, file);
    }

    /// <summary>The other of the first two arguments. Null if a number follows them, which is a tolerance.</summary>
    private static IOperation? ComparedWith(IArgumentOperation argument, IInvocationOperation call)
    {
        if (call.Arguments is not [var first, var second, .. var rest] || (argument != first && argument != second))
        {
            return null;
        }

        var other = argument == first ? second : first;
        return rest.Any(later => later.Parameter?.Type.IsNumber() == true) ? null : other.Value.AsWritten();
    }

    private static bool StillCompiles(IInvocationOperation call, SourceFile file) =>
        file.Scope.New.GetSemanticModel(call.Syntax.SyntaxTree).GetSymbolInfo(call.Syntax).Symbol is not null;

    /// <summary>The 5 of <c>Equal(5, x)</c> or of <c>That(x, Is.EqualTo(5))</c>; null for another call.</summary>
    private IOperation? Expected(IInvocationOperation call, IOperation other)
    {
        if (methods.Contains(call.TargetMethod))
        {
            return other;
        }

        if (other is not IInvocationOperation { Arguments: [var only], TargetMethod: var constraint })
        {
            return null;
        }

        var isOfSameLibrary = constraint.ContainingAssembly.Is(call.TargetMethod.ContainingAssembly);
        return isOfSameLibrary && methods.Contains(constraint) ? only.Value.AsWritten() : null;
    }
}
