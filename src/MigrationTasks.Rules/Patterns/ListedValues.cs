using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Compares an expression with the values that a recipe lists.</summary>
internal static class ListedValues
{
    /// <param name="operation">The expression.</param>
    /// <param name="values">C# literals, and fields as <c>Type.Name</c>.</param>
    public static bool IsOneOf(this IOperation operation, IReadOnlyList<string> values)
    {
        var written = operation.AsWritten();
        if (written is IFieldReferenceOperation { Field: var field } && values.Contains(NameOf(field)))
        {
            return true;
        }

        return written.ConstantValue.HasValue && values.Contains(Literal(written));
    }

    private static string NameOf(IFieldSymbol field) => $"{field.ContainingType.Name}.{field.Name}";

    private static string? Literal(IOperation value)
    {
        var constant = value.ConstantValue.Value;
        if (value.Type is not { TypeKind: TypeKind.Enum } type)
        {
            return SymbolDisplay.FormatPrimitive(constant!, quoteStrings: true, useHexadecimalNumbers: false);
        }

        var members = type.GetMembers().OfType<IFieldSymbol>();
        return members.Where(member => Equals(member.ConstantValue, constant)).Select(NameOf).FirstOrDefault();
    }
}
