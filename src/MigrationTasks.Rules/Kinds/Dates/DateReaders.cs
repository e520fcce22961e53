using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>Tells the calls of a mapper that read objects with dates.</summary>
/// <param name="mapper">The mapper's class.</param>
/// <param name="names">Its generic methods that read objects of their type argument.</param>
internal sealed class DateReaders(INamedTypeSymbol mapper, IReadOnlyList<string> names)
{
    public bool AreUsedIn(SolutionIndex solution) => names.SelectMany(solution.Seeing(mapper).Mentions)
        .Where(mention => mention.Node is SimpleNameSyntax)
        .Select(mention => mention.Model.GetSymbolInfo(mention.Node).Symbol)
        .OfType<IMethodSymbol>()
        .Any(ReadsDates);

    public bool ReadsDates(IMethodSymbol method) => method.TypeArguments is [var entity]
        && names.Contains(method.Name)
        && IsMapper(method.ContainingType)
        && MayHaveDates(entity);

    /// <summary>The first array, list or set of dates in an object of the type; null if it has none.</summary>
    public static IPropertySymbol? DateSetIn(ITypeSymbol entity) =>
        entity.ReachableProperties().FirstOrDefault(property => IsDateSet(property.Type));

    private static bool IsDateSet(ITypeSymbol type) =>
        type.IsCollection() && type.ItemTypes().ToList() is [var item] && item.IsDate();

    /// <summary>A type parameter may stand for a class with dates.</summary>
    private static bool MayHaveDates(ITypeSymbol entity) =>
        entity is ITypeParameterSymbol || entity.ReachableProperties().Any(property => HoldsDate(property.Type));

    private static bool HoldsDate(ITypeSymbol type) => type.IsDate() || type.ItemTypes().Any(HoldsDate);

    /// <summary>Other projects have their own symbols, so types are compared by name.</summary>
    private bool IsMapper(INamedTypeSymbol type) =>
        mapper.AllInterfaces.Add(mapper).Any(owner => owner.FullName() == type.FullName());
}
