using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Steps from an operation to what it is made of, and to what consumes it.</summary>
internal static class Operations
{
    public static IOperation Root(this IOperation operation) => operation.Ancestors().LastOrDefault() ?? operation;

    public static IOperation Unconverted(this IOperation operation) =>
        operation is IConversionOperation { OperatorMethod: null } conversion ? conversion.Operand.Unconverted() : operation;

    /// <summary>The largest expression that only hands the value on.</summary>
    public static IOperation Outermost(this IOperation value) => value.Parent switch
    {
        IConversionOperation { OperatorMethod: null } conversion => conversion.Outermost(),
        IConditionalAccessOperation access when access.WhenNotNull == value => access.Outermost(),
        IConditionalOperation { Type: not null } choice when choice.Condition != value => choice.Outermost(),
        ISwitchExpressionArmOperation arm when arm.Value == value => arm.Parent!.Outermost(),
        ICoalesceOperation coalesce when coalesce.WhenNull == value => coalesce.Outermost(),
        _ => value,
    };

    /// <summary>The values that a conditional expression chooses from; empty for any other.</summary>
    public static IReadOnlyList<IOperation> Alternatives(this IOperation value) => value switch
    {
        IConditionalOperation { WhenFalse: { } otherwise } choice => [choice.WhenTrue, otherwise],
        ISwitchExpressionOperation choice => [.. choice.Arms.Select(arm => arm.Value)],
        _ => [],
    };

    /// <summary>The call, property or method group that has the value as its receiver, also behind <c>?.</c>.</summary>
    public static IOperation? MemberUse(this IOperation value) => value.Outermost() is var outer && outer.Parent is { } parent ? parent switch
    {
        IConditionalAccessOperation access => access.WhenNotNull.Descendants().OfType<IConditionalAccessInstanceOperation>().First(instance => instance.Access() == access).MemberUse(),
        IArgumentOperation { Parent: IInvocationOperation call } when call.Receiver() == outer => call,
        IInvocationOperation or IMemberReferenceOperation => parent,
        _ => null,
    } : null;

    public static IOperation? Receiver(this IOperation use) => use switch
    {
        IInvocationOperation { TargetMethod.IsExtensionMethod: true, Instance: null } call => call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value,
        IInvocationOperation call => call.Instance,
        IMemberReferenceOperation member => member.Instance,
        IArrayElementReferenceOperation element => element.ArrayReference,
        _ => null,
    };

    /// <summary>The arguments of a call other than its receiver.</summary>
    public static IEnumerable<IOperation> OtherArguments(this IInvocationOperation call) => call.Arguments.Select(argument => argument.Value).Where(value => value != call.Receiver());

    public static IConditionalAccessOperation Access(this IConditionalAccessInstanceOperation instance) =>
        instance.Ancestors().OfType<IConditionalAccessOperation>().First(access => instance.IsIn(access.WhenNotNull));

    public static bool IsIn(this IOperation operation, IOperation? outer) => operation == outer || operation.Ancestors().Contains(outer);

    public static ISymbol? Symbol(this IOperation? operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IVariableDeclaratorOperation declarator => declarator.Symbol,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IMemberReferenceOperation member => member.Member,
        IInvocationOperation call => call.TargetMethod,
        _ => null,
    };

    /// <summary>The name of the member, if .NET itself declares it. Only then does the name tell what it does.</summary>
    public static string? PlatformName(this IOperation? use) =>
        (use is IObjectCreationOperation creation ? creation.Constructor : use.Symbol()) is { ContainingNamespace: { } space, DeclaringSyntaxReferences.IsEmpty: true } member
        && $"{space.FullName()}.".StartsWith("System.", StringComparison.Ordinal) ? member.Name : null;

    /// <summary>The variable or member that the value is assigned to, or initializes.</summary>
    public static IOperation? Destination(this IOperation value) => value.Outermost() is var outer ? outer.Parent switch
    {
        IVariableInitializerOperation initializer => initializer.Parent,
        ITupleOperation tuple when tuple.Outermost().Parent is IDeconstructionAssignmentOperation parts && parts.Value == tuple.Outermost() =>
            (((parts.Target as IDeclarationExpressionOperation)?.Expression ?? parts.Target) as ITupleOperation)?.Elements[tuple.Elements.IndexOf(outer)] is var part
            && part is IDeclarationExpressionOperation declared ? declared.Expression : part,
        ISimpleAssignmentOperation or ICoalesceAssignmentOperation when ((IAssignmentOperation)outer.Parent).Value == outer => ((IAssignmentOperation)outer.Parent).Target,
        _ => null,
    } : null;

    /// <summary>The variable of a pattern that takes any value that is there: <c>var all</c>, <c>{ } all</c> or <c>List&lt;T&gt; all</c>.</summary>
    public static ISymbol? CatchAll(this IOperation value) => (value.Parent as IPropertySubpatternOperation)?.Pattern switch
    {
        IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
        IRecursivePatternOperation { PropertySubpatterns.IsEmpty: true } shape => shape.DeclaredSymbol,
        _ => null,
    };

    public static bool IsNull(this IOperation value) => value.Unconverted().ConstantValue is { HasValue: true, Value: null } || value.ConstantValue is { HasValue: true, Value: null };

    public static bool IsStatement(this IOperation operation) => operation is { IsImplicit: false, Syntax: StatementSyntax };

    /// <summary>The innermost statement as it is written; none for an expression body or an initializer.</summary>
    public static IOperation? Statement(this IOperation operation) => operation.Ancestors().FirstOrDefault(IsStatement) is var statement && statement is IBlockOperation or ILocalFunctionOperation ? null : statement;

    public static IOperation? LastStatement(this IOperation statement) => statement is IBlockOperation block ? block.Operations.LastOrDefault() : statement;

    public static bool Leaves(this IOperation statement) => statement.LastStatement() is IReturnOperation { Kind: not OperationKind.YieldReturn } or IThrowOperation or IBranchOperation;

    public static bool IsAfter(this IOperation operation, IOperation other) => operation.Syntax.SpanStart >= other.Syntax.Span.End;

    /// <summary>The lambda or local function whose body holds it.</summary>
    public static IOperation? Function(this IOperation operation) => operation.Ancestors().FirstOrDefault(outer => outer is IAnonymousFunctionOperation or ILocalFunctionOperation);

    /// <summary>One of the attributes that describe nulls. By name, because older frameworks have a copy in each assembly.</summary>
    public static AttributeData? Attribute(this ISymbol? symbol, string name) =>
        symbol?.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.FullName() == $"System.Diagnostics.CodeAnalysis.{name}Attribute");

    public static bool IsCollection(this ITypeSymbol? type) => type.Implements(SpecialType.System_Collections_IEnumerable) && type!.SpecialType != SpecialType.System_String;

    public static bool Implements(this ITypeSymbol? type, SpecialType contract) =>
        type is not null && (type.OriginalDefinition.SpecialType == contract || type.AllInterfaces.Any(inherited => inherited.OriginalDefinition.SpecialType == contract));
}
