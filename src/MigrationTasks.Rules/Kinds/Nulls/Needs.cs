using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

internal enum Need
{
    Nothing,
    Guard,

    /// <summary>The value goes into a local variable, whose uses decide.</summary>
    AsItsVariable,

    /// <summary>It takes an item out of a request, and so threw for an empty collection too.</summary>
    FailsEitherWay,

    /// <summary>A null check whose other branch never ran.</summary>
    Review,
}

/// <summary>Decides what one use of a value that may be null needs.</summary>
internal sealed class Needs(NullContext context)
{
    private readonly Analyses analyses = context.Analyses;

    public Need Of(IOperation reference)
    {
        if (reference.IsTestedHere())
        {
            return context.ExpectsNull ? Need.Nothing : OfTest(reference);
        }

        if (IsNullHarmless(reference))
        {
            return Need.Nothing;
        }

        if (IsOnlyPutInALocal(reference))
        {
            return !context.ExpectsNull && context.MustStore(reference) ? Need.Guard : Need.AsItsVariable;
        }

        if (context.ExpectsNull && ExpectedNulls.IsExpected(reference, analyses))
        {
            return Need.Nothing;
        }

        return ThrewForEmptyRequest(reference) ? Need.FailsEitherWay : Need.Guard;
    }

    /// <summary>The library takes null for its own collections, and an empty one might be sent.</summary>
    public bool GoesToLibrary(IOperation reference) => context.Members.Contains(reference.Destination())
        || (reference.Outermost().Parent is IArgumentOperation argument && context.Api.IsOld(argument.Parameter));

    private static bool IsOnlyPutInALocal(IOperation reference) => reference is IPropertyReferenceOperation
        && reference.Destination().Symbol() is ILocalSymbol
        && reference.Outermost().Parent is IVariableInitializerOperation or { Parent: IExpressionStatementOperation };

    private static bool IsUnused(IOperation value) => value.Destination() is IDiscardOperation
        || value.Parent is IMemberInitializerOperation { Initializer.Initializers.IsEmpty: true };

    /// <summary>In <c>Setup(x => x.Items)</c> the lambda names the property; a query's lambda reads it.</summary>
    private static bool IsSelector(IOperation value) => value.Parent is IReturnOperation
        && value.IsInExpressionTree()
        && value.Function()!.Ancestors().OfType<IInvocationOperation>().FirstOrDefault().PlatformName() is null;

    private static bool TakesAnItem(IOperation? use) => use is IPropertyReferenceOperation { Property.IsIndexer: true }
        ? !use.IsWritten()
        : use.PlatformName() is "First" or "Last" or "Single" or "ElementAt";

    /// <summary>What taking an item throws for an empty collection or for null, but not for both.</summary>
    private static Type[] ExceptionsOfTaking(IOperation collection)
    {
        var use = collection.MemberUse();
        if (use is not IPropertyReferenceOperation)
        {
            var forEmpty = use.PlatformName() == "ElementAt"
                ? typeof(ArgumentOutOfRangeException)
                : typeof(InvalidOperationException);
            return [forEmpty, typeof(ArgumentNullException), typeof(ArgumentException)];
        }

        return collection.Type.Implements(SpecialType.System_Collections_Generic_IList_T)
            ? [typeof(ArgumentOutOfRangeException), typeof(ArgumentException), typeof(NullReferenceException)]
            : [typeof(KeyNotFoundException), typeof(NullReferenceException)];
    }

    private static bool IsEverAssigned(IOperation reference) =>
        reference.Root().Descendants().Any(other => other.IsWritten() && other.Symbol().Is(reference.Symbol()));

    private bool IsNullHarmless(IOperation reference)
    {
        if (GoesToLibrary(reference) && (context.ExpectsNull || !analyses.Fills.IsWatched(reference)))
        {
            return true;
        }

        var value = reference.Outermost();
        return IsSelector(value) || IsUnused(value) || GoesToTolerantMethod(reference);
    }

    /// <summary>Within a <c>try</c>, or where other code asks for it, the kind of exception may matter.</summary>
    private bool ThrewForEmptyRequest(IOperation reference) => reference is IPropertyReferenceOperation member
        && !member.Ancestors().Any(outer => outer is ITryOperation { Catches.IsEmpty: false })
        && TakesAnItem(member.MemberUse())
        && context.IsSent(member.Property)
        && !ExceptionsOfTaking(member).Any(context.Handlers.SinglesOut);

