using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Templates;

/// <summary>What only the new library throws.</summary>
/// <param name="Type">The exception's type, in the new library.</param>
/// <param name="Property">The name of the property that tells this case from others.</param>
/// <param name="Value">What the property holds in this case.</param>
internal sealed record NewException(ITypeSymbol Type, string Property, RecipeValue Value)
{
    /// <summary>Whether it is an instance of a type that the old code names.</summary>
    public bool IsA(ITypeSymbol oldType, ApiDifference api)
    {
        var name = ((api.IsOld(oldType) ? api.Successor(oldType) : null) ?? oldType).FullName();
        return oldType.SpecialType == SpecialType.System_Object || Type.WithBases().Any(own => own.FullName() == name);
    }
}
