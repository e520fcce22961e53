using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Retyping;

/// <summary>
/// A class that got an interface, with those of its subclasses that got one too: a value passes between them, so they change
/// together. Each project has its own symbols for them, so they are known by name.
/// </summary>
internal sealed class ClassFamily
{
    private readonly Dictionary<(string Name, int Arity), INamedTypeSymbol> interfaces;
    private readonly HashSet<string> names;
    private readonly Lazy<Dictionary<string, Retyped>> changes;

    private ClassFamily(INamedTypeSymbol root, Dictionary<(string Name, int Arity), INamedTypeSymbol> interfaces, HashSet<string> names, ApiDifference api, IReadOnlyList<INamedTypeSymbol> owners)
    {
        (Root, this.interfaces, this.names) = (root, interfaces, names);
        changes = new(() => owners.SelectMany(owner => owner.GetMembers()).Where(IsInSignature)
            .Select(member => Compare(member, api)).OfType<Retyped>().GroupBy(change => change.Id).ToDictionary(same => same.Key, same => same.First()));
    }

    public INamedTypeSymbol Root { get; }

    public IEnumerable<string> Names => names;

    /// <summary>The names of the library's members that now have an interface where they had one of the classes.</summary>
    public IEnumerable<string> RetypedNames => changes.Value.Values.Select(change => change.Name).Distinct();

    public static IEnumerable<ClassFamily> Of(IEnumerable<INamedTypeSymbol> candidates, Wildcard naming, ApiDifference api)
    {
        var owners = candidates.Where(type => type.DeclaredAccessibility == Accessibility.Public && api.IsOld(type)).ToList();
        var found = (
            from type in owners
            let name = new Wildcard("*").Map(type.Name, naming)
            let contract = (api.Successor(type) as INamedTypeSymbol)?.AllInterfaces
                .FirstOrDefault(other => other.Name == name && other.Arity == type.Arity && other.ContainingNamespace.FullName() == type.ContainingNamespace.FullName())
            where type.TypeKind == TypeKind.Class && contract is not null
            select (Class: type, Interface: contract.OriginalDefinition)).ToList();
        return found.GroupBy(pair => found.FindIndex(other => other.Class.Is(pair.Class.WithBases().Last(ancestor => found.Exists(known => known.Class.Is(ancestor.OriginalDefinition))).OriginalDefinition)))
            .Select(family => new ClassFamily(
                found[family.Key].Class, family.ToDictionary(pair => (pair.Class.FullName(), pair.Class.Arity), pair => pair.Interface), [.. family.Select(pair => pair.Class.Name)], api, owners));
    }

    public INamedTypeSymbol? InterfaceOf(ISymbol? symbol) =>
        symbol is INamedTypeSymbol type && names.Contains(type.Name) && interfaces.TryGetValue((type.FullName(), type.Arity), out var contract) ? contract : null;

    /// <summary>Whether a type is one of the classes, or an array or generic type of one.</summary>
    public bool IsIn(ITypeSymbol? type) => type is IArrayTypeSymbol array ? IsIn(array.ElementType)
        : type is INamedTypeSymbol named && (InterfaceOf(named) is not null || named.TypeArguments.Any(IsIn) || IsInDelegate(named));

    public bool IsInSignature(ISymbol symbol) => Types(symbol).Any(IsIn);

    /// <summary>Whether the library's member has an interface anywhere in its signature now, so that an override must follow.</summary>
    public bool IsRetyped(ISymbol member) => changes.Value.ContainsKey(Id(member));

    /// <summary>Whether it now gives an interface, or takes them in an array or a collection.</summary>
    public bool SpreadsFrom(ISymbol member) => changes.Value.TryGetValue(Id(member), out var change) && change.Spreads;

    private static string Id(ISymbol member) => member.Definition().GetDocumentationCommentId() ?? "";

    private static IEnumerable<ITypeSymbol?> Types(ISymbol symbol) => symbol.Parameters().Select(parameter => (ITypeSymbol?)parameter.Type).Prepend(symbol.ValueType());

    private bool IsInDelegate(INamedTypeSymbol type) => type.DelegateInvokeMethod is { } invoke && Types(invoke).Any(part => InterfaceOf(part) is not null);

    /// <summary>Its successor may differ in any number of classes, of other families too, so the signatures are held side by side.</summary>
    private Retyped? Compare(ISymbol member, ApiDifference api)
    {
        var successor = (api.Successor(member.ContainingType) as ITypeSymbol)?.WithBases().SelectMany(owner => owner.GetMembers(member.Name)).FirstOrDefault(candidate =>
            candidate.Arity() == member.Arity() && candidate.Parameters().Count == member.Parameters().Count
            && member.Parameters().Zip(candidate.Parameters(), (before, after) => Corresponds(before.Type, after.Type)).All(same => same));
        var changed = Types(member).Zip(successor is null ? [] : Types(successor), (before, after) => IsIn(before) && after is not null && !IsIn(after)).ToList();
        var spreads = changed.Take(1).Contains(true)
            || member.Parameters().Zip(changed.Skip(1), (parameter, isChanged) => isChanged && (parameter.RefKind != RefKind.None || InterfaceOf(parameter.Type) is null)).Contains(true);
        return changed.Contains(true) ? new(Id(member), member.Name, spreads) : null;
    }

    private static bool Corresponds(ITypeSymbol before, ITypeSymbol after) => (before, after) switch
    {
        (IArrayTypeSymbol old, IArrayTypeSymbol upgraded) => Corresponds(old.ElementType, upgraded.ElementType),
        (INamedTypeSymbol old, INamedTypeSymbol upgraded) => old.Arity == upgraded.Arity && old.TypeArguments.Zip(upgraded.TypeArguments, Corresponds).All(same => same)
            && (old.Name == upgraded.Name || (old.TypeKind == TypeKind.Class && upgraded.TypeKind == TypeKind.Interface && upgraded.Name.Contains(old.Name))),
        _ => before.TypeKind == after.TypeKind,
    };

    private sealed record Retyped(string Id, string Name, bool Spreads);
}
