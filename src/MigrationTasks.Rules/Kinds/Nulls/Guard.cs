using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Nulls;

internal enum GuardForm
{
    /// <summary><c>x.Items ?? []</c>, or <c>??=</c>.</summary>
    Fallback,

    /// <summary><c>x.Items?.Count > 1</c>: the null gives the same answer.</summary>
    QuestionMark,

    /// <summary><c>x.Items?.Any() == true</c></summary>
    Truth,

    /// <summary><c>x.Items?.Count > 0</c>, for <c>!= 0</c>.</summary>
    HasItems,

    /// <summary><c>x.Items is null or { Count: 0 }</c></summary>
    IsEmpty,

    /// <summary><c>x.Items != null &amp;&amp; x.Items.TryGetValue(key, out var item)</c></summary>
    Lookup,

    /// <summary><c>x.Items?.Count ?? 0</c></summary>
    Count,
}

/// <summary>How one use of a value that may be null gets its old meaning back.</summary>
internal sealed class Guard
{
    public Guard(IOperation reference, NullContext context)
    {
        Reference = reference;
        Attaches = context.MustAttach(reference);
        ConditionalOwner = OwnerAccess(reference);
        Form = Attaches || reference.IsInExpressionTree() || Dot is null ? GuardForm.Fallback : Choose(context);
    }

    public IOperation Reference { get; }

    /// <summary>Whether the new value is stored in the owner.</summary>
    public bool Attaches { get; }

    /// <summary>The whole of <c>page?.Items.Count</c>, where the owner is behind a question mark.</summary>
    public IConditionalAccessOperation? ConditionalOwner { get; }

    public GuardForm Form { get; }

    /// <summary>Whether the written condition tells the compiler, and a reader, that the value is set in one of its branches.</summary>
    public bool Narrows => Form is not (GuardForm.Fallback or GuardForm.Count);

    public SyntaxToken? Dot => (Reference.Syntax.Parent as MemberAccessExpressionSyntax)?.OperatorToken;

    /// <summary>The call or property behind the dot.</summary>
    public IOperation Use => Reference.MemberUse()!;

    /// <summary>The comparison or negation that takes the result of <see cref="Use"/>.</summary>
    public IOperation? Test => Use.Parent is IConversionOperation { IsImplicit: true } widened ? widened.Parent : Use.Parent;

    public static IConditionalAccessOperation Outermost(IConditionalAccessOperation access) =>
        access.Parent is IConditionalAccessOperation outer && outer.WhenNotNull == access ? Outermost(outer) : access;

    private static IConditionalAccessOperation? OwnerAccess(IOperation value) => value.Receiver()?.Unconverted() switch
    {
        null => null,
        IConditionalAccessInstanceOperation instance => Outermost(instance.Access()),
        var owner => OwnerAccess(owner),
    };

    /// <summary>Whether the lookup is a condition, and its new variable is used only where it found something.</summary>
    private static bool CanBeSkipped(IInvocationOperation lookup, NullContext context)
    {
        var isNegated = lookup.Parent is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not };
        var joiner = isNegated ? BinaryOperatorKind.ConditionalOr : BinaryOperatorKind.ConditionalAnd;
        var outer = (isNegated ? lookup.Parent! : lookup).Ancestors().First(step => (step as IBinaryOperation)?.OperatorKind != joiner);
        return outer is IConditionalOperation choice && lookup.IsIn(choice.Condition)
            && lookup.Arguments is [var key, { Value: IDeclarationExpressionOperation { Expression: ILocalReferenceOperation found } }] && !key.Value.HasEffects()
            && context.Search.References.To(found.Local, found).Values.All(use => use.IsIn(choice.Condition)
                || (isNegated ? use.IsIn(choice.WhenFalse) || (use.IsAfter(choice) && choice.WhenTrue.Leaves()) : use.IsIn(choice.WhenTrue)));
    }

    private GuardForm Choose(NullContext context)
    {
        if (Reference.MemberUse() is IInvocationOperation lookup && lookup.PlatformName() == "TryGetValue" && context.CanNameTwice(Reference) && CanBeSkipped(lookup, context))
        {
            return GuardForm.Lookup;
        }

        // A question mark would skip the arguments.
        if (Reference.MemberUse() is null || (Use is IInvocationOperation call && call.OtherArguments().Any(argument => argument.IsWritten() || argument.HasEffects())))
        {
            return GuardForm.Fallback;
        }

        if (ConditionalOwner is not null)
        {
            return FirstEffects.AreSameForNullAndEmpty(Reference, context.Search, isLifted: true) ? GuardForm.QuestionMark : GuardForm.Fallback;
        }

        var (ifEmpty, ifNull) = (new AbstractEvaluator(Reference, AbstractValue.Empty), new AbstractEvaluator(Reference, AbstractValue.Null) { IsLifted = true });
        var isCompared = Test is IIsPatternOperation or IBinaryOperation { OperatorKind: >= BinaryOperatorKind.Equals and <= BinaryOperatorKind.GreaterThan };
        return ifEmpty.Value(Use) switch
        {
            { IsKnown: true } when Use.Parent is IExpressionStatementOperation => GuardForm.QuestionMark,
            AbstractValue.Truth(false) or AbstractValue.Number(0) when isCompared && ifEmpty.Value(Test!) is AbstractValue.Truth answer && answer.Equals(ifNull.Value(Test!)) => GuardForm.QuestionMark,
            { IsNull: true } when Use.Syntax.Parent is not (MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or PostfixUnaryExpressionSyntax) => GuardForm.QuestionMark,
            AbstractValue.Truth(false) => GuardForm.Truth,
            AbstractValue.Number(0) when Use.PlatformName() == "Count" => OfCount(context),
            _ => GuardForm.Fallback,
        };
    }

    private GuardForm OfCount(NullContext context) => Use is IPropertyReferenceOperation && Test is IBinaryOperation comparison && comparison.LeftOperand == Use
        ? (comparison.OperatorKind, comparison.RightOperand.ConstantValue.Value) switch
        {
            (BinaryOperatorKind.NotEquals, 0) => GuardForm.HasItems,
            (BinaryOperatorKind.Equals or BinaryOperatorKind.LessThanOrEqual, 0) or (BinaryOperatorKind.LessThan, 1) when context.CanNameTwice(Reference) => GuardForm.IsEmpty,
            _ => GuardForm.Count,
        }
        : GuardForm.Count;
}