    /// <summary>
    /// One that answers the same for null as for empty. It must be in this project, where the analyzer sees that too.
    /// </summary>
    private bool GoesToTolerantMethod(IOperation reference)
    {
        if (reference.Outermost().Parent is not IArgumentOperation { Parent: IInvocationOperation call } argument
            || argument.Parameter is not { NullableAnnotation: not NullableAnnotation.NotAnnotated }
            || !call.TargetMethod.ContainingAssembly.Is(reference.SemanticModel!.Compilation.Assembly))
        {
            return false;
        }

        var forNull = new AbstractEvaluator(reference, AbstractValue.Null, analyses).Value(call);
        var ifEmpty = new AbstractEvaluator(reference, AbstractValue.Empty, analyses);
        return forNull.IsKnown && forNull == ifEmpty.Value(call);
    }

    private Need OfTest(IOperation reference)
    {
        var test = reference.Outermost().Parent!;
        if (test is IPropertySubpatternOperation part)
        {
            return OfSubpattern(reference, part.Pattern);
        }

        if (IsNamedOnlyToAskForItems(test))
        {
            return Need.Nothing;
        }

        if (!WouldLoseAdditions(reference, test)
            && !reference.IsTakenByVarPattern()
            && FirstEffects.AreSameForNullAndEmpty(reference, analyses))
        {
            return Need.Nothing;
        }

        return test switch
        {
            IConditionalAccessOperation access => IsServedByLoopFallback(access) ? Need.Nothing : Need.Guard,
            IIsPatternOperation { Pattern: var pattern } when !pattern.AsksForNull() => Need.Guard,
            ISwitchOperation or ISwitchExpressionOperation => Need.Guard,
            _ => Need.Review,
        };
    }

    /// <summary>As in <c>items is var all &amp;&amp; all?.Count > 0 ? all : null</c>.</summary>
    private bool IsNamedOnlyToAskForItems(IOperation test)
    {
        if (test is not IIsPatternOperation { Pattern: IDeclarationPatternOperation { DeclaredSymbol: { } variable } }
            || test.Parent is not IBinaryOperation { Parent: IConditionalOperation choice } condition
            || analyses.References.To(variable, test) is not { Values: [var first, ..] } uses)
        {
            return false;
        }

        AbstractValue[] blanks = [AbstractValue.Null, AbstractValue.Empty];
        return uses.SurelyAll(use => use.IsIn(choice.WhenTrue) || (use.IsIn(condition) && use.IsTestedHere()))
            && blanks.All(blank => new AbstractEvaluator(first, blank).Value(condition) == AbstractValue.False);
    }

    private Need OfSubpattern(IOperation reference, IPatternOperation pattern)
    {
        var forNull = new AbstractEvaluator(reference, AbstractValue.Null).Matches(pattern);
        var forEmpty = new AbstractEvaluator(reference, AbstractValue.Empty).Matches(pattern);
        if (forNull == forEmpty && (forNull == AbstractValue.False || !HandsOnWhatMustExist(reference, pattern)))
        {
            return Need.Nothing;
        }

        if (!pattern.AsksForNull())
        {
            return Need.Guard;
        }

        return FirstEffects.AreSameForNullAndEmpty(reference, analyses) ? Need.Nothing : Need.Review;
    }

    /// <summary>The variable of a <c>var</c> pattern gets guards of its own, which serve unless it is filled.</summary>
    private bool HandsOnWhatMustExist(IOperation reference, IPatternOperation pattern) =>
        pattern.DeclaresAVariable() && (!reference.IsTakenByVarPattern() || analyses.Fills.IsFilled(reference));

    /// <summary>What is added through <c>?.</c> or <c>??</c> no longer reaches an owner that is used again.</summary>
    private bool WouldLoseAdditions(IOperation reference, IOperation test) =>
        test is ICoalesceOperation or IConditionalAccessOperation
        && analyses.Fills.IsFilled(reference)
        && !IsEverAssigned(reference)
        && !context.Owners.IsOnlyUse(reference);

    /// <summary>A loop over <c>page.Owner?.Items</c> gets a fallback for the items, which serves the owner.</summary>
    private bool IsServedByLoopFallback(IConditionalAccessOperation access) =>
        access.WhenNotNull is IPropertyReferenceOperation items
        && context.Api.IsOld(items.Property)
        && Guard.WholeChain(access).Outermost().Parent is IForEachLoopOperation;
}
