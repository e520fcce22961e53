using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>What can be told of an expression without running it.</summary>
internal static class OperationFacts
{
    /// <summary>Without the conversions that the compiler adds.</summary>
    public static IOperation AsWritten(this IOperation operation) => operation switch
    {
        IConversionOperation { IsImplicit: true } conversion => conversion.Operand.AsWritten(),
        IDelegateCreationOperation { IsImplicit: true } creation => creation.Target,
        _ => operation,
    };

    /// <summary>Its parent, that one's parent, and so on.</summary>
    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var current = operation.Parent; current is not null; current = current.Parent)
        {
            yield return current;
        }
    }

    /// <summary>Whether it is data, such as a mock's set-up, and not code that runs.</summary>
    public static bool IsInExpressionTree(this IOperation operation) => operation.Ancestors()
        .Any(outer => outer is IAnonymousFunctionOperation && outer.Parent?.Type?.FullName() == "System.Linq.Expressions.Expression");

    /// <summary>Whether a call is only described to a mocking library: as an expression tree's body, or chained to NSubstitute's methods.</summary>
    public static bool IsMockSetUp(this IOperation call) => (call.Parent?.Parent?.Parent is IAnonymousFunctionOperation && call.IsInExpressionTree())
        || new[] { (call as IInvocationOperation)?.Instance, (call.Parent as IArgumentOperation)?.Parent }
            .Any(link => link is IInvocationOperation { TargetMethod: { IsExtensionMethod: true, ContainingAssembly.Name: "NSubstitute" } });

    /// <summary>The entries of its initializer, if it has one.</summary>
    public static IReadOnlyList<IOperation> Entries(this IObjectCreationOperation creation) => [.. creation.Initializer?.ChildOperations.AsEnumerable() ?? []];

    /// <summary>The property, field, method, constructor or conversion that gives a value.</summary>
    public static ISymbol? Member(this IOperation? value) => value switch
    {
        IMemberReferenceOperation reference => reference.Member,
        IInvocationOperation call => call.TargetMethod,
        IObjectCreationOperation creation => creation.Constructor,
        IConversionOperation conversion => conversion.OperatorMethod,
        _ => null,
    };

    /// <summary>The member that an assignment or an initializer's entry sets.</summary>
    public static ISymbol? AssignedMember(this IOperation operation) => (operation as ISimpleAssignmentOperation)?.Target is IMemberReferenceOperation target ? target.Member : null;

    /// <summary>The assignment whose target this is.</summary>
    public static IAssignmentOperation? Assignment(this IOperation target) => target.Parent is IAssignmentOperation assignment && assignment.Target == target ? assignment : null;

    public static bool IsWritten(this IOperation target) => target.Assignment() is not null
        || target.Parent is IIncrementOrDecrementOperation or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out }
        || (target.Parent is ITupleOperation or IDeclarationExpressionOperation && target.Parent.IsWritten());

    /// <summary>Whether it gives the same value whenever it is evaluated.</summary>
    public static bool IsFixed(this IOperation operation) => operation.ConstantValue.HasValue || operation
        is IInstanceReferenceOperation or IConditionalAccessInstanceOperation or ITypeOfOperation or IDefaultValueOperation or IAnonymousFunctionOperation
        or IDeclarationExpressionOperation or IDiscardOperation or IFieldReferenceOperation { Field.IsReadOnly: true, Instance: null or IInstanceReferenceOperation };

    /// <summary>Whether evaluating it again runs no code.</summary>
    public static bool CanRepeat(this IOperation operation) => operation switch
    {
        IAnonymousFunctionOperation or IDeclarationExpressionOperation => false,
        IFieldReferenceOperation field => field.Instance?.CanRepeat() ?? true,
        _ => operation is ILocalReferenceOperation or IParameterReferenceOperation || operation.IsFixed(),
    };

    /// <summary>Whether it does more than read. Getters count as reads.</summary>
    public static bool HasEffects(this IOperation operation) => !operation.IsFixed()
        && (operation is IInvocationOperation or IObjectCreationOperation or IAssignmentOperation or IIncrementOrDecrementOperation or IAwaitOperation
                or IThrowOperation or IDynamicInvocationOperation or IDynamicObjectCreationOperation or ITypeParameterObjectCreationOperation or IDeclarationPatternOperation
            || operation.ChildOperations.Any(HasEffects));

    /// <summary>Whether it is one of the values that a recipe lists: a C# literal, or a field as <c>Type.Name</c>.</summary>
    public static bool IsOneOf(this IOperation operation, IReadOnlyList<string> values)
    {
        var written = operation.AsWritten();
        return (written is IFieldReferenceOperation { Field: var field } && values.Contains($"{field.ContainingType.Name}.{field.Name}"))
            || (written.ConstantValue is { HasValue: true, Value: var constant } && values.Contains(Literal(written.Type, constant)));
    }

    private static string? Literal(ITypeSymbol? type, object? constant) => type is { TypeKind: TypeKind.Enum }
        ? $"{type.Name}.{type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member => Equals(member.ConstantValue, constant))?.Name}"
        : SymbolDisplay.FormatPrimitive(constant!, quoteStrings: true, useHexadecimalNumbers: false);
}
