using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>
/// Evaluates expressions under one assumption. If <c>page.Items</c> is null, <c>page.Items?.Count > 0</c> is false.
/// </summary>
/// <param name="subject">An expression that names the place.</param>
/// <param name="assumed">What the place holds.</param>
/// <param name="analyses">Lets it look into the user's methods; without it, their results are unknown.</param>
internal sealed class AbstractEvaluator(IOperation subject, AbstractValue assumed, Analyses? analyses = null)
{
    private readonly AccessPath? path = AccessPath.Of(subject);

    /// <summary>Whether to take the subject as followed by <c>?.</c> instead of a dot.</summary>
    public bool IsLifted { get; init; }

    /// <summary>Whether a variable that is set once stands for its expression, as if nothing changed since.</summary>
    public bool FollowsVariables { get; init; }

    /// <summary>Whether it also knows what <see cref="Scalars"/> does, and the parts of the first date.</summary>
    public bool KnowsScalars { get; init; }

    public AbstractValue Value(IOperation operation)
    {
        var value = operation.Unconverted();
        if (IsSubject(value))
        {
            return assumed;
        }

        return KnowsScalars && Scalars.ValueOf(operation) is { IsKnown: true } scalar ? scalar : Evaluate(value);
    }

    /// <summary>Whether a pattern matches what the code tests with it: true, false or unknown.</summary>
    public AbstractValue Matches(IPatternOperation pattern)
    {
        var input = pattern.Tested() is { } tested ? Value(tested) : AbstractValue.Unknown;
        return AbstractValue.Of(Matches(pattern, input));
    }

    public bool IsSubject(IOperation value)
    {
        // Every step of an evaluation passes here, and an overflow in the analyzer would end the compiler.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (value == subject)
        {
            return true;
        }

        return path is not null
            && value is not (IConditionalAccessOperation or ICoalesceAssignmentOperation)
            && AccessPath.Of(value) == path;
    }

    public bool IsMadeFromSubject(IOperation value) => value.Descendants().Any(IsSubject);

