using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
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
internal static class Needs
{
    public static Need Of(IOperation reference, NullContext context)
    {
        var value = reference.Outermost();
        if (reference.IsTestedHere())
        {
            return context.ExpectsNull ? Need.Nothing : OfTest(reference, context);
        }

        if ((GoesToLibrary(reference, context) && (context.ExpectsNull || !context.Search.Fills.IsWatched(reference))) || IsSelector(value) || IsUnused(value) || IsTolerated(reference, context))
        {
            return Need.Nothing;
        }

        if (reference is IPropertyReferenceOperation && reference.Destination().Symbol() is ILocalSymbol && IsAssignedOnly(value))
        {
            return !context.ExpectsNull && context.MustAttach(reference) ? Need.Guard : Need.AsItsVariable;
        }

        return context.ExpectsNull && IsExpected(reference, context) ? Need.Nothing
            : reference is IPropertyReferenceOperation member && TakesAnItem(member) && context.IsSent(member.Property) ? Need.FailsEitherWay
            : Need.Guard;
    }

    /// <summary>The library takes null for its own collections, and an empty one might be sent.</summary>
    public static bool GoesToLibrary(IOperation reference, NullContext context) =>
        context.Members.Contains(reference.Destination()) || (reference.Outermost().Parent is IArgumentOperation argument && context.Api.IsOld(argument.Parameter));

    /// <summary>Within a <c>try</c>, the kind of exception may matter.</summary>
    private static bool TakesAnItem(IOperation collection) => !collection.Ancestors().Any(outer => outer is ITryOperation { Catches.IsEmpty: false }) && collection.MemberUse() is var use
        && (use is IPropertyReferenceOperation { Property.IsIndexer: true } ? !use.IsWritten() : use.PlatformName() is "First" or "Last" or "Single" or "ElementAt");

    private static bool IsAssignedOnly(IOperation value) => value.Parent is IVariableInitializerOperation or { Parent: IExpressionStatementOperation };

    private static bool IsUnused(IOperation value) =>
        value.Destination() is IDiscardOperation || value.Parent is IMemberInitializerOperation { Initializer.Initializers.IsEmpty: true };

    /// <summary>In <c>Setup(x => x.Items)</c> the lambda names the property; a query's lambda reads it.</summary>
    private static bool IsSelector(IOperation value) => value.Parent is IReturnOperation && value.IsInExpressionTree()
        && value.Function()!.Ancestors().FirstOrDefault(outer => outer is IInvocationOperation).PlatformName() is null;

    private static Need OfTest(IOperation reference, NullContext context)
    {
        var test = reference.Outermost().Parent!;
        if (test is IPropertySubpatternOperation part)
        {
            var (ifNull, ifEmpty) = (new AbstractEvaluator(reference, AbstractValue.Null).Matches(part.Pattern), new AbstractEvaluator(reference, AbstractValue.Empty).Matches(part.Pattern));
            return ifNull == ifEmpty && (ifNull == AbstractValue.False || !Declares(part.Pattern) || (TakesNull(reference) && !context.Search.Fills.IsFilled(reference))) ? Need.Nothing
                : AsksForNull(part.Pattern) ? (FirstEffects.AreSameForNullAndEmpty(reference, context.Search) ? Need.Nothing : Need.Review)
                : Need.Guard;
        }

        var isLost = test is ICoalesceOperation or IConditionalAccessOperation && context.Search.Fills.IsFilled(reference) && !IsEverAssigned(reference) && !context.IsLastSeen(reference);
        return test switch
        {
            _ when !isLost && !TakesNull(reference) && FirstEffects.AreSameForNullAndEmpty(reference, context.Search) => Need.Nothing,

            // A loop over page.Owner?.Items gets a fallback for the items, which serves for the owner too.
            IConditionalAccessOperation { WhenNotNull: IPropertyReferenceOperation items } access
                when context.Api.IsOld(items.Property) && Guard.Outermost(access).Outermost().Parent is IForEachLoopOperation => Need.Nothing,
            IConditionalAccessOperation => Need.Guard,
            IIsPatternOperation { Pattern: var pattern } when !AsksForNull(pattern) => Need.Guard,
            ISwitchOperation or ISwitchExpressionOperation => Need.Guard,
            _ => Need.Review,
        };
    }

    private static bool IsEverAssigned(IOperation reference) =>
        reference.Root().Descendants().Any(other => other.IsWritten() && other.Symbol().Is(reference.Symbol()));

    /// <summary>Whether a <c>var</c> pattern hands the value on, null or not.</summary>
    public static bool TakesNull(IOperation reference) => reference.Outermost().Parent
        is IIsPatternOperation { Pattern: IDeclarationPatternOperation { MatchesNull: true } } or IPropertySubpatternOperation { Pattern: IDeclarationPatternOperation { MatchesNull: true } };

    public static bool Declares(IPatternOperation pattern) => pattern.DescendantsAndSelf()
        .Any(part => part is IDeclarationPatternOperation { DeclaredSymbol: not null } or IRecursivePatternOperation { DeclaredSymbol: not null } or IListPatternOperation { DeclaredSymbol: not null });

    /// <summary>Whether the pattern is about null, rather than about what the value holds.</summary>
    private static bool AsksForNull(IPatternOperation pattern) => pattern switch
    {
        INegatedPatternOperation negated => AsksForNull(negated.Pattern),
        IBinaryPatternOperation binary => AsksForNull(binary.LeftPattern) && AsksForNull(binary.RightPattern),
        _ => pattern is IConstantPatternOperation or ITypePatternOperation or IRecursivePatternOperation { PropertySubpatterns.IsEmpty: true, DeclaredSymbol: null },
    };

    /// <summary>A method that answers the same for null as for empty. It must be in this project, where the analyzer can see that too.</summary>
    private static bool IsTolerated(IOperation reference, NullContext context) =>
        reference.Outermost().Parent is IArgumentOperation { Parent: IInvocationOperation call, Parameter.NullableAnnotation: not NullableAnnotation.NotAnnotated }
        && call.TargetMethod.ContainingAssembly.Is(reference.SemanticModel!.Compilation.Assembly)
        && new AbstractEvaluator(reference, AbstractValue.Null, context.Search).Value(call) is { IsKnown: true } result
        && result.Equals(new AbstractEvaluator(reference, AbstractValue.Empty, context.Search).Value(call));

    /// <summary>In code that already runs with the nulls: whether the null is wanted where it goes, so that a guard could do harm.</summary>
    private static bool IsExpected(IOperation reference, NullContext context)
    {
        var value = reference.Outermost();
        return reference.Syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression)
            || value.Type?.SpecialType == SpecialType.System_Object
            || context.Search.Escapes.AliasesOf(reference).Values.Any(NullTests.IsTestedHere)
            || value.Parent switch
            {
                IArgumentOperation { Parameter: { } parameter } argument => parameter.OriginalDefinition.Type is ITypeParameterSymbol || IsNullable(parameter.Type)
                    || (parameter is { NullableAnnotation: NullableAnnotation.None, DeclaringSyntaxReferences.IsEmpty: true } && argument.Parent.PlatformName() is null),
                IReturnOperation => Statements.Returner(value) is { } returner && IsNullable(
                    returner is IMethodSymbol { IsAsync: true, ReturnType: INamedTypeSymbol { TypeArguments: [var result] } } ? result : returner.ValueType()),
                IInterpolationOperation or IBinaryOperation => true,
                _ => IsNullable(value.Destination().Symbol()?.ValueType()),
            };
    }

    private static bool IsNullable(ITypeSymbol? type) => type?.NullableAnnotation == NullableAnnotation.Annotated;
}
