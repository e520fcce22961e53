using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Editing;

/// <summary>Spells out a type with its arguments, elements and outer types, each under its new name.</summary>
/// <param name="renames">The new names.</param>
/// <param name="mayAnnotate">Whether <c>string?</c> may be written.</param>
/// <param name="nameOf">Gives the name of a type that is not nested.</param>
internal sealed class TypeText(TypeRenames renames, bool mayAnnotate, Func<INamedTypeSymbol, string> nameOf)
{
    /// <summary>A reference type gets no <c>?</c> of its own, although its parts keep theirs.</summary>
    public string Of(ITypeSymbol type) =>
        Annotated(type.IsReferenceType ? type.WithNullableAnnotation(NullableAnnotation.None) : type);

    private static bool HasKeyword(ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Object or (>= SpecialType.System_Void and <= SpecialType.System_String);

    private string Annotated(ITypeSymbol type)
    {
        var isAnnotated = type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated };
        return mayAnnotate && isAnnotated ? Bare(type) + "?" : Bare(type);
    }

    private string Bare(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => $"{Annotated(array.ElementType)}[{new string(',', array.Rank - 1)}]",
        _ when type.NullableUnderlyingType() is { } underlying => Annotated(underlying) + "?",
        INamedTypeSymbol { IsTupleType: true, TupleElements: { Length: > 1 } elements } =>
            $"({string.Join(", ", elements.Select(TupleElement))})",
        INamedTypeSymbol named when !HasKeyword(named) => Name(renames.Of(named)?.Type ?? named) + Arguments(named),
        _ => type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(),
    };

    private string TupleElement(IFieldSymbol element) =>
        Annotated(element.Type) + (element.IsExplicitlyNamedTupleElement ? $" {element.Name}" : "");

    private string Name(INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? $"{Bare(outer)}.{type.Name}" : nameOf(type);

    private string Arguments(INamedTypeSymbol type) =>
        type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeArguments.Select(Annotated))}>";
}
