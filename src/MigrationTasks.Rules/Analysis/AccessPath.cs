using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

/// <summary>A place that holds a value, such as <c>page.Items[i].Tags</c>. Two expressions with equal paths name the same place.</summary>
/// <param name="Owner">Null at the start of the path.</param>
/// <param name="Symbol">A variable or member; null for <c>this</c>, a new object and an array's element.</param>
/// <param name="Key">An index, as a constant or a path; for a new object, the operation that creates it.</param>
internal sealed record AccessPath(AccessPath? Owner, ISymbol? Symbol, object? Key = null)
{
    public static readonly AccessPath This = new(null, null);

    public AccessPath Start => Owner?.Start ?? this;

    /// <summary>Whether it starts in the state of an object or a class, of which a primary constructor's parameters are a part.</summary>
    public bool OutlivesItsMethod => Start switch
    {
        { Symbol: IParameterSymbol parameter } => parameter.DeclaringSyntaxReferences.Any(declaration => declaration.GetSyntax().Parent?.Parent is TypeDeclarationSyntax),
        var start => start is { Symbol: not ILocalSymbol, Key: null },
    };

    public static AccessPath? Of(IOperation? operation) => operation?.Unconverted() switch
    {
        (ILocalReferenceOperation or IParameterReferenceOperation or IVariableDeclaratorOperation) and var variable => new(null, variable.Symbol()),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => This,
        IInstanceReferenceOperation instance => Of(Meant(instance)),
        IObjectCreationOperation creation => new(null, null, creation),
        IConditionalAccessInstanceOperation instance => Of(instance.Access().Operation),
        IConditionalAccessOperation access => Of(access.WhenNotNull),
        ICoalesceAssignmentOperation assignment => Of(assignment.Target),
        IPropertyReferenceOperation { Arguments: [var index] } element => Element(element.Instance, element.Property, index.Value),
        IArrayElementReferenceOperation { Indices: [var index] } element => Element(element.ArrayReference, null, index),
        (IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: true }) and IMemberReferenceOperation member =>
            member.Instance is null ? new(null, member.Member) : Of(member.Instance)?.Then(member.Member),
        _ => null,
    };

    /// <summary>The object that an initializer sets up, or that a pattern tests.</summary>
    public static IOperation? Meant(IInstanceReferenceOperation instance) => instance.ReferenceKind == InstanceReferenceKind.PatternInput
        ? Tested(instance.Ancestors().First(outer => outer is IPatternOperation))
        : instance.Ancestors().OfType<IObjectOrCollectionInitializerOperation>().FirstOrDefault()?.Parent is var subject && subject is IMemberInitializerOperation nested ? nested.InitializedMember : subject;

    /// <summary>The value that a pattern is matched against.</summary>
    public static IOperation? Tested(IOperation pattern) => pattern.Parent switch
    {
        INegatedPatternOperation or IBinaryPatternOperation => Tested(pattern.Parent),
        IIsPatternOperation test => test.Value,
        IPropertySubpatternOperation part => part.Member,
        ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } => choice.Value,
        IPatternCaseClauseOperation { Parent.Parent: ISwitchOperation choice } => choice.Value,
        _ => null,
    };

    /// <summary>Whether the expression can be written a second time: it runs none of the user's code, and gives the same object.</summary>
    public static bool IsRepeatable(IOperation? operation) => operation?.Unconverted() switch
    {
        null or { ConstantValue.HasValue: true } or ILocalReferenceOperation or IParameterReferenceOperation => true,
        IInstanceReferenceOperation instance => instance.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance,
        IFieldReferenceOperation field => IsRepeatable(field.Instance),
        IArrayElementReferenceOperation element => element.ChildOperations.All(IsRepeatable),
        IPropertyReferenceOperation property => IsPlain(property) && IsRepeatable(property.Instance) && property.Arguments.All(index => IsRepeatable(index.Value)),
        _ => false,
    };

    public AccessPath Then(ISymbol member) => new(this, member);

    /// <summary>Whether a new value in the other place makes this one a different place.</summary>
    public bool DependsOn(AccessPath other) => this == other || Owner?.DependsOn(other) == true || (Key as AccessPath)?.DependsOn(other) == true;

    /// <summary>The same steps from another start; null if the path does not begin with <paramref name="from"/>.</summary>
    public AccessPath? Moved(AccessPath from, AccessPath to) => this == from ? to : Owner?.Moved(from, to) is { } owner ? this with { Owner = owner } : null;

    private static AccessPath? Element(IOperation? collection, ISymbol? indexer, IOperation index) =>
        Of(collection) is { } owner && (index.ConstantValue.Value ?? Of(index)) is { } key ? new(owner, indexer, key) : null;

    private static bool IsPlain(IPropertyReferenceOperation reference) => reference.Property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
    {
        null => reference.PlatformName() is not null || reference.Property is { IsAbstract: false, IsIndexer: false },
        PropertyDeclarationSyntax { AccessorList: { } list } => !reference.Property.IsAbstract && list.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }),
        var declaration => declaration is ParameterSyntax or AnonymousObjectMemberDeclaratorSyntax,
    };
}
