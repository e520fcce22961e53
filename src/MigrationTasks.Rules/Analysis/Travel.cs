using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Follows an object through variables, arguments and returns, to see what is done with it.</summary>
internal sealed class Travel(SourceSearch search, ApiDifference api)
{
    private const int MaxStops = 500;

    /// <summary>Whether something is put into the object, here or wherever it goes.</summary>
    public bool IsFilled(IOperation value) => Stops(value, IsWritable).Any(stop => stop.IsFilledHere()
        || (!value.Type.IsCollection() && stop.MemberUse() is IPropertyReferenceOperation { Type.IsReferenceType: true } part && part.Type.IsCollection() && IsFilled(part)));

    /// <summary>Whether the member, or a view of it, is kept somewhere that is to show what is later added through the owner.</summary>
    public bool IsWatched(IOperation member)
    {
        var view = View(member);
        if (view.Destination() is not null && LaterFills(member).Any() && CallAround(member) is null)
        {
            return true;
        }

        if (AccessPath.Of(member) is null || api.IsOld(view.Destination().Symbol()))
        {
            return false;
        }

        var type = member.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        return Stops(view, _ => true).Any(IsStored) && search.Everywhere(member.Symbol()!)
            .Any(other => type?.Contains(other.Syntax) == true && AccessPath.Of(other)?.OutlivesItsMethod == true && IsFilled(other));
    }

    /// <summary>The later uses of a member's owner through which the member is filled, here or in a method that gets the owner.</summary>
    public IEnumerable<IOperation> LaterFills(IOperation member) => AccessPath.Of(member) is not { Owner: { } owner, Symbol: var property } ? [] : member.Root().Descendants()
        .Where(other => other.IsAfter(member) && other is not IConversionOperation && AccessPath.Of(other) == owner && !other.IsWritten())
        .Where(other => (other.Outermost().Parent is IArgumentOperation ? Stops(other, _ => true) : [other])
            .Any(stop => stop.MemberUse() is { } use && property.Is(use.Symbol()) && IsFilled(use)));

    /// <summary>The library's call that takes the value, or an object with the value in it, within the same statement.</summary>
    public IOperation? CallAround(IOperation value) =>
        value.Ancestors().TakeWhile(outer => !outer.IsStatement()).FirstOrDefault(outer => outer is IInvocationOperation call && api.IsOld(call.TargetMethod));

    public bool IsTested(IOperation value) => Stops(value, _ => true).Any(DirectUses.IsTestedHere);

    /// <summary>Whether code that cannot be seen from here gets the chance to fill it.</summary>
    public bool Escapes(IOperation value) => Stops(value, _ => true).Any(IsGivenWithSetter) || Stops(value, IsWritable).Select(Operations.Outermost).Any(stop => stop.Parent switch
    {
        IArgumentOperation { Parameter: { ContainingSymbol: IMethodSymbol method } parameter } argument => !api.IsOld(method) && search.Body(method) is null
            && (method.MethodKind == MethodKind.DelegateInvoke || (argument.Parent.PlatformName() is null && parameter.OriginalDefinition.Type is not ITypeParameterSymbol)),
        IReturnOperation => AccessPath.Of(value)?.Start.Symbol is not ILocalSymbol && Returner(stop) is { DeclaredAccessibility: not Accessibility.Private },
        ITupleOperation => stop.Destination() is null && stop.Parent.Destination() is not null,
        _ => false,
    });

    /// <summary>The value, then each expression that may hold the same object, for as long as they pass the test.</summary>
    public IEnumerable<IOperation> Stops(IOperation value, Func<IOperation, bool> follows)
    {
        var seen = new HashSet<SyntaxNode> { value.Syntax };
        var pending = new Queue<IOperation>([value]);
        while (pending.Count > 0 && seen.Count < MaxStops)
        {
            var stop = pending.Dequeue();
            if (follows(stop))
            {
                yield return stop;
                foreach (var next in Next(stop.Outermost()).Where(next => seen.Add(next.Syntax)))
                {
                    pending.Enqueue(next);
                }
            }
        }
    }

    /// <summary>The method or property that a returned value leaves.</summary>
    public static ISymbol? Returner(IOperation returned) => returned.Function() switch
    {
        IAnonymousFunctionOperation lambda => lambda.Symbol,
        ILocalFunctionOperation function => function.Symbol,
        _ => returned.SemanticModel!.GetEnclosingSymbol(returned.Syntax.SpanStart) is var member && member is IMethodSymbol { AssociatedSymbol: { } property } ? property : member,
    };

