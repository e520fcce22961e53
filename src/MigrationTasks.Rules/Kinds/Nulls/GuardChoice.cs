using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>Chooses the shortest guard that gives for null what the code gave for an empty value.</summary>
internal static class GuardChoice
{
    public static Guard For(IOperation reference, NullContext context)
    {
        var guard = new Guard(reference, Stores: context.MustStore(reference));
        var needsAValue = guard.Stores || reference.IsInExpressionTree() || guard.Dot is null;
        return needsAValue ? guard : guard with { Form = FormOf(guard, context) };
    }

    private static GuardForm FormOf(Guard guard, NullContext context)
    {
        var reference = guard.Reference;
        if (reference.MemberUse() is not { } use)
        {
            return GuardForm.Fallback;
        }

        if (use.PlatformName() == "TryGetValue" && context.CanNameTwice(reference) && CanSkipLookup(use, context))
        {
            return GuardForm.Lookup;
        }

        // A question mark would skip the arguments.
        if (use is IInvocationOperation call && call.OtherArguments().Any(DoesSomething))
        {
            return GuardForm.Fallback;
        }

        if (guard.ConditionalOwner is null)
        {
            return ByResultForEmpty(guard, context);
        }

        var isSame = FirstEffects.AreSameForNullAndEmpty(reference, context.Analyses, isLifted: true);
        return isSame ? GuardForm.QuestionMark : GuardForm.Fallback;
    }

    private static bool DoesSomething(IOperation argument) => argument.IsWritten() || argument.HasEffects();

    private static GuardForm ByResultForEmpty(Guard guard, NullContext context)
    {
        var use = guard.Use;
        return new AbstractEvaluator(guard.Reference, AbstractValue.Empty).Value(use) switch
        {
            { IsKnown: true } when use.Parent is IExpressionStatementOperation => GuardForm.QuestionMark,
            AbstractValue.Truth(false) or AbstractValue.Number(0) when NullComparesAlike(guard) =>
                GuardForm.QuestionMark,
            { IsNull: true } when !ChainGoesOn(use.Syntax) => GuardForm.QuestionMark,
            AbstractValue.Truth(false) => GuardForm.Truth,
            AbstractValue.Number(0) when use.PlatformName() == "Count" => OfCount(guard, context),
            _ => GuardForm.Fallback,
        };
    }

    private static bool ChainGoesOn(SyntaxNode use) =>
        use.Parent is MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or PostfixUnaryExpressionSyntax;

    /// <summary>Whether the result is compared, and the null of a <c>?.</c> gives the answer that empty gave.</summary>
    private static bool NullComparesAlike(Guard guard)
    {
        if (guard.Test is not { } test || !IsComparison(test))
        {
            return false;
        }

        var ifEmpty = new AbstractEvaluator(guard.Reference, AbstractValue.Empty);
        var ifNull = new AbstractEvaluator(guard.Reference, AbstractValue.Null) { IsLifted = true };
        return ifEmpty.Value(test) is AbstractValue.Truth answer && answer == ifNull.Value(test);
    }

    private static bool IsComparison(IOperation test) =>
        test is IIsPatternOperation || (test is IBinaryOperation binary && binary.OperatorKind.IsComparison());

    private static GuardForm OfCount(Guard guard, NullContext context)
    {
        if (guard.Test is not IBinaryOperation { LeftOperand: IPropertyReferenceOperation count } comparison
            || count != guard.Use)
        {
            return GuardForm.Count;
        }

        return (comparison.OperatorKind, comparison.RightOperand.ConstantValue.Value) switch
        {
            (BinaryOperatorKind.NotEquals, 0) => GuardForm.HasItems,
            (BinaryOperatorKind.Equals or BinaryOperatorKind.LessThanOrEqual, 0) or (BinaryOperatorKind.LessThan, 1)
                when context.CanNameTwice(guard.Reference) => GuardForm.IsEmpty,
            _ => GuardForm.Count,
        };
    }

    /// <summary>Whether the lookup is a condition, and its new variable is used only where it found a value.</summary>
    private static bool CanSkipLookup(IOperation lookup, NullContext context)
    {
        if (lookup is not IInvocationOperation { Arguments: [var key, var result] }
            || result.Value is not IDeclarationExpressionOperation { Expression: ILocalReferenceOperation found }
            || key.Value.HasEffects())
        {
            return false;
        }

        var isNegated = lookup.Parent is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not };
        var term = isNegated ? lookup.Parent! : lookup;
        var joiner = isNegated ? BinaryOperatorKind.ConditionalOr : BinaryOperatorKind.ConditionalAnd;
        var outer = term.Ancestors().First(step => (step as IBinaryOperation)?.OperatorKind != joiner);
        if (outer is not IConditionalOperation choice || !lookup.IsIn(choice.Condition))
        {
            return false;
        }

        var uses = context.Analyses.References.To(found.Local, found);
        return uses.SurelyAll(use => use.IsIn(choice.Condition) || RunsOnlyIf(use, choice, outcome: !isNegated));
    }

    private static bool RunsOnlyIf(IOperation code, IConditionalOperation choice, bool outcome)
    {
        if (outcome)
        {
            return code.IsIn(choice.WhenTrue);
        }

        return code.IsIn(choice.WhenFalse) || (code.IsAfter(choice) && choice.WhenTrue.Leaves());
    }
}
