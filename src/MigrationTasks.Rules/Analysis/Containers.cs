using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>How a value goes into a tuple, a collection, a task, a lambda or the like, and comes out again.</summary>
internal static class Containers
{
    /// <summary>The expression that makes or names the container which this very value is put into.</summary>
    public static IOperation? Container(this IOperation value) => value.Parent switch
    {
        ITupleOperation tuple => value.Destination() is null ? tuple : null,
        IArrayInitializerOperation items => items.Parent,
        IReturnOperation { Kind: OperationKind.Return } => (value.Function() as IAnonymousFunctionOperation)?.Parent,
        IArgumentOperation { Parent: { } call } argument when call.PlatformName() is not null =>
            KeeperOf(argument, call),
        ISimpleAssignmentOperation assignment when assignment.Value == value => CollectionOf(assignment.Target),
        _ => IsElementOfLiteral(value) ? value.Parent : null,
    };

    /// <summary>The call, member or element that may give what is in the container, or that is given it.</summary>
    public static IEnumerable<IOperation> Unpackings(this IOperation container) => container.Parent switch
    {
        IArrayElementReferenceOperation element => [element],
        IDeconstructionAssignmentOperation assignment =>
            assignment.Target.Descendants().OfType<IMemberReferenceOperation>().Where(Assignments.IsDeconstructedInto),
        _ => container.MemberUse() is { } use ? [use] : [],
    };

    /// <summary>Those of a loop, a deconstruction, a pattern or a query's lambdas, which may get its items.</summary>
    public static IEnumerable<ISymbol> VariablesOfItems(this IOperation container)
    {
        var declarations = container.Parent switch
        {
            IForEachLoopOperation loop => loop.LoopControlVariable.DescendantsAndSelf(),
            IDeconstructionAssignmentOperation assignment => assignment.Target.Descendants(),
            _ => [],
        };
        var arguments = (container.MemberUse() as IInvocationOperation)?.OtherArguments() ?? [];
        var lambdas = arguments.Select(argument => argument.AsWritten()).OfType<IAnonymousFunctionOperation>();
        return declarations.Select(declaration => declaration.Symbol())
            .Concat(lambdas.SelectMany(lambda => lambda.Symbol.Parameters))
            .Concat(PatternsFor(container).SelectMany(pattern => pattern.Descendants()).Select(VariableOf))
            .OfType<ISymbol>();
    }

    /// <summary>The variables to which patterns give the value itself.</summary>
    public static IEnumerable<ISymbol> VariablesOfPatterns(this IOperation value) => PatternsFor(value)
        .SelectMany(pattern => pattern.DescendantsAndSelf())
        .Where(pattern => pattern is IPatternOperation && pattern.Tested() == value)
        .Select(VariableOf)
        .OfType<ISymbol>();

    /// <summary>Whether the type is the item's, or is made of it, as a list of such items is.</summary>
    public static bool Holds(this ITypeSymbol? type, ITypeSymbol? item) => type.Is(item) || type switch
    {
        IArrayTypeSymbol array => array.ElementType.Holds(item),
        INamedTypeSymbol named => named.TypeArguments.Any(argument => argument.Holds(item)),
        _ => false,
    };

    /// <summary>The platform keeps an argument in the collection that adds it, or in a result that can.</summary>
    private static IOperation? KeeperOf(IArgumentOperation argument, IOperation call)
    {
        var declared = argument.Parameter?.OriginalDefinition.Type;
        if (call is IInvocationOperation { Instance: { } receiver } && receiver.IsFilledHere())
        {
            return declared is ITypeParameterSymbol ? Named(receiver) : null;
        }

        var type = argument.Value.Type;
        var kept = (type as INamedTypeSymbol)?.DelegateInvokeMethod?.ReturnType ?? type;
        var isItem = declared is ITypeParameterSymbol or { TypeKind: TypeKind.Delegate };
        return isItem && call.Type.Holds(kept) ? call : null;
    }

    private static IOperation? CollectionOf(IOperation target) =>
        target is IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.IsIndexer: true }
            ? Named(target.Receiver())
            : null;

    private static IOperation? Named(IOperation? receiver) =>
        (receiver as IInstanceReferenceOperation)?.Meant() ?? receiver;

    private static bool IsElementOfLiteral(IOperation value) =>
        value.Syntax.Ancestors().FirstOrDefault(outer => outer is not ParenthesizedExpressionSyntax)
            is ExpressionElementSyntax;

    private static IEnumerable<IPatternOperation> PatternsFor(IOperation value) => value.Parent switch
    {
        IIsPatternOperation test => [test.Pattern],
        IPropertySubpatternOperation part => [part.Pattern],
        ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Pattern),
        ISwitchOperation choice => choice.Cases.SelectMany(section => section.Clauses)
            .OfType<IPatternCaseClauseOperation>()
            .Select(clause => clause.Pattern),
        _ => [],
    };

    private static ISymbol? VariableOf(IOperation pattern) => pattern switch
    {
        IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
        IRecursivePatternOperation shape => shape.DeclaredSymbol,
        IListPatternOperation list => list.DeclaredSymbol,
        _ => null,
    };
}
