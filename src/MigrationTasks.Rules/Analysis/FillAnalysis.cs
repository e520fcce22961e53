using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>
/// Tells whether something is put into an object, wherever it goes. <see cref="IsFilled"/> gives what can be seen, and
/// <see cref="MayBeFilledUnseen"/> whether that is the whole answer.
/// </summary>
internal sealed class FillAnalysis(EscapeAnalysis escapes, ReferenceSearch references, ApiDifference api)
{
    private const int MostViews = 200;

    /// <summary>Whether code is seen to put something into the object, or into one of its collections.</summary>
    public bool IsFilled(IOperation value)
    {
        var isCollection = value.Type.IsCollection();
        return escapes.AliasesOf(value, CanBeFilledThrough).Values
            .Any(alias => alias.IsFilledHere() || (!isCollection && HasFilledCollection(alias)));
    }

    /// <summary>Whether code is seen to take items out of it through a variable or the like.</summary>
    public bool IsDrainedByAnotherName(IOperation value) =>
        escapes.AliasesOf(value).Values.Skip(1).Any(CollectionUses.IsDrainedHere);

    /// <summary>Whether code that cannot be seen from here gets the chance to fill it.</summary>
    public bool MayBeFilledUnseen(IOperation value)
    {
        if (escapes.AliasesOf(value).Values.Any(IsGivenWithSetter))
        {
            return true;
        }

        var aliases = escapes.AliasesOf(value, CanBeFilledThrough);
        return aliases.IsCutShort || aliases.Escapes.Any(escape => CanBeFilledBeyond(escape.Outermost(), value));
    }

    /// <summary>Whether a member, or a view of it, is kept where it is to show what is added to it later.</summary>
    public bool IsWatched(IOperation member)
    {
        var view = ViewOf(member);
        if (view.Destination() is not null && LaterFills(member).Any() && escapes.LibraryCallAround(member) is null)
        {
            return true;
        }

        if (AccessPath.Of(member) is not { } path || api.IsOld(view.Destination().Symbol()))
        {
            return false;
        }

        var holders = ViewsOf(member);
        var isKept = holders.Exists(IsStored) || (path.OutlivesItsMethod && holders.Exists(IsReturnedByMember));
        return (isKept && IsFilledElsewhereInItsType(member))
            || holders.Exists(holder => IsKeptUntilAFill(holder, member, isSameName: holder == view));
    }

    /// <summary>The later uses of a member's owner that fill the member, here or in a method that gets it.</summary>
    public IEnumerable<IOperation> LaterFills(IOperation member)
    {
        if (AccessPath.Of(member) is not { Owner: { } owner, Symbol: var property })
        {
            return [];
        }

        return member.Root().Descendants()
            .Where(other => other.IsAfter(member) && other is not IConversionOperation)
            .Where(other => AccessPath.Of(other) == owner && !other.IsWritten())
            .Where(other => FillsMemberOf(other, property));
    }

    /// <summary>All that shows what is in the collection at the time: its other names, and views of those.</summary>
    public List<IOperation> ViewsOf(IOperation collection)
    {
        var views = escapes.AliasesOf(collection).Values.ToList();
        for (var next = 0; next < views.Count && views.Count < MostViews; next++)
        {
            var view = ViewOf(views[next]);
            if (view != views[next])
            {
                views.AddRange([.. escapes.AliasesOf(view).Values.Except(views)]);
            }
        }

        return views;
    }

    /// <summary>A query that has not run yet, and a dictionary's keys, read the collection anew each time.</summary>
    private static IOperation ViewOf(IOperation value)
    {
        if (value.Parent is ITranslatedQueryOperation query)
        {
            return query;
        }

        // A query reads its second sequence as late as its first.
        var use = value.MemberUse() ?? (value.Outermost().Parent as IArgumentOperation)?.Parent;
        if (use is null || !use.Type.IsCollection() || use.PlatformName() is not { } name)
        {
            return value;
        }

        var isView = use.Type!.TypeKind == TypeKind.Interface || name is "Keys" or "Values" or "AsReadOnly";
        return isView ? ViewOf(use) : value;
    }

