using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The two values that the rules suppose, and a third for a call without a result.</summary>
internal enum Blank
{
    Null,
    Empty,
    Void,
}

/// <summary>
/// Works out what code gives if one place is null, or is empty. A result is a bool, a decimal, a string, a <see cref="Blank"/>,
/// the path of a static field, or null for unknown.
/// </summary>
/// <param name="subject">An expression that names the place.</param>
/// <param name="supposed">What the place holds: a <see cref="Blank"/>, or false for a flag.</param>
/// <param name="search">Lets it look into the user's methods; without it, their results are unknown.</param>
internal sealed partial class Supposition(IOperation subject, object supposed, SourceSearch? search = null)
{
    private readonly AccessPath? path = AccessPath.Of(subject);

    /// <summary>Whether to take the subject as followed by <c>?.</c> instead of a dot.</summary>
    public bool Lifted { get; init; }

    /// <summary>Whether a variable that is set once stands for its expression, although the place may have changed since.</summary>
    public bool FollowsVariables { get; init; }

    public object? Value(IOperation operation) => operation.Unconverted() is var value && IsSubject(value) ? supposed : value switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } => Constant(constant),
        _ when IsNewAndEmpty(value) => Blank.Empty,
        IConditionalAccessOperation access => Value(access.Operation) is Blank.Null ? Blank.Null : Value(access.WhenNotNull),
        IConditionalAccessInstanceOperation instance => Value(instance.Access().Operation),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } input => AccessPath.Meant(input) is { } tested ? Value(tested) : null,
        ICoalesceOperation coalesce => Coalesce(coalesce.Value, coalesce.WhenNull),
        ICoalesceAssignmentOperation assignment => Coalesce(assignment.Target, assignment.Value),
        ISimpleAssignmentOperation assignment when IsSubject(assignment.Target) => Value(assignment.Value),
        IConditionalOperation { WhenFalse: { } otherwise } choice => Value(choice.Condition) is bool taken ? Value(taken ? choice.WhenTrue : otherwise) : null,
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => Value(not.Operand) is var operand && operand is bool truth ? !truth : operand,
        IBinaryOperation binary => Binary(binary.OperatorKind, Value(binary.LeftOperand), Value(binary.RightOperand)),
        IIsPatternOperation test => Matches(test.Pattern),
        IIsTypeOperation test => Value(test.ValueOperand) is Blank blank ? blank == Blank.Empty : null,
        ILocalReferenceOperation local when FollowsVariables && search!.OriginsOf(local) is [var origin] => Value(origin),
        ILocalReferenceOperation local => FirstIndex(local),
        IInvocationOperation or IPropertyReferenceOperation => Member(value),
        _ => null,
    };

    public bool? Matches(IPatternOperation pattern)
    {
        var input = AccessPath.Tested(pattern) is { } tested ? Value(tested) : null;
        return pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => true,
            INegatedPatternOperation negated => !Matches(negated.Pattern),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Matches(both.LeftPattern) & Matches(both.RightPattern),
            IBinaryPatternOperation either => Matches(either.LeftPattern) | Matches(either.RightPattern),
            IConstantPatternOperation constant => Binary(BinaryOperatorKind.Equals, input, Value(constant.Value)) as bool?,
            IRelationalPatternOperation relation => Binary(relation.OperatorKind, input, Value(relation.Value)) as bool?,
            _ when input is Blank.Null => false,
            IRecursivePatternOperation shape => shape.PropertySubpatterns.Aggregate(input is null && !IsOwnerIn(shape) ? null : (bool?)true, (all, part) => all & Matches(part.Pattern)),
            IListPatternOperation list when input is Blank.Empty => list.Patterns.All(item => item is ISlicePatternOperation),
            _ => input is null ? null : true,
        };
    }

    /// <summary>Whether the expression makes a collection with nothing in it, or an object with nothing set.</summary>
    public static bool IsNewAndEmpty(IOperation value) => value.Unconverted() switch
    {
        { Syntax: CollectionExpressionSyntax literal } => literal.Elements.Count == 0,
        IObjectCreationOperation { Initializer: null or { Initializers.IsEmpty: true } } creation => creation.Arguments.All(argument => !argument.Value.Type.IsCollection()),
        IArrayCreationOperation array => array.DimensionSizes is [{ ConstantValue.Value: 0 }],
        var other => other.PlatformName() == "Empty" && other.Type.IsCollection(),
    };

    private static object? Constant(object? constant) => constant switch
    {
        null => Blank.Null,
        int or long => Convert.ToDecimal(constant, CultureInfo.InvariantCulture),
        bool or string => constant,
        _ => null,
    };

    private static object? Binary(BinaryOperatorKind kind, object? left, object? right) => (kind, left, right) switch
    {
        (BinaryOperatorKind.ConditionalAnd, _, _) => (left as bool?) & (right as bool?),
        (BinaryOperatorKind.ConditionalOr, _, _) => (left as bool?) | (right as bool?),
        (_, AccessPath, _) or (_, _, AccessPath) => null,
        (BinaryOperatorKind.Equals, not null, not null) => left.Equals(right),
        (BinaryOperatorKind.NotEquals, not null, not null) => !left.Equals(right),
        (BinaryOperatorKind.LessThan, decimal a, decimal b) => a < b,
        (BinaryOperatorKind.LessThanOrEqual, decimal a, decimal b) => a <= b,
        (BinaryOperatorKind.GreaterThan, decimal a, decimal b) => a > b,
        (BinaryOperatorKind.GreaterThanOrEqual, decimal a, decimal b) => a >= b,
        ( >= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan, _, _) when left is Blank.Null || right is Blank.Null => false,
        _ => null,
    };

    /// <summary>In the condition of a <c>for</c>, the counter's first value decides whether the body runs at all.</summary>
    private static object? FirstIndex(ILocalReferenceOperation counter) =>
        counter.Ancestors().OfType<IForLoopOperation>().FirstOrDefault() is { } loop && counter.IsIn(loop.Condition)
        && loop.Before.SelectMany(start => start.Descendants()).OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(declarator => AccessPath.Of(declarator) == AccessPath.Of(counter))?.Initializer?.Value.ConstantValue.Value is int first ? (decimal)first : null;

    private static object? OfEmpty(IOperation use) => use.PlatformName() switch
    {
        "Count" or "LongCount" or "Length" or "Sum" or "RemoveAll" => 0m,
        "Any" or "Exists" or "Contains" or "ContainsKey" or "ContainsValue" or "TryGetValue" or "Remove" => false,
        "All" or "TrueForAll" => true,
        "Clear" or "ForEach" or "Sort" => Blank.Void,
        "Keys" or "Values" or "Select" or "SelectMany" or "Where" or "OfType" or "Cast" or "Distinct" or "Take" or "Skip" or "GroupBy" or "OrderBy" or "OrderByDescending"
            or "ThenBy" or "ThenByDescending" or "AsEnumerable" or "ToList" or "ToArray" or "ToHashSet" or "ToDictionary" or "FindAll" or "ConvertAll" => Blank.Empty,
        "FirstOrDefault" or "LastOrDefault" or "SingleOrDefault" or "Find" or "GetValueOrDefault" when use is IInvocationOperation { Type.IsReferenceType: true } call
            && call.TargetMethod.Parameters.All(parameter => parameter.Name != "defaultValue") => Blank.Null,
        _ => null,
    };

    private bool IsSubject(IOperation value)
    {
        // Every step of an evaluation passes here, and an overflow in the analyzer would end the compiler.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return value == subject || (path is not null && value is not (IConditionalAccessOperation or ICoalesceAssignmentOperation) && AccessPath.Of(value) == path);
    }

    /// <summary>The subject's owner is taken to exist.</summary>
    private bool IsOwnerIn(IRecursivePatternOperation shape) =>
        shape.DeconstructionSubpatterns.IsEmpty && shape.InputType.Is(shape.NarrowedType) && AccessPath.Of(AccessPath.Tested(shape)) is { } owner && path?.DependsOn(owner) == true;

    private object? Coalesce(IOperation first, IOperation second) => Value(first) is var value && value is Blank.Null ? Value(second) : value;

    private object? Member(IOperation use) => (use.Receiver() is { } receiver ? Value(receiver) : null) switch
    {
        _ when use is IInvocationOperation call && use.PlatformName() is null => Result(call),
        var value when use is IInvocationOperation { Instance.Type.IsValueType: true, Arguments.IsEmpty: true } && use.PlatformName() == "GetValueOrDefault" =>
            value is not Blank.Null ? value : use.Type!.SpecialType == SpecialType.System_Boolean ? false : 0m,
        Blank.Null when Lifted => Blank.Null,
        Blank.Empty when use.Receiver()!.Type.IsCollection() => OfEmpty(use),

        // A blank object's collections are empty too.
        Blank.Empty when use is IPropertyReferenceOperation && use.Type.IsCollection() && use.Receiver()!.Unconverted() is not IObjectCreationOperation => Blank.Empty,
        _ => null,
    };
}
