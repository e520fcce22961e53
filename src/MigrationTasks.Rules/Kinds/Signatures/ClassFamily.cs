using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>
/// A class that got an interface, with those of its subclasses that got one too: a value passes between them, so they change
/// together. Each project has its own symbols for them, so they are known by name.
/// </summary>
internal sealed class ClassFamily(INamedTypeSymbol root, IReadOnlyList<(INamedTypeSymbol Class, INamedTypeSymbol Interface)> members)
{
    public INamedTypeSymbol Root { get; } = root;

    public IEnumerable<string> Names => members.Select(member => member.Class.Name);

    public static IEnumerable<ClassFamily> Of(IEnumerable<INamedTypeSymbol> types, Wildcard naming, ApiDifference api)
    {
        var members = (
            from type in types
            where type.TypeKind == TypeKind.Class
            let name = $"{type.ContainingNamespace.FullName()}.{new Wildcard("*").Map(type.Name, naming)}"
            from contract in (api.Successor(type) as INamedTypeSymbol)?.AllInterfaces.Where(other => other.Arity == type.Arity && other.FullName() == name).Take(1) ?? []
            select (Class: type, Interface: contract.OriginalDefinition)).ToList();
        var classes = new SymbolSet(members.Select(member => member.Class));
        return members.GroupBy(member => member.Class.WithBases().Last(classes.Contains).OriginalDefinition, SymbolEqualityComparer.Default)
            .Select(family => new ClassFamily((INamedTypeSymbol)family.Key!, [.. family]));
    }

    /// <summary>Null unless the symbol is one of the classes.</summary>
    public INamedTypeSymbol? InterfaceOf(ISymbol? symbol) => symbol is INamedTypeSymbol type
        ? members.FirstOrDefault(member => member.Class.MetadataName == type.MetadataName && member.Class.FullName() == type.FullName()).Interface
        : null;

    /// <summary>Whether a type is one of the classes, or an array, generic type or delegate of one.</summary>
    public bool IsIn(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => IsIn(array.ElementType),
        INamedTypeSymbol named => InterfaceOf(named) is not null || named.TypeArguments.Any(IsIn)
            || (named.DelegateInvokeMethod is { } invoke && Signature(invoke).Any(part => InterfaceOf(part) is not null)),
        _ => false,
    };

    public bool IsInSignature(ISymbol symbol) => Signature(symbol).Any(IsIn);

    private static IEnumerable<ITypeSymbol?> Signature(ISymbol symbol) => symbol.Parameters().Select(parameter => (ITypeSymbol?)parameter.Type).Prepend(symbol.ValueType());
}
