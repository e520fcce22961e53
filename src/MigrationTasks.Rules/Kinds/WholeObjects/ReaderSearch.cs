using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.WholeObjects;

/// <summary>
/// Follows an object whose type no longer shows what it is, as a base type, a <c>T</c> or a part of a wrapper, to
/// code that reads its members. Where its type shows again, it is checked there.
/// </summary>
internal sealed class ReaderSearch(Readers readers, ChangedShapes shapes, Analyses analyses)
{
    /// <summary>How many wrappers, sequences and overridden methods an object is followed through.</summary>
    private const int MostSteps = 8;

    public Readers Readers => readers;

    /// <summary>A reader that is known, else one that may be; null if the object surely reaches none.</summary>
    public Reader? From(IOperation value)
    {
        Reader? unseen = null;
        foreach (var reader in Search(value, seen: [], MostSteps))
        {
            if (reader.Kind != ReaderKind.Unseen)
            {
                return reader;
            }

            unseen ??= reader;
        }

        return unseen;
    }

    /// <summary>Whether a value of any type can hide behind this one.</summary>
    private static bool TakesAnything(ITypeSymbol? type) => type switch
    {
        ITypeParameterSymbol or IDynamicTypeSymbol => true,
        { SpecialType: SpecialType.System_Object or SpecialType.System_Collections_IEnumerable } => true,
        INamedTypeSymbol when !type.IsOfPlatform() => false,
        _ => type.ItemTypes().Any(TakesAnything),
    };

    private static IOperation? WrapperAround(IOperation value) => value.Outermost().Parent switch
    {
        IArgumentOperation { Parent: IObjectCreationOperation creation } => creation,
        IArgumentOperation { Parent: IInvocationOperation { Instance: { } list } } when list.IsFilledHere() => list,
        ISimpleAssignmentOperation { Target: IMemberReferenceOperation member } => member.Instance,
        IArrayInitializerOperation items => items.Parent,
        ITupleOperation tuple => tuple,
        { Syntax: CollectionExpressionSyntax } items => items,
        _ => null,
    };

    private IEnumerable<Reader> Search(IOperation value, HashSet<SyntaxNode> seen, int steps)
    {
        if (steps == 0 || !seen.Add(value.Syntax))
        {
            yield break;
        }

        var aliases = analyses.Escapes.AliasesOf(value, alias => alias == value || Hides(alias, value));
        foreach (var alias in aliases.Values)
        {
            if (readers.At(alias) is { } reader)
            {
                yield return reader;
                continue;
            }

            var onward = InWrapper(alias).Concat(InOverrides(alias)).Concat(Items(alias));
            foreach (var found in onward.SelectMany(next => Search(next, seen, steps - 1)))
            {
                yield return found;
            }

            if (UnseenCallee(alias) is { } callee)
            {
                yield return new(ReaderKind.Unseen, callee);
            }
        }
    }

    /// <summary>A generic method's result leads to all its callers. Those with a known type are not meant.</summary>
    private bool Hides(IOperation alias, IOperation start)
    {
        if (shapes.Shows(alias.Type))
        {
            return false;
        }

        var isSupertype = start.Type is { } type && type.WithBases().Concat(type.AllInterfaces).Any(alias.Type.Is);
        return isSupertype || TakesAnything(alias.Type) || alias.Type.ItemTypes().Any(TakesAnything);
    }

    /// <summary>The object that the value is put into, wherever that is named.</summary>
    private IEnumerable<IOperation> InWrapper(IOperation value)
    {
        var wrapper = WrapperAround(value);
        if (wrapper is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } receiver)
        {
            wrapper = receiver.Meant() ?? receiver.Ancestors().OfType<IAnonymousObjectCreationOperation>().First();
        }

        if (wrapper is null || shapes.Shows(wrapper.Type))
        {
            return [];
        }

        return wrapper.Variable() is { } variable ? analyses.References.To(variable, wrapper).Values : [wrapper];
    }

    /// <summary>Where the items of a sequence come out again, if their type hides what they are too.</summary>
    private IEnumerable<IOperation> Items(IOperation value)
    {
        if (!value.Type.IsCollection())
        {
            return [];
        }

        var sequence = value.Outermost();
        var reads = sequence.VariablesOfItems().SelectMany(item => analyses.References.To(item, value).Values);
        return reads.Concat(sequence.Unpackings()).Where(MayBeItemOrItems);

        bool MayBeItemOrItems(IOperation part) =>
            !shapes.Shows(part.Type) && value.Type.ItemTypes().Any(item => IsOpaque(item) && part.Type.Holds(item));
    }

    /// <summary>A dictionary's string keys are not what was put into it.</summary>
    private static bool IsOpaque(ITypeSymbol item) => item.SpecialType is SpecialType.None or SpecialType.System_Object;

    private IEnumerable<IOperation> InOverrides(IOperation value)
    {
        if (value.Outermost().Parent is not IArgumentOperation { Parameter: { } parameter }
            || !parameter.ContainingSymbol.CanBeOverridden()
            || parameter.ContainingSymbol.IsOfPlatform())
        {
            return [];
        }

        return analyses.References.ImplementationsOf(parameter.ContainingSymbol)
            .SelectMany(method => analyses.References.To(method.Parameters()[parameter.Ordinal]).Values);
    }

    private IMethodSymbol? UnseenCallee(IOperation value)
    {
        if (value.Outermost().Parent is not IArgumentOperation { Parameter: { } parameter }
            || parameter.ContainingSymbol is not IMethodSymbol method
            || !TakesAnything(parameter.OriginalDefinition.Type))
        {
            return null;
        }

        var isSeen = method.Definition().Declaration() is not null
            && (!method.IsAbstract || analyses.References.ImplementationsOf(method).Any());
        return isSeen || readers.OnlyKeeps(method) ? null : method;
    }
}
