using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>Relates the old library's symbols to the new one's. It reads only what is asked for.</summary>
internal sealed class ApiDifference(ILibrary recipe, IReadOnlyList<RenameTable> renames, Compilation old, Compilation upgraded)
{
    private readonly ConcurrentDictionary<ISymbol, ISymbol?> successors = new(SymbolEqualityComparer.Default);

    public IReadOnlyList<IAssemblySymbol> OldAssemblies { get; } =
        [.. old.SourceModule.ReferencedAssemblySymbols.Where(assembly => IsPackaged(assembly) && recipe.IsOldAssembly(assembly.Name))];

    public IReadOnlyList<IAssemblySymbol> NewAssemblies { get; } =
        [.. upgraded.SourceModule.ReferencedAssemblySymbols.Where(assembly => IsPackaged(assembly) && recipe.IsNewAssembly(assembly.Name))];

    public TypeRenames TypeRenames => field ??= new(RenameRules, this, old, upgraded);

    public MemberRenames MemberRenames => field ??= new(RenameRules, this, old, upgraded);

    private IReadOnlyList<RenameTable> RenameRules => ReferenceEquals(old, upgraded) ? [] : renames;

    /// <summary>Whether the old library declares the symbol, or a type in the namespace.</summary>
    public bool IsOld(ISymbol? symbol) => IsIn(OldAssemblies, symbol);

    public bool IsNew(ISymbol? symbol) => IsIn(NewAssemblies, symbol);

    /// <summary>
    /// The symbol of the same name in the new compilation, or of the name that the recipe gives it; null if it is gone. A member may
    /// have moved to a base type, changed its type, or had parameters become nullable. Type arguments are mapped for types, and
    /// dropped for members.
    /// </summary>
    public ISymbol? Successor(ISymbol symbol) => ReferenceEquals(old, upgraded) ? symbol : successors.GetOrAdd(symbol, Find);

    /// <summary>The new members that have an old one's name, or the name that the recipe gives it, whatever their parameters.</summary>
    public IReadOnlyList<ISymbol> Overloads(ISymbol member)
    {
        if (IsOld(member) && MemberRenames.Of(member) is { } rename)
        {
            return rename.Overloads;
        }

        if (member.ContainingType is null || Successor(member.ContainingType.OriginalDefinition) is not ITypeSymbol owner)
        {
            return [];
        }

        var owners = member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? [owner] : owner.WithBases();
        return
        [
            .. owners.SelectMany(type => type.GetMembers(member.Name))
                .Where(candidate => candidate.Arity() == member.Arity() && candidate is IMethodSymbol == member is IMethodSymbol)
                .Where(candidate => !IsHidden(candidate) || IsHidden(member)),
        ];
    }

    private static bool IsPackaged(IAssemblySymbol assembly) => !assembly.Locations.Any(location => location.IsInSource);

    private static bool IsIn(IReadOnlyList<IAssemblySymbol> assemblies, ISymbol? symbol) => symbol is INamespaceSymbol space
        ? space.ConstituentNamespaces.Any(part => assemblies.Any(assembly => assembly.Is(part.ContainingAssembly)))
        : symbol?.ContainingAssembly is { } owner && assemblies.Any(owner.Is);

    private ISymbol? Find(ISymbol symbol) => symbol switch
    {
        INamespaceSymbol { IsGlobalNamespace: true } => upgraded.GlobalNamespace,
        INamespaceSymbol => (Successor(symbol.ContainingNamespace) as INamespaceSymbol)?.GetMembers(symbol.Name).OfType<INamespaceSymbol>().FirstOrDefault(),
        IArrayTypeSymbol array => Successor(array.ElementType) is ITypeSymbol element ? upgraded.CreateArrayTypeSymbol(element, array.Rank) : null,
        INamedTypeSymbol type => FindType(type),
        IParameterSymbol parameter => FindParameter(parameter),
        IMethodSymbol or IPropertySymbol or IFieldSymbol or IEventSymbol => FindMember(symbol.Definition()),
        _ => null,
    };

    private INamedTypeSymbol? FindType(INamedTypeSymbol type)
    {
        var definition = TypeRenames.Of(type)?.Type ?? TypeRenames.Namesake(type);
        if (definition is null || type.Arity == 0 || type.IsDefinition || type.IsUnboundGenericType)
        {
            return definition;
        }

        var arguments = type.TypeArguments.Select((argument, index) =>
            argument is ITypeParameterSymbol ? definition.TypeParameters[index] : Successor(argument)).OfType<ITypeSymbol>().ToArray();
        return arguments.Length == type.Arity ? definition.Construct(arguments) : null;
    }

    private IParameterSymbol? FindParameter(IParameterSymbol parameter)
    {
        var receiver = parameter.ContainingSymbol is IMethodSymbol { ReducedFrom: not null } ? 1 : 0;
        return Successor(parameter.ContainingSymbol)?.Parameters().ElementAtOrDefault(parameter.Ordinal + receiver);
    }

    private ISymbol? FindMember(ISymbol member)
    {
        var candidates = Overloads(member);
        var (before, after) = (Signature(member), Signature(member, type => Successor(type) as ITypeSymbol));
        return candidates.FirstOrDefault(candidate => Signature(candidate) == after)
            ?? candidates.FirstOrDefault(candidate => Signature(candidate) == before)
            ?? candidates.FirstOrDefault(candidate => Signature(candidate).Replace("?", "") == after.Replace("?", ""));
    }

    private static bool IsHidden(ISymbol symbol) => symbol.DeclaredAccessibility is Accessibility.Private or Accessibility.Internal;

    private static string Signature(ISymbol member, Func<ITypeSymbol, ITypeSymbol?>? map = null) => string.Join(",", member.Parameters()
        .Select(parameter => $"{parameter.RefKind} {(map?.Invoke(parameter.Type) ?? parameter.Type).ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}"));
}
