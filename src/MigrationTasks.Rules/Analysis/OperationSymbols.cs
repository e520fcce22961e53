using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>What an expression names.</summary>
internal static class OperationSymbols
{
    /// <summary>The variable that it declares or reads, or the member that it reads or calls.</summary>
    public static ISymbol? Symbol(this IOperation? operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IVariableDeclaratorOperation declarator => declarator.Symbol,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IMemberReferenceOperation member => member.Member,
        IInvocationOperation call => call.TargetMethod,
        _ => null,
    };

    /// <summary>The property, field, method, constructor or conversion that gives a value.</summary>
    public static ISymbol? Member(this IOperation? value) => value switch
    {
        IMemberReferenceOperation reference => reference.Member,
        IInvocationOperation call => call.TargetMethod,
        IObjectCreationOperation creation => creation.Constructor,
        IConversionOperation conversion => conversion.OperatorMethod,
        _ => null,
    };

    /// <summary>The local, parameter or private field that it reads, where no other file can name that.</summary>
    public static ISymbol? Variable(this IOperation? operation) => operation switch
    {
        ILocalReferenceOperation reference => reference.Local,
        IParameterReferenceOperation reference => reference.Parameter,
        IFieldReferenceOperation { Field: var field } when IsConfinedToItsFile(field) => field,
        _ => null,
    };

    /// <summary>The member's name, if .NET itself declares it. Only then does the name tell what it does.</summary>
    public static string? PlatformName(this IOperation? use)
    {
        var member = use is IObjectCreationOperation creation ? creation.Constructor : use.Symbol();
        return member is not null && member.IsOfPlatform() ? member.Name : null;
    }

    public static bool IsNull(this IOperation value) =>
        value.ConstantValue is { HasValue: true, Value: null }
        || value.Unconverted().ConstantValue is { HasValue: true, Value: null };

    private static bool IsConfinedToItsFile(IFieldSymbol field) =>
        field is { DeclaredAccessibility: Accessibility.Private, ContainingType.DeclaringSyntaxReferences.Length: 1 };
}
