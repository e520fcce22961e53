using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Conversions;

/// <summary>Tells what code does about a value that is null.</summary>
internal static class NullUses
{
    private const int LongestTrail = 4;

    /// <summary>Whether a null takes another path than an empty collection, here or in a variable that the value goes to.</summary>
    public static bool DependsOnNull(IOperation value, SolutionIndex solution) => WithCopies(value, solution, []).Any(use => IsChecked(use) && !CountsNullAsEmpty(use));

    /// <summary>Whether the code is ready for a null, here or in a variable that the value goes to.</summary>
    public static bool ExpectsNull(IOperation value, SolutionIndex solution) => WithCopies(value, solution, []).Any(IsChecked);

    /// <summary>Whether the value goes on to code of the user's that is not followed.</summary>
    public static bool Escapes(IOperation value, SolutionIndex solution) => WithCopies(value, solution, []).Any(use => use.Consumer() switch
    {
        IReturnOperation result => !result.Ancestors().Any(outer => outer is IAnonymousFunctionOperation),
        ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment => assignment.Value.AsWritten() == use && !target.Member.DeclaringSyntaxReferences.IsEmpty,
        IArgumentOperation { Parameter: { } parameter } => !parameter.DeclaringSyntaxReferences.IsEmpty,
        _ => false,
    });

    public static bool IsCount(IOperation? read) => read is IPropertyReferenceOperation { Property.Name: "Count" or "Length" };

    /// <summary>Where the value ends up, through local variables, private fields and the parameters of methods that cannot be overridden.</summary>
    private static IEnumerable<IOperation> WithCopies(IOperation value, SolutionIndex solution, ISymbol[] passed)
    {
        var variable = value.Consumer() switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
            ISimpleAssignmentOperation assignment when assignment.Target != value => assignment.Target.Variable(),
            IArgumentOperation { Parent: IInvocationOperation { TargetMethod: { IsAbstract: false, IsVirtual: false, IsOverride: false } } } argument => argument.Parameter?.OriginalDefinition,
            _ => null,
        };
        return variable is not { DeclaringSyntaxReferences: [var declaration] } || solution.ModelOf(declaration.SyntaxTree) is not { } model || passed.Length == LongestTrail ? [value]
            : passed.Any(variable.Is) ? []
            : Variables.References(variable, model).SelectMany(use => WithCopies(use, solution, [.. passed, variable]));
    }

    private static bool IsChecked(IOperation value) => value.AsNullTest() is not null || value.Consumer() switch
    {
        ICoalesceOperation coalesce => coalesce.Value.AsWritten() == value,
        IConditionalAccessOperation access => access.Operation == value,
        var other => other is IIsPatternOperation or ISwitchExpressionOperation or ISwitchOperation or IPropertySubpatternOperation or ICoalesceAssignmentOperation,
    };

    private static bool CountsNullAsEmpty(IOperation value) => value.Consumer() switch
    {
        ICoalesceOperation coalesce => IsEmpty(coalesce.WhenNull.AsWritten()),
        IConditionalAccessOperation access => CountsNullAsZero(access) || CountsNullAsNone(access),
        IIsPatternOperation { Pattern: IRecursivePatternOperation { PropertySubpatterns: [var only] } } => IsCount(only.Member)
            && only.Pattern is IRelationalPatternOperation { OperatorKind: BinaryOperatorKind.GreaterThan, Value.ConstantValue.Value: 0 },
        _ => false,
    };

    private static bool CountsNullAsZero(IConditionalAccessOperation access) => IsCount(access.WhenNotNull)
        && access.Consumer() switch
        {
            ICoalesceOperation coalesce => coalesce.WhenNull,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.GreaterThan } comparison => comparison.RightOperand,
            _ => null,
        } is { } other && other.AsWritten().ConstantValue.Value is 0;

    private static bool CountsNullAsNone(IConditionalAccessOperation access) =>
        access.WhenNotNull is IInvocationOperation { TargetMethod: { Name: nameof(Enumerable.Any) } any } && any.ContainingType.FullName() == typeof(Enumerable).FullName
        && access.Consumer() switch
        {
            ICoalesceOperation coalesce => coalesce.WhenNull.AsWritten().ConstantValue.Value is false,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } test => test.RightOperand.AsWritten().ConstantValue.Value is true,
            _ => false,
        };

    private static bool IsEmpty(IOperation value) => value is IObjectCreationOperation { Arguments: [], Initializer: null }
        or IInvocationOperation { TargetMethod: { Name: nameof(Array.Empty), ContainingType.Name: nameof(Array) or nameof(Enumerable) } }
        || value.Syntax is CollectionExpressionSyntax { Elements: [] };

}
