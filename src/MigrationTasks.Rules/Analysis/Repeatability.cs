using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>What happens when an expression is evaluated: once, twice, or not at all.</summary>
internal static class Repeatability
{
    /// <summary>What a second evaluation runs, from least to most.</summary>
    private enum Runs
    {
        Nothing,

        /// <summary>Getters that are automatic, or that a library has and that are taken to be.</summary>
        PlainGetters,
        Code,
    }

    /// <summary>Whether it gives the same value whenever it is evaluated.</summary>
    public static bool IsFixed(this IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } => true,
        IInstanceReferenceOperation or IConditionalAccessInstanceOperation => true,
        ITypeOfOperation or IDefaultValueOperation or IAnonymousFunctionOperation => true,
        IDeclarationExpressionOperation or IDiscardOperation => true,
        IFieldReferenceOperation { Field.IsReadOnly: true, Instance: null or IInstanceReferenceOperation } => true,
        _ => false,
    };

    /// <summary>Whether it does more than read. Getters count as reads.</summary>
    public static bool HasEffects(this IOperation operation) => operation switch
    {
        _ when operation.IsFixed() => false,
        IInvocationOperation or IDynamicInvocationOperation or IAwaitOperation or IThrowOperation => true,
        IObjectCreationOperation or IDynamicObjectCreationOperation or ITypeParameterObjectCreationOperation => true,
        IAssignmentOperation or IIncrementOrDecrementOperation or IDeclarationPatternOperation => true,
        _ => operation.ChildOperations.Any(HasEffects),
    };

    /// <summary>Whether evaluating it again surely runs no code at all, not even a getter.</summary>
    public static bool RunsNoCode(this IOperation operation) => WhatRuns(operation) == Runs.Nothing;

    /// <summary>
    /// Whether its text can be written a second time: it runs none of the user's code, and gives the same object.
    /// </summary>
    public static bool IsRepeatable(this IOperation operation) =>
        WhatRuns(operation) != Runs.Code && !operation.DescendantsAndSelf().Any(IsUnwrittenReceiver);

    /// <summary>What precedes a <c>?.</c>, or the object of an initializer or a pattern.</summary>
    private static bool IsUnwrittenReceiver(IOperation part) => part is IConditionalAccessInstanceOperation
        or IInstanceReferenceOperation { ReferenceKind: not InstanceReferenceKind.ContainingTypeInstance };

    private static Runs WhatRuns(IOperation operation) => operation switch
    {
        IAnonymousFunctionOperation or IDeclarationExpressionOperation => Runs.Code,
        ILocalReferenceOperation or IParameterReferenceOperation => Runs.Nothing,
        _ when operation.IsFixed() => Runs.Nothing,
        IFieldReferenceOperation or IArgumentOperation => WithParts(Runs.Nothing, operation),
        IConversionOperation { OperatorMethod: null } => WithParts(Runs.Nothing, operation),
        IArrayElementReferenceOperation => WithParts(Runs.PlainGetters, operation),
        IPropertyReferenceOperation reference when IsPlain(reference.Property) =>
            WithParts(Runs.PlainGetters, operation),
        _ => Runs.Code,
    };

    private static Runs WithParts(Runs own, IOperation whole) =>
        whole.ChildOperations.Select(WhatRuns).Append(own).Max();

    private static bool IsPlain(IPropertySymbol property)
    {
        if (property.DeclaringSyntaxReferences is [var declaration, ..])
        {
            return !property.IsAbstract && IsAutomatic(declaration.GetSyntax());
        }

        // The platform's static properties are clocks and the like.
        return property.IsOfPlatform() ? !property.IsStatic : property is { IsAbstract: false, IsIndexer: false };
    }

    private static bool IsAutomatic(SyntaxNode declaration) => declaration switch
    {
        PropertyDeclarationSyntax { AccessorList.Accessors: var accessors } =>
            accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }),
        _ => declaration is ParameterSyntax or AnonymousObjectMemberDeclaratorSyntax,
    };
}
