using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>
/// A class that got an interface, with those of its subclasses that got one too: a value passes between them, so they
/// change together. Each project has its own symbols for them, so they are known by name.
/// </summary>
internal sealed class ClassFamily
{
    private static readonly Wildcard AnyName = new("*");

    private readonly List<Member> members;

    private ClassFamily(INamedTypeSymbol root, IEnumerable<Member> members)
    {
        Root = root;
        this.members = [.. members];
    }

    public INamedTypeSymbol Root { get; }

    public IEnumerable<string> Names => members.Select(member => member.Class.Name);

    /// <param name="types">The old library's types among which to look.</param>
    /// <param name="naming">The name of a class's interface.</param>
    /// <param name="api">The library.</param>
    public static IEnumerable<ClassFamily> Of(IEnumerable<INamedTypeSymbol> types, Wildcard naming, ApiDifference api)
    {
        var members = types.Where(type => type.TypeKind == TypeKind.Class)
            .Select(type => WithNewInterface(type, naming, api))
            .OfType<Member>()
            .ToList();
        var classes = new SymbolSet(members.Select(member => member.Class));
        return members.GroupBy(RootOf, SymbolEqualityComparer.Default)
            .Select(family => new ClassFamily((INamedTypeSymbol)family.Key!, family));

        ISymbol RootOf(Member member) => member.Class.WithBases().Last(classes.Contains).OriginalDefinition;
    }

    /// <summary>Null unless the symbol is one of the classes.</summary>
    public INamedTypeSymbol? InterfaceOf(ISymbol? symbol) =>
        symbol is INamedTypeSymbol type ? members.Find(member => member.Is(type))?.Interface : null;

    public bool HasClass(ISymbol? symbol) => InterfaceOf(symbol) is not null;

    /// <summary>Whether a type is one of the classes, or an array, generic type or delegate of one.</summary>
    public bool IsIn(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => IsIn(array.ElementType),
        INamedTypeSymbol named => HasClass(named) || named.TypeArguments.Any(IsIn) || IsPassedBy(named),
        _ => false,
    };

    public bool IsInSignature(ISymbol symbol) => TypesInSignature(symbol).Any(IsIn);

    private static Member? WithNewInterface(INamedTypeSymbol type, Wildcard naming, ApiDifference api)
    {
        var name = $"{type.ContainingNamespace.FullName()}.{AnyName.Map(type.Name, naming)}";
        var successor = api.Successor(type) as INamedTypeSymbol;
        var found = successor?.AllInterfaces.FirstOrDefault(one => one.Arity == type.Arity && one.FullName() == name);
        return found is null ? null : new(type, found.OriginalDefinition);
    }

    private static IEnumerable<ITypeSymbol?> TypesInSignature(ISymbol symbol) =>
        symbol.Parameters().Select(parameter => (ITypeSymbol?)parameter.Type).Prepend(symbol.ValueType());

    /// <summary>Whether it is a delegate that takes or returns one of the classes.</summary>
    private bool IsPassedBy(INamedTypeSymbol type) =>
        type.DelegateInvokeMethod is { } invoke && TypesInSignature(invoke).Any(HasClass);

    private sealed record Member(INamedTypeSymbol Class, INamedTypeSymbol Interface)
    {
        public bool Is(INamedTypeSymbol type) =>
            Class.MetadataName == type.MetadataName && Class.FullName() == type.FullName();
    }
}
