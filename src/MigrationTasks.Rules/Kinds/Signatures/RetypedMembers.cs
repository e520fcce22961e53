using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>The library's members that have an interface where they had a class of the family.</summary>
internal sealed class RetypedMembers
{
    private readonly HashSet<string> names = [];
    private readonly HashSet<string?> all = [];
    private readonly HashSet<string?> spreading = [];

    public RetypedMembers(ClassFamily family, IEnumerable<INamedTypeSymbol> owners, ApiDifference api)
    {
        foreach (var member in owners.SelectMany(owner => owner.GetMembers()).Where(family.IsInSignature))
        {
            if (Successor(member, api) is not { } successor)
            {
                continue;
            }

            bool Changed(ISymbol before, ISymbol after) => family.IsIn(before.ValueType()) && !family.IsIn(after.ValueType());

            var givesInterface = Changed(member, successor);
            var parameters = member.Parameters().Where(parameter => Changed(parameter, successor.Parameters()[parameter.Ordinal])).ToList();
            if (givesInterface || parameters.Count > 0)
            {
                names.Add(member.Name);
                all.Add(Id(member));
            }

            // A class converts to its interface, so only a caller that passes it by value has nothing to do.
            if (givesInterface || parameters.Exists(parameter => parameter.RefKind != RefKind.None || family.InterfaceOf(parameter.Type) is null))
            {
                spreading.Add(Id(member));
            }
        }
    }

    public IEnumerable<string> Names => names;

    /// <summary>Whether its signature changed at all, so that an override must follow.</summary>
    public bool Contains(ISymbol member) => all.Contains(Id(member));

    /// <summary>Whether the code that uses it must follow.</summary>
    public bool Spreads(ISymbol member) => spreading.Contains(Id(member));

    /// <summary>The same in every project.</summary>
    private static string? Id(ISymbol member) => member.Definition().GetDocumentationCommentId();

    /// <summary>Its parameters may differ in the classes of several families at once.</summary>
    private static ISymbol? Successor(ISymbol member, ApiDifference api) =>
        (api.Successor(member.ContainingType) as ITypeSymbol)?.WithBases().SelectMany(owner => owner.GetMembers(member.Name)).FirstOrDefault(candidate =>
            candidate.Arity() == member.Arity() && candidate.Parameters().Count == member.Parameters().Count
            && member.Parameters().All(parameter => Corresponds(parameter.Type, candidate.Parameters()[parameter.Ordinal].Type)));

    private static bool Corresponds(ITypeSymbol before, ITypeSymbol after) => (before, after) switch
    {
        (IArrayTypeSymbol old, IArrayTypeSymbol upgraded) => Corresponds(old.ElementType, upgraded.ElementType),
        (INamedTypeSymbol old, INamedTypeSymbol upgraded) => old.Arity == upgraded.Arity && old.TypeArguments.Zip(upgraded.TypeArguments, Corresponds).All(same => same)
            && (old.Name == upgraded.Name || (old.TypeKind == TypeKind.Class && upgraded.TypeKind == TypeKind.Interface && upgraded.Name.Contains(old.Name))),
        _ => before.TypeKind == after.TypeKind,
    };
}
