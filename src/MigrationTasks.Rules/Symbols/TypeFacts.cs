using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Symbols;

/// <summary>What kind of type a type is.</summary>
internal static class TypeFacts
{
    /// <summary>The <c>T</c> of a <c>Nullable&lt;T&gt;</c>; null for any other type.</summary>
    public static ITypeSymbol? NullableUnderlyingType(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : null;

    public static bool IsNumber(this ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    /// <summary>Whether it is <c>DateTime</c>, nullable or not.</summary>
    public static bool IsDate(this ITypeSymbol? type) =>
        (type.NullableUnderlyingType() ?? type)?.SpecialType == SpecialType.System_DateTime;

    /// <summary>Whether it is a sequence other than a string.</summary>
    public static bool IsCollection(this ITypeSymbol? type) =>
        type.Implements(SpecialType.System_Collections_IEnumerable) && type!.SpecialType != SpecialType.System_String;

    public static bool IsWritableCollection(this ITypeSymbol? type) =>
        type.Implements(SpecialType.System_Collections_Generic_ICollection_T);

    /// <summary>The default as a message names it. For a flag or a number, that is code too.</summary>
    public static string DefaultText(this ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Boolean => "false",
        SpecialType.System_DateTime => "DateTime.MinValue",
        _ => type.IsNumber() ? "0" : "default",
    };

    public static bool Implements(this ITypeSymbol? type, SpecialType contract)
    {
        if (type is null)
        {
            return false;
        }

        return type.OriginalDefinition.SpecialType == contract
            || type.AllInterfaces.Any(inherited => inherited.OriginalDefinition.SpecialType == contract);
    }
}