    /// <summary>A query that has not run yet, and a dictionary's keys, read the collection anew each time.</summary>
    private static IOperation View(IOperation value) => value.Parent is ITranslatedQueryOperation query ? query
        : value.MemberUse() is { } use && use.Type.IsCollection() && use.PlatformName() is { } name && (use.Type!.TypeKind == TypeKind.Interface || name is "Keys" or "Values" or "AsReadOnly") ? View(use)
        : value;

    /// <summary>As in <c>Inject(context, carrier, setter)</c>: the method knows nothing of the object, and hands it back to an action.</summary>
    private static bool IsGivenWithSetter(IOperation value) => value.Outermost().Parent is IArgumentOperation { Parameter.OriginalDefinition: { } parameter }
        && parameter.ContainingSymbol.Parameters().Any(other =>
            other.Type is INamedTypeSymbol { DelegateInvokeMethod: { ReturnsVoid: true, Parameters: [var first, _, ..] } } && first.Type.Is(parameter.Type));

    private static bool IsStored(IOperation value) =>
        value.Outermost().Parent is IFieldInitializerOperation or IPropertyInitializerOperation || AccessPath.Of(value.Destination())?.OutlivesItsMethod == true;

    private static bool IsWritable(IOperation stop) => stop.Outermost().Type is var type && type?.SpecialType != SpecialType.System_Object
        && (!type.IsCollection() || type.Implements(SpecialType.System_Collections_Generic_ICollection_T) || type!.Name is "IList" or "IDictionary");

    private IEnumerable<IOperation> Next(IOperation value) => value.Parent switch
    {
        ICoalesceOperation or ICoalesceAssignmentOperation when value.Destination() is null => [value.Parent],
        IAwaitOperation => [value.Parent],
        IArrayInitializerOperation items => Items(items, value.Type),
        IArgumentOperation { Parameter: { } parameter } when value.MemberUse().PlatformName() is null => Reads(parameter, value),
        IInvocationOperation call when call.PlatformName() == "ConfigureAwait" => [call],
        IIsPatternOperation { Pattern: IDeclarationPatternOperation { DeclaredSymbol: { } variable } } => Reads(variable, value),
        IIsPatternOperation { Pattern: IRecursivePatternOperation { DeclaredSymbol: { } variable } } => Reads(variable, value),
        IFieldInitializerOperation { InitializedFields: [var field] } => Reads(field, value),
        IPropertyInitializerOperation { InitializedProperties: [var property] } => Reads(property, value),
        IReturnOperation { Kind: OperationKind.Return } => Returned(value),
        _ => Reads(value.Destination().Symbol() ?? value.CatchAll(), value),
    };

    /// <summary>A lambda's result is followed out of a <c>Select</c>, and where the lambda is kept in a variable and called from there.</summary>
    private IEnumerable<IOperation> Returned(IOperation value) => (value.Function() as IAnonymousFunctionOperation)?.Parent switch
    {
        null => Reads(Returner(value), value),
        { Parent.Parent: IInvocationOperation call } when call.PlatformName() == "Select" => Items(call, value.Type),
        var function => Reads(function.Destination().Symbol(), value).Select(Operations.MemberUse).OfType<IInvocationOperation>(),
    };

    /// <summary>Where the items of a sequence come out again, nearby.</summary>
    private IEnumerable<IOperation> Items(IOperation sequence, ITypeSymbol? item, int depth = 4) => depth == 0 ? [] : sequence.Outermost().Parent switch
    {
        IForEachLoopOperation loop => Reads(loop.LoopControlVariable.Symbol(), loop),
        (ITranslatedQueryOperation or IArrayCreationOperation) and var whole => Items(whole, item, depth),
        _ when sequence.MemberUse() is { } use => (use.Type.Is(item) ? [use] : Items(use, item, depth - 1)).Concat(
            use.ChildOperations.OfType<IArgumentOperation>().Select(argument => (argument.Value as IDelegateCreationOperation)?.Target).OfType<IAnonymousFunctionOperation>()
                .SelectMany(lambda => lambda.Symbol.Parameters).Where(parameter => parameter.Type.Is(item)).SelectMany(parameter => Reads(parameter, use))),
        _ => Reads(sequence.Destination().Symbol() as ILocalSymbol, sequence).SelectMany(variable => Items(variable, item, depth - 1)),
    };

    private IEnumerable<IOperation> Reads(ISymbol? holder, IOperation near) =>
        holder is null ? [] : search.References(holder, near).Where(reference => !reference.IsWritten() || reference.Parent is ICoalesceAssignmentOperation);
}