    /// <summary>
    /// As in <c>Inject(context, carrier, setter)</c>: the method knows nothing of the object, and hands it back to an
    /// action.
    /// </summary>
    private static bool IsGivenWithSetter(IOperation value) =>
        value.Outermost().Parent is IArgumentOperation { Parameter.OriginalDefinition: { } carrier }
        && carrier.ContainingSymbol.Parameters().Any(other => IsSetterOf(carrier.Type, other.Type));

    private static bool IsSetterOf(ITypeSymbol carrier, ITypeSymbol candidate) =>
        candidate is INamedTypeSymbol { DelegateInvokeMethod: { ReturnsVoid: true, Parameters: [var first, _, ..] } }
        && first.Type.Is(carrier);

    private static bool IsStored(IOperation value) =>
        value.Outermost().Parent is IFieldInitializerOperation or IPropertyInitializerOperation
        || AccessPath.Of(value.Destination())?.OutlivesItsMethod == true;

    private static bool IsLaterInSameBody(IOperation use, IOperation earlier) =>
        earlier.Root().Syntax.Contains(use.Syntax) && use.IsAfter(earlier);

    /// <summary>Whether another function names the same place, and some function is called after the holder.</summary>
    private static bool MayBeCalledLater(IOperation use, IOperation holder, IOperation member) =>
        AccessPath.Of(use) == AccessPath.Of(member)
        && use.FunctionSyntax() != holder.FunctionSyntax()
        && holder.Root().Descendants().Any(call => call.MayRunOwnCode() && call.IsAfter(holder));

    private static bool IsReturnedByMember(IOperation value) =>
        value.Outermost().Parent is IReturnOperation && value.Function() is null;

    /// <summary>False once it has become an <c>object</c>, or a sequence that can only be read.</summary>
    private static bool CanBeFilledThrough(IOperation alias)
    {
        var type = alias.Outermost().Type;
        if (!type.IsCollection())
        {
            return type?.SpecialType != SpecialType.System_Object;
        }

        return type.IsWritableCollection() || type!.Name is "IList" or "IDictionary";
    }

    private static bool CanBeFilledBeyond(IOperation escape, IOperation value) => escape.Parent switch
    {
        // A generic method knows of nothing that it could call.
        IArgumentOperation { Parameter: { } parameter } =>
            parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke }
            || parameter.OriginalDefinition.Type is not ITypeParameterSymbol,

        // A local's object is gone once the method returns, so nothing can miss what the caller adds.
        IReturnOperation => AccessPath.Of(value)?.Start.Symbol is not ILocalSymbol,
        _ => true,
    };

    /// <summary>Whether the value is kept, and the member may be filled afterwards.</summary>
    /// <param name="holder">The member's value, or a view of it.</param>
    /// <param name="member">Where the member is read.</param>
    /// <param name="isSameName">False if the owner may have another name where the holder stands.</param>
    private bool IsKeptUntilAFill(IOperation holder, IOperation member, bool isSameName)
    {
        var keeper = holder.IsDeconstructedInto() ? holder : holder.Destination();
        var isKept = keeper is not null && AccessPath.Of(keeper) != AccessPath.Of(member);
        if (!isKept || escapes.LibraryCallAround(holder) is not null)
        {
            return false;
        }

        return references.ToMember(member.Symbol()!).Values
            .Where(use => (!isSameName && IsLaterInSameBody(use, holder)) || MayBeCalledLater(use, holder, member))
            .Any(IsFilled);
    }

    private bool HasFilledCollection(IOperation owner) =>
        owner.MemberUse() is IPropertyReferenceOperation { Type.IsReferenceType: true } part
        && part.Type.IsCollection()
        && IsFilled(part);

    private bool FillsMemberOf(IOperation owner, ISymbol? member)
    {
        var aliases = owner.Outermost().Parent is IArgumentOperation ? escapes.AliasesOf(owner).Values : [owner];
        return aliases.Any(alias => alias.MemberUse() is { } use && member.Is(use.Symbol()) && IsFilled(use));
    }

    private bool IsFilledElsewhereInItsType(IOperation member)
    {
        var type = member.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        return references.ToMember(member.Symbol()!).Values
            .Where(other => type?.Contains(other.Syntax) == true)
            .Any(other => AccessPath.Of(other)?.OutlivesItsMethod == true && IsFilled(other));
    }
}
