using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>The library's members that have an interface where they had a class of the family.</summary>
internal sealed class RetypedMembers
{
    private readonly ClassFamily family;
    private readonly HashSet<string> names = [];
    private readonly HashSet<string?> all = [];
    private readonly HashSet<string?> spreading = [];

    public RetypedMembers(ClassFamily family, IEnumerable<INamedTypeSymbol> owners, ApiDifference api)
    {
        this.family = family;
        foreach (var member in owners.SelectMany(owner => owner.GetMembers()).Where(family.IsInSignature))
        {
            if (Successor(member, api) is { } successor)
            {
                Compare(member, successor);
            }
        }
    }

    public IEnumerable<string> Names => names;

    /// <summary>Whether its signature changed at all, so that an override must follow.</summary>
    public bool Contains(ISymbol member) => all.Contains(Id(member));

    /// <summary>Whether the code that uses it must follow.</summary>
    public bool Spreads(ISymbol member) => spreading.Contains(Id(member));

    /// <summary>The same in every project and, unlike a <see cref="SymbolIdentity"/>, tells overloads apart.</summary>
    private static string? Id(ISymbol member) => member.Definition().GetDocumentationCommentId();

    /// <summary>Its parameters may differ in the classes of several families at once.</summary>
    private static ISymbol? Successor(ISymbol member, ApiDifference api)
    {
        var owners = (api.Successor(member.ContainingType) as ITypeSymbol)?.WithBases() ?? [];
        return owners.SelectMany(owner => owner.GetMembers(member.Name))
            .Where(candidate => candidate.Arity() == member.Arity())
            .FirstOrDefault(candidate => AllCorrespond(ParameterTypes(member), ParameterTypes(candidate)));
    }

    private static List<ITypeSymbol> ParameterTypes(ISymbol member) =>
        [.. member.Parameters().Select(parameter => parameter.Type)];

    private static bool AllCorrespond(IReadOnlyList<ITypeSymbol> before, IReadOnlyList<ITypeSymbol> after) =>
        before.Count == after.Count && before.Zip(after, Corresponds).All(corresponds => corresponds);

    private static bool Corresponds(ITypeSymbol before, ITypeSymbol after) => (before, after) switch
    {
        (IArrayTypeSymbol old, IArrayTypeSymbol upgraded) => Corresponds(old.ElementType, upgraded.ElementType),
        (INamedTypeSymbol old, INamedTypeSymbol upgraded) =>
            IsSameOrItsInterface(old, upgraded) && AllCorrespond(old.TypeArguments, upgraded.TypeArguments),
        _ => before.TypeKind == after.TypeKind,
    };

    private static bool IsSameOrItsInterface(INamedTypeSymbol old, INamedTypeSymbol upgraded)
    {
        var becameInterface = old.TypeKind == TypeKind.Class && upgraded.TypeKind == TypeKind.Interface;
        return old.Name == upgraded.Name || (becameInterface && upgraded.Name.Contains(old.Name));
    }

    private void Compare(ISymbol member, ISymbol successor)
    {
        var givesInterface = IsRetyped(member, successor);
        var retypedParameters = member.Parameters()
            .Where(parameter => IsRetyped(parameter, successor.Parameters()[parameter.Ordinal]))
            .ToList();
        if (givesInterface || retypedParameters.Count > 0)
        {
            names.Add(member.Name);
            all.Add(Id(member));
        }

        if (givesInterface || !retypedParameters.TrueForAll(StillTakesClass))
        {
            spreading.Add(Id(member));
        }
    }

    private bool IsRetyped(ISymbol before, ISymbol after) =>
        family.IsIn(before.ValueType()) && !family.IsIn(after.ValueType());

    /// <summary>A class converts to its interface, so a caller that passes it by value has nothing to do.</summary>
    private bool StillTakesClass(IParameterSymbol parameter) =>
        parameter.RefKind == RefKind.None && family.HasClass(parameter.Type);
}
