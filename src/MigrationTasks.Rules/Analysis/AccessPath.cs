using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>
/// A place that holds a value, such as <c>page.Items[i].Tags</c>. Two expressions with equal paths name the same place.
/// </summary>
/// <param name="Owner">Null at the start of the path.</param>
/// <param name="Symbol">A variable or member; null for <c>this</c>, a new object and an array's element.</param>
internal sealed record AccessPath(AccessPath? Owner, ISymbol? Symbol)
{
    public static readonly AccessPath This = new(null, null);

    /// <summary>The <c>new</c> that makes the object, where the path starts at one.</summary>
    public IObjectCreationOperation? Creation { get; private init; }

    /// <summary>An element's index or key, if that is a constant. It tells two elements apart.</summary>
    public string? ConstantIndex { get; private init; }

    public AccessPath Start => Owner?.Start ?? this;

    /// <summary>Whether it starts at a local or a parameter.</summary>
    public bool StartsAtVariable => Start.Symbol is ILocalSymbol or IParameterSymbol;

    /// <summary>Whether it starts in the state of an object or a class.</summary>
    public bool OutlivesItsMethod => Start switch
    {
        { Symbol: IParameterSymbol parameter } => parameter.IsOfPrimaryConstructor(),
        var start => start is { Symbol: not ILocalSymbol, Creation: null },
    };

    /// <summary>The place that holds an element's index or key, if that is no constant.</summary>
    private AccessPath? VariableIndex { get; init; }

    /// <summary>Null for an expression that names no place.</summary>
    public static AccessPath? Of(IOperation? operation) => operation?.Unconverted() switch
    {
        (ILocalReferenceOperation or IParameterReferenceOperation or IVariableDeclaratorOperation) and var variable =>
            new(null, variable.Symbol()),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => This,
        IInstanceReferenceOperation instance => Of(instance.Meant()),
        IObjectCreationOperation creation => new(null, null) { Creation = creation },
        IConditionalAccessInstanceOperation instance => Of(instance.Access().Operation),
        IConditionalAccessOperation access => Of(access.WhenNotNull),
        ICoalesceAssignmentOperation assignment => Of(assignment.Target),
        IPropertyReferenceOperation { Arguments: [var index] } element =>
            OfElement(element.Instance, element.Property, index.Value),
        IArrayElementReferenceOperation { Indices: [var index] } element =>
            OfElement(element.ArrayReference, indexer: null, index),
        IPropertyReferenceOperation { Arguments.IsEmpty: true } property => OfMember(property),
        IFieldReferenceOperation field => OfMember(field),
        _ => null,
    };

    public AccessPath Then(ISymbol member) => new(this, member);

    /// <summary>Whether a new value in the other place makes this one a different place.</summary>
    public bool DependsOn(AccessPath other) =>
        this == other || Owner?.DependsOn(other) == true || VariableIndex?.DependsOn(other) == true;

    /// <summary>The same steps from another start; null if it does not begin with <paramref name="from"/>.</summary>
    public AccessPath? Moved(AccessPath from, AccessPath to)
    {
        if (this == from)
        {
            return to;
        }

        return Owner?.Moved(from, to) is { } owner ? this with { Owner = owner } : null;
    }

    private static AccessPath? OfMember(IMemberReferenceOperation reference) =>
        reference.Instance is null ? new(null, reference.Member) : Of(reference.Instance)?.Then(reference.Member);

    private static AccessPath? OfElement(IOperation? collection, ISymbol? indexer, IOperation index)
    {
        if (Of(collection) is not { } owner)
        {
            return null;
        }

        if (index.ConstantValue.Value is { } constant)
        {
            var literal = SymbolDisplay.FormatPrimitive(constant, quoteStrings: true, useHexadecimalNumbers: false);
            return new(owner, indexer) { ConstantIndex = literal };
        }

        return Of(index) is { } variable ? new(owner, indexer) { VariableIndex = variable } : null;
    }
}
