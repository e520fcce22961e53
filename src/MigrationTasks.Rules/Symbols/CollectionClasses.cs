using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>The classes that stand for the platform's collection interfaces.</summary>
internal static class CollectionClasses
{
    private static readonly string[] Generic = ["List`1", "HashSet`1", "Dictionary`2"];

    /// <summary>A class stands for itself. Null for an interface that has no usual class.</summary>
    public static ITypeSymbol? ClassToCreate(this ITypeSymbol type, Compilation compilation)
    {
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Interface } contract)
        {
            return type;
        }

        return Generic.Select(name => compilation.GetTypeByMetadataName($"System.Collections.Generic.{name}"))
            .OfType<INamedTypeSymbol>()
            .Where(candidate => candidate.Arity == contract.Arity)
            .Where(candidate => candidate.AllInterfaces.Any(own => own.FullName() == contract.FullName()))
            .Select(candidate => candidate.Construct(contract.TypeArguments, contract.TypeArgumentNullableAnnotations))
            .FirstOrDefault();
    }
}