    private AbstractValue Evaluate(IOperation value) => value switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } => AbstractValue.OfConstant(constant),
        _ when value.IsNewAndEmpty() && !IsMadeFromSubject(value) => AbstractValue.Empty,
        IConditionalAccessOperation access =>
            Value(access.Operation).IsNull ? AbstractValue.Null : Value(access.WhenNotNull),
        IConditionalAccessInstanceOperation instance => Value(instance.Access().Operation),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } input
            when input.Meant() is { } tested => Value(tested),
        ICoalesceOperation coalesce => Coalesce(coalesce.Value, coalesce.WhenNull),
        ICoalesceAssignmentOperation assignment => Coalesce(assignment.Target, assignment.Value),
        ISimpleAssignmentOperation assignment when IsSubject(assignment.Target) => Value(assignment.Value),
        IConditionalOperation { WhenFalse: { } otherwise } choice when Value(choice.Condition).AsBool is { } isTrue =>
            Value(isTrue ? choice.WhenTrue : otherwise),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => AbstractOperators.Not(Value(not.Operand)),
        IBinaryOperation binary =>
            AbstractOperators.Apply(binary.OperatorKind, Value(binary.LeftOperand), Value(binary.RightOperand)),
        IIsPatternOperation test => Matches(test.Pattern),
        IIsTypeOperation test => IsInstance(Value(test.ValueOperand)),
        ILocalReferenceOperation local => OfVariable(local),
        IInvocationOperation call when call.PlatformName() is null => ResultOf(call),
        IInvocationOperation or IPropertyReferenceOperation => OfMember(value),
        _ => AbstractValue.Unknown,
    };

    private bool? Matches(IPatternOperation pattern, AbstractValue input) => pattern switch
    {
        IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => true,
        INegatedPatternOperation negated => !Matches(negated.Pattern, input),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both =>
            Matches(both.LeftPattern, input) & Matches(both.RightPattern, input),
        IBinaryPatternOperation either => Matches(either.LeftPattern, input) | Matches(either.RightPattern, input),
        IConstantPatternOperation constant =>
            AbstractOperators.Apply(BinaryOperatorKind.Equals, input, Value(constant.Value)).AsBool,
        IRelationalPatternOperation relation =>
            AbstractOperators.Apply(relation.OperatorKind, input, Value(relation.Value)).AsBool,
        _ when input.IsNull => false,
        IListPatternOperation or IRecursivePatternOperation { DeconstructionSubpatterns.IsEmpty: false }
            when input.IsDefault => null,
        IRecursivePatternOperation shape => MatchesProperties(shape, input),
        IListPatternOperation list when input.IsEmpty => list.Patterns.All(item => item is ISlicePatternOperation),
        _ => input.IsKnown ? true : null,
    };

    private bool? MatchesProperties(IRecursivePatternOperation shape, AbstractValue input)
    {
        bool? matches = input.IsKnown || TestsOwnerOfSubject(shape) ? true : null;
        foreach (var part in shape.PropertySubpatterns)
        {
            matches &= Matches(part.Pattern).AsBool;
        }

        return matches;
    }

    /// <summary>The subject's owner is taken to exist.</summary>
    private bool TestsOwnerOfSubject(IRecursivePatternOperation shape) => shape.DeconstructionSubpatterns.IsEmpty
        && shape.InputType.Is(shape.NarrowedType)
        && AccessPath.Of(shape.Tested()) is { } owner
        && path?.DependsOn(owner) == true;

    private static AbstractValue IsInstance(AbstractValue value) =>
        value.IsNull || value.IsEmpty ? AbstractValue.Of(value.IsEmpty) : AbstractValue.Unknown;

    private AbstractValue Coalesce(IOperation first, IOperation second)
    {
        var value = Value(first);
        return value.IsNull ? Value(second) : value;
    }

    private AbstractValue OfVariable(ILocalReferenceOperation variable) =>
        FollowsVariables && analyses?.Origins.Of(variable).Only is { } origin ? Value(origin) : FirstIndex(variable);

    /// <summary>In the condition of a <c>for</c>, the counter's first value decides whether the body runs.</summary>
    private static AbstractValue FirstIndex(ILocalReferenceOperation counter)
    {
        var loop = counter.Ancestors().OfType<IForLoopOperation>().FirstOrDefault();
        if (loop is null || !counter.IsIn(loop.Condition))
        {
            return AbstractValue.Unknown;
        }

        var declarator = loop.Before.SelectMany(start => start.Descendants())
            .OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(candidate => candidate.Symbol.Is(counter.Local));
        return declarator?.Initializer?.Value.ConstantValue.Value is int first
            ? new AbstractValue.Number(first)
            : AbstractValue.Unknown;
    }

    private AbstractValue OfMember(IOperation use)
    {
        if (use.Receiver() is not { } receiver)
        {
            return AbstractValue.Unknown;
        }

        var owner = Value(receiver);
        if (AbstractOperators.UnwrapsNullable(use))
        {
            return owner.IsNull ? AbstractOperators.DefaultOf(use.Type!) : owner;
        }

        if (owner.IsNull && IsLifted)
        {
            return AbstractValue.Null;
        }

        if (owner.IsDefault && KnowsScalars)
        {
            return AbstractOperators.OnDefault(use);
        }

        return owner.IsEmpty ? AbstractOperators.OnEmpty(use, receiver) : AbstractValue.Unknown;
    }

    /// <summary>What a method of the user's returns at once when given the subject. It looks one call deep.</summary>
    private AbstractValue ResultOf(IInvocationOperation call)
    {
        var parameter = call.Arguments.FirstOrDefault(argument => IsSubject(argument.Value.Unconverted()))?.Parameter;
        if (parameter is null || analyses?.Solution.Body(call.TargetMethod) is not { } body)
        {
            return AbstractValue.Unknown;
        }

        var inside = body.Descendants()
            .OfType<IParameterReferenceOperation>()
            .FirstOrDefault(use => use.Parameter.Name == parameter.Name);
        if (inside is null || new FirstEffects(new(inside, assumed)).Of(body) is not Effect.Returns(var result))
        {
            return AbstractValue.Unknown;
        }

        // Any other place is the method's own, and means nothing to its caller.
        var isOwnPlace = result is AbstractValue.HeldIn { Path.Symbol: not IFieldSymbol { IsStatic: true } };
        return isOwnPlace ? AbstractValue.Unknown : result;
    }
}
