using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>For code that already runs with the nulls: tells where one is wanted, so a guard could do harm.</summary>
internal static class ExpectedNulls
{
    public static bool IsExpected(IOperation reference, Analyses analyses)
    {
        var value = reference.Outermost();
        return reference.Syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression)
            || value.Type?.SpecialType == SpecialType.System_Object
            || analyses.Escapes.AliasesOf(reference).Values.Any(NullTests.IsTestedHere)
            || ConsumerTakesNull(value);
    }

    private static bool ConsumerTakesNull(IOperation value) => value.Parent switch
    {
        IArgumentOperation { Parameter: { } parameter } argument => TakesNull(parameter, argument.Parent),
        IReturnOperation => IsNullable(ResultType(value.Returner())),
        IInterpolationOperation or IBinaryOperation => true,
        _ => IsNullable(value.Destination().Symbol()?.ValueType()),
    };

    private static bool TakesNull(IParameterSymbol parameter, IOperation? call)
    {
        if (parameter.OriginalDefinition.Type is ITypeParameterSymbol || IsNullable(parameter.Type))
        {
            return true;
        }

        // Nothing can be told of another library's method that has no annotations.
        return parameter is { NullableAnnotation: NullableAnnotation.None, DeclaringSyntaxReferences.IsEmpty: true }
            && call.PlatformName() is null;
    }

    private static ITypeSymbol? ResultType(ISymbol? returner) =>
        returner is IMethodSymbol { IsAsync: true, ReturnType: INamedTypeSymbol { TypeArguments: [var result] } }
            ? result
            : returner?.ValueType();

    private static bool IsNullable(ITypeSymbol? type) => type?.NullableAnnotation == NullableAnnotation.Annotated;
}
