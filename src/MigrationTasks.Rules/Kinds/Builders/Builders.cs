using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>A type of the new library, and the type that builds it.</summary>
internal sealed record Builder(INamedTypeSymbol Product, ITypeSymbol Type)
{
    public IEnumerable<IMethodSymbol> Setters(string name) => Type.Find(name).OfType<IMethodSymbol>().Where(method => !method.IsStatic);
}

/// <summary>One of the objects that an old one has become, with the name of the builder's method that takes it.</summary>
internal sealed record Part(string Setter, Builder Builder);

/// <summary>A builder rule on one project: which types it concerns, and what it has already rewritten.</summary>
internal sealed class Builders(BuilderRule rule, RuleScope scope)
{
    public BuilderRule Rule { get; } = rule;

    public ApiDifference Api => scope.Api;

    public Adapters Adapters { get; } = Adapters.Of(scope.Context);

    public SettingReader Reader { get; } = new(rule, scope.Api);

    /// <summary>Code that has become part of a chain, so that the walk passes over it.</summary>
    public OperationSet Taken { get; } = new();

    /// <summary>The builder of an old type's successor.</summary>
    public Builder? For(ITypeSymbol? old) => Api.IsOld(old) && Api.Successor(old!) is ITypeSymbol type && Api.IsNew(type) ? Of(type) : null;

    /// <summary>The builder of a new type.</summary>
    public Builder? Of(ITypeSymbol? type) => type is INamedTypeSymbol product
        && product.Find(Rule.Start).OfType<IMethodSymbol>().FirstOrDefault(method => method is { IsStatic: true, Parameters: [] })?.ReturnType is { } builder
        && builder.Find(Rule.Finish).Any(finish => product.Is(finish.ValueType()) || product.AllInterfaces.Any(contract => contract.Is(finish.ValueType())))
            ? new(product, builder)
            : null;

    /// <summary>Null unless this project declares the method.</summary>
    public IOperation? BodyOf(ISymbol method) => method.DeclaringSyntaxReferences is [var only] && scope.Old.ContainsSyntaxTree(only.SyntaxTree)
        ? scope.Context.Solution.ModelOf(only.SyntaxTree)!.GetOperation(only.GetSyntax())
        : null;

    public bool CanReopen(Builder builder) => builder.Product.Find(Rule.Reopen).Count > 0;

    /// <summary>Null unless the old type has become several.</summary>
    public IReadOnlyList<Part>? PartsOf(ITypeSymbol? old) => Api.IsOld(old) && scope.Stage == MigrationStage.All
        && Rule.Split.FirstOrDefault(entry => entry.Key.Name == old!.Name && scope.Resolve(entry.Key).Contains(old)).Value is { } parts
        ? [.. parts.Select(part => Of(part.Value.Resolve(scope.New).OfType<ITypeSymbol>().FirstOrDefault()) is { } builder ? new Part(part.Key, builder) : null).OfType<Part>()]
        : null;

    /// <summary>A class for a collection that a member holds: its own type, or the usual one for an interface.</summary>
    public INamedTypeSymbol? CollectionFor(ISymbol member) => Api.Successor(member.ValueType()!) switch
    {
        INamedTypeSymbol { TypeKind: TypeKind.Class, IsAbstract: false } type when type.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty) => type,
        INamedTypeSymbol { TypeKind: TypeKind.Interface, Arity: 1 or 2 } contract =>
            scope.New.GetTypeByMetadataName((contract.Arity == 1 ? typeof(List<>) : typeof(Dictionary<,>)).FullName)?.Construct([.. contract.TypeArguments]) is { } type
                && type.AllInterfaces.Any(contract.Is) ? type : null,
        _ => null,
    };

    /// <summary>Whether the new library still lets code set it in the old way.</summary>
    public bool IsStillValid(Setting setting) =>
        Api.Successor(setting.Member) is IMethodSymbol or IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod: { DeclaredAccessibility: Accessibility.Public, IsInitOnly: false } };
}
