using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

using System.Collections.Concurrent;
/// <summary>Relates the old library's symbols to the new one's. It reads only what is asked for.</summary>
internal sealed class ApiDifference(
    ILibrary library, IReadOnlyList<RenameTable> renames, Compilation old, Compilation upgraded)
{
    private readonly ConcurrentDictionary<ISymbol, ISymbol?> successors = new(SymbolEqualityComparer.Default);

    public IReadOnlyList<IAssemblySymbol> OldAssemblies { get; } = PackagedAssemblies(old, library.IsOldAssembly);

    public IReadOnlyList<IAssemblySymbol> NewAssemblies { get; } = PackagedAssemblies(upgraded, library.IsNewAssembly);

    public TypeRenames TypeRenames => field ??= new(RenameTables, this, old, upgraded);

    public MemberRenames MemberRenames => field ??= new(RenameTables, this, old, upgraded);

    private bool IsMigrated => ReferenceEquals(old, upgraded);

    private IReadOnlyList<RenameTable> RenameTables => IsMigrated ? [] : renames;

    /// <summary>Whether the old library declares the symbol, or a type in the namespace.</summary>
    public bool IsOld(ISymbol? symbol) => IsIn(OldAssemblies, symbol);

    public bool IsNew(ISymbol? symbol) => IsIn(NewAssemblies, symbol);

    /// <summary>
    /// The symbol of the same name in the new compilation, or of the name that the recipe gives it; null if it is gone.
    /// A member may have moved to a base type, changed its type, or had parameters become nullable. Type arguments are
    /// mapped for types, and dropped for members.
    /// </summary>
    public ISymbol? Successor(ISymbol symbol) => IsMigrated ? symbol : successors.GetOrAdd(symbol, Find);

    /// <summary>The new members of an old one's name, or of the name that the recipe gives it.</summary>
    public IReadOnlyList<ISymbol> Overloads(ISymbol member)
    {
        if (IsOld(member) && MemberRenames.Of(member) is { } rename)
        {
            return rename.Overloads;
        }

        if (member.ContainingType?.OriginalDefinition is not { } before || Successor(before) is not ITypeSymbol owner)
        {
            return [];
        }

        var owners = member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? [owner] : owner.WithBases();
        var overloads = owners.SelectMany(type => type.GetMembers(member.Name))
            .Where(candidate => candidate.Arity() == member.Arity() && candidate.IsUsedLike(member))
            .Where(candidate => !IsHidden(candidate) || IsHidden(member));
        return [.. overloads];
    }

    private static List<IAssemblySymbol> PackagedAssemblies(Compilation project, Func<string, bool> isOfLibrary) =>
        [.. project.SourceModule.ReferencedAssemblySymbols.Where(IsPackaged).Where(found => isOfLibrary(found.Name))];

    private static bool IsPackaged(IAssemblySymbol assembly) =>
        !assembly.Locations.Any(location => location.IsInSource);

    private static bool IsIn(IReadOnlyList<IAssemblySymbol> assemblies, ISymbol? symbol)
    {
        if (symbol is INamespaceSymbol space)
        {
            return space.ConstituentNamespaces.Any(part => assemblies.Any(part.ContainingAssembly.Is));
        }

        return symbol?.ContainingAssembly is { } owner && assemblies.Any(owner.Is);
    }

    private static bool IsHidden(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Private or Accessibility.Internal;

    /// <summary>Its parameters as text, which can be compared between compilations.</summary>
    private static string Signature(ISymbol member, Func<ITypeSymbol, ITypeSymbol?>? map = null)
    {
        var parameters =
            from parameter in member.Parameters()
            let type = map?.Invoke(parameter.Type) ?? parameter.Type
            select $"{parameter.RefKind} {type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}";
        return string.Join(",", parameters);
    }

    private static string IgnoringNullable(string signature) => signature.Replace("?", "");

    private ISymbol? Find(ISymbol symbol) => symbol switch
    {
        INamespaceSymbol space => FindNamespace(space),
        IArrayTypeSymbol array => FindArray(array),
        INamedTypeSymbol type => FindType(type),
        IParameterSymbol parameter => FindParameter(parameter),
        IMethodSymbol or IPropertySymbol or IFieldSymbol or IEventSymbol => FindMember(symbol.Definition()),
        _ => null,
    };

    private INamespaceSymbol? FindNamespace(INamespaceSymbol space)
    {
        if (space.IsGlobalNamespace)
        {
            return upgraded.GlobalNamespace;
        }

        var outer = Successor(space.ContainingNamespace) as INamespaceSymbol;
        return outer?.GetMembers(space.Name).OfType<INamespaceSymbol>().FirstOrDefault();
    }

    private IArrayTypeSymbol? FindArray(IArrayTypeSymbol array) =>
        Successor(array.ElementType) is ITypeSymbol item ? upgraded.CreateArrayTypeSymbol(item, array.Rank) : null;

    private INamedTypeSymbol? FindType(INamedTypeSymbol type)
    {
        var definition = TypeRenames.Of(type)?.Type ?? TypeRenames.Namesake(type);
        if (definition is null || type.Arity == 0 || type.IsDefinition || type.IsUnboundGenericType)
        {
            return definition;
        }

        var arguments = type.TypeArguments.Zip(definition.TypeParameters, FindArgument).OfType<ITypeSymbol>().ToArray();
        return arguments.Length == type.Arity ? definition.Construct(arguments) : null;
    }

    private ISymbol? FindArgument(ITypeSymbol argument, ITypeParameterSymbol newParameter) =>
        argument is ITypeParameterSymbol ? newParameter : Successor(argument);

    private IParameterSymbol? FindParameter(IParameterSymbol parameter)
    {
        // An extension method that is called on its receiver does not count that among its parameters.
        var skipped = parameter.ContainingSymbol is IMethodSymbol { ReducedFrom: not null } ? 1 : 0;
        return Successor(parameter.ContainingSymbol)?.Parameters().ElementAtOrDefault(parameter.Ordinal + skipped);
    }

    private ISymbol? FindMember(ISymbol member)
    {
        var candidates = Overloads(member);
        var withOldTypes = Signature(member);
        var withNewTypes = Signature(member, type => Successor(type) as ITypeSymbol);
        return candidates.FirstOrDefault(found => Signature(found) == withNewTypes)
            ?? candidates.FirstOrDefault(found => Signature(found) == withOldTypes)
            ?? candidates.FirstOrDefault(found => IgnoringNullable(Signature(found)) == IgnoringNullable(withNewTypes));
    }
}
