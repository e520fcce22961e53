using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// Finds what leads to a library from outside it: the members whose signature does, and the carriers, which are types
/// that give code a library's value without its naming a member.
/// </summary>
internal sealed class LibraryCarriers
{
    /// <summary>Members that code calls without naming them.</summary>
    private static readonly HashSet<string> Unnamed =
        ["GetEnumerator", "GetAsyncEnumerator", "Current", "GetAwaiter", "GetResult", "Deconstruct", "Add", "Select"];

    private readonly ApiDifference api;
    private readonly HashSet<string> names = [];
    private readonly HashSet<ISymbol> carriers = new(SymbolEqualityComparer.Default);

    private LibraryCarriers(ApiDifference api) => this.api = api;

    /// <summary>The names of those members and types, in a project and in its references.</summary>
    public static IReadOnlySet<string> Names(ApiDifference api, Compilation project) =>
        new LibraryCarriers(api).Search(project);

    private static bool IsCalledWithoutName(ISymbol member) => Unnamed.Contains(member.Name) || member switch
    {
        // A serializer reads every public property.
        IPropertySymbol property => property.IsIndexer || property.DeclaredAccessibility == Accessibility.Public,
        IMethodSymbol { MethodKind: MethodKind.Constructor } => true,
        IMethodSymbol { MethodKind: MethodKind.Conversion or MethodKind.UserDefinedOperator } => true,
        _ => false,
    };

    private HashSet<string> Search(Compilation project)
    {
        var types = project.SourceModule.ReferencedAssemblySymbols.Where(MayUseLibrary)
            .Append(project.Assembly)
            .SelectMany(assembly => assembly.GlobalNamespace.AllTypes())
            .ToList();

        // A new carrier can make others lead to the library too.
        int known;
        do
        {
            known = carriers.Count;
            foreach (var type in types)
            {
                Follow(type);
            }
        }
        while (carriers.Count > known);

        return names;
    }

    private bool MayUseLibrary(IAssemblySymbol assembly)
    {
        if (IsLibrary(assembly))
        {
            return false;
        }

        return assembly.Locations.Any(location => location.IsInSource)
            || assembly.Modules.Any(module => module.ReferencedAssemblySymbols.Any(IsLibrary));
    }

    private bool IsLibrary(IAssemblySymbol assembly) => api.OldAssemblies.Any(assembly.Is);

    private void Follow(INamedTypeSymbol type)
    {
        var carries = Leads(type.BaseType) || type.Interfaces.Any(Leads) || ConstraintsLead(type.TypeParameters);
        foreach (var member in type.GetMembers().Where(SignatureLeads))
        {
            names.Add(member.Name);
            carries |= type.TypeKind == TypeKind.Delegate || IsCalledWithoutName(member);
        }

        if (carries)
        {
            carriers.Add(type);
            names.Add(type.Name);
        }
    }

    private bool SignatureLeads(ISymbol member) => Leads(member.ValueType())
        || member.Parameters().Any(parameter => Leads(parameter.Type))
        || (member is IMethodSymbol method && ConstraintsLead(method.TypeParameters));

    private bool ConstraintsLead(IEnumerable<ITypeParameterSymbol> parameters) =>
        parameters.Any(parameter => parameter.ConstraintTypes.Any(Leads));

    private bool Leads(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => Leads(array.ElementType),
        INamedTypeSymbol named => IsOldOrCarrier(named) || ArgumentsLead(named),
        _ => false,
    };

    private bool IsOldOrCarrier(INamedTypeSymbol type) => api.IsOld(type) || carriers.Contains(type.OriginalDefinition);

    private bool ArgumentsLead(INamedTypeSymbol type) =>
        type.TypeArguments.Any(Leads) || (type.ContainingType is { } outer && outer.TypeArguments.Any(Leads));
}
