using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>A rule's <c>value</c>: a literal, or the full name of a constant or a static field or property.</summary>
/// <param name="Code">How it is written.</param>
/// <param name="Constant">Absent for a field that is no constant.</param>
/// <param name="Field">In the new library; null for a literal.</param>
internal sealed record RecipeValue(Snippet Code, Optional<object?> Constant, ISymbol? Field)
{
    public static Snippet Write(string value, RuleScope scope) => Read(value, scope).Code;

    public static RecipeValue Read(string value, RuleScope scope)
    {
        var syntax = SyntaxFactory.ParseExpression(value);
        if (syntax is LiteralExpressionSyntax { ContainsDiagnostics: false } literal)
        {
            return new(value, new(literal.Token.Value), Field: null);
        }

        if (syntax is MemberAccessExpressionSyntax
            && new SymbolName(value, scope.Rule.Location).Resolve(scope.New) is [var field]
            && field is IFieldSymbol or IPropertySymbol { IsStatic: true })
        {
            var constant = field is IFieldSymbol { HasConstantValue: true, ConstantValue: var number }
                ? new Optional<object?>(number)
                : default;
            return new($"{field.ContainingType}.{field.Name}", constant, field);
        }

        throw scope.Rule.Invalid($"'{value}' is neither a literal nor a field of the new library. Correct 'value'.");
    }

    /// <summary>Whether an expression of the old code gives this value, by whatever name or number.</summary>
    public bool IsGivenBy(IOperation expression)
    {
        var value = expression.Unconverted();
        if (Constant.HasValue)
        {
            return value.ConstantValue.HasValue && Equals(value.ConstantValue.Value, Constant.Value);
        }

        return value is IMemberReferenceOperation reference && reference.Member.FullName() == Field?.FullName();
    }
}
