using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>A type of the new library, and the type that builds it.</summary>
internal sealed record Builder(INamedTypeSymbol Product, ITypeSymbol Type)
{
    public IEnumerable<IMethodSymbol> Setters(string name) =>
        Type.Find(name).OfType<IMethodSymbol>().Where(method => !method.IsStatic);
}

/// <summary>One of the objects that an old one has become, with the builder's method that takes it.</summary>
internal sealed record Part(string Setter, Builder Builder)
{
    public static string Names(IEnumerable<Part> parts, string conjunction) =>
        string.Join($" {conjunction} ", parts.Select(part => part.Builder.Product.Name));
}

/// <summary>A builder rule on one project: which types it concerns.</summary>
internal sealed class Builders(BuilderRule rule, RuleScope scope)
{
    public BuilderRule Rule { get; } = rule;

    public ApiDifference Api => scope.Api;

    public Adapters Adapters { get; } = Adapters.Of(scope.Context);

    public SettingReader Reader { get; } = new(rule, scope.Api, scope.Context.Analyses);

    public SetterChains Chains => Reader.Chains;

    /// <summary>The builder of an old type's successor.</summary>
    public Builder? For(ITypeSymbol? old) =>
        Api.IsOld(old) && Api.Successor(old!) is ITypeSymbol type && Api.IsNew(type) ? Of(type) : null;

    /// <summary>The builder of a new type.</summary>
    public Builder? Of(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol product)
        {
            return null;
        }

        var start = product.Find(Rule.Start)
            .OfType<IMethodSymbol>()
            .FirstOrDefault(method => method is { IsStatic: true, Parameters: [] });
        return start is not null && start.ReturnType.Find(Rule.Finish).Any(finish => Gives(finish, product))
            ? new(product, start.ReturnType)
            : null;
    }

    /// <summary>Whether it is a member of the old library that the new one lacks.</summary>
    public bool IsGone(ISymbol? member) => Api.IsOld(member) && Api.Successor(member!) is null;

    public bool CanReopen(Builder builder) => builder.Product.Find(Rule.Reopen).Count > 0;

    /// <summary>Null unless the old type has become several.</summary>
    public IReadOnlyList<Part>? PartsOf(ITypeSymbol? old)
    {
        if (!Api.IsOld(old) || scope.Stage != MigrationStage.All)
        {
            return null;
        }

        var split = Rule.Split.FirstOrDefault(entry => Names(entry.Key, old!)).Value;
        return split is null ? null : [.. split.Select(part => Resolve(part.Key, part.Value)).OfType<Part>()];
    }

    /// <summary>A class for a collection that a member holds: its own type, or the usual for an interface.</summary>
    public INamedTypeSymbol? CollectionFor(ISymbol member) => Api.Successor(member.ValueType()!) switch
    {
        INamedTypeSymbol { TypeKind: TypeKind.Class, IsAbstract: false } type
            when type.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty) => type,
        INamedTypeSymbol { TypeKind: TypeKind.Interface, Arity: 1 } contract => Implement(contract, typeof(List<>)),
        INamedTypeSymbol { TypeKind: TypeKind.Interface, Arity: 2 } contract =>
            Implement(contract, typeof(Dictionary<,>)),
        _ => null,
    };

    /// <summary>Whether the new library still lets code set it in the old way.</summary>
    public bool IsStillValid(Setting setting) => Api.Successor(setting.Member) is IMethodSymbol
        or IFieldSymbol { IsReadOnly: false }
        or IPropertySymbol { SetMethod: { DeclaredAccessibility: Accessibility.Public, IsInitOnly: false } };

    /// <summary>Whether no other reference to the variable's object can exist at a change, and miss a copy.</summary>
    public bool IsOnlyHolder(LocalUses variable, IOperation change) =>
        new OwnershipAnalysis(scope.Context.Analyses, Api, Chains).At(change, variable) == Ownership.Sole;

    private static bool Gives(ISymbol finish, INamedTypeSymbol product) =>
        product.Is(finish.ValueType()) || product.AllInterfaces.Any(contract => contract.Is(finish.ValueType()));

    private bool Names(SymbolName name, ITypeSymbol old) => name.Name == old.Name && scope.Resolve(name).Contains(old);

    private Part? Resolve(string setter, NewSymbolName type) =>
        Of(type.Resolve(scope.New).OfType<ITypeSymbol>().FirstOrDefault()) is { } builder ? new(setter, builder) : null;

    private INamedTypeSymbol? Implement(INamedTypeSymbol contract, Type collection)
    {
        var type = scope.New.GetTypeByMetadataName(collection.FullName)?.Construct([.. contract.TypeArguments]);
        return type is not null && type.AllInterfaces.Any(contract.Is) ? type : null;
    }
}
