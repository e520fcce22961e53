using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

internal static class RecipeValue
{
    /// <summary>The code for a rule's <c>value</c>: a literal, or the full name of a constant or a field.</summary>
    public static Snippet Write(string value, RuleScope scope)
    {
        var syntax = SyntaxFactory.ParseExpression(value);
        if (syntax is LiteralExpressionSyntax { ContainsDiagnostics: false })
        {
            return value;
        }

        if (syntax is MemberAccessExpressionSyntax
            && new SymbolName(value, scope.Rule.Location).Resolve(scope.New) is [IFieldSymbol field])
        {
            return $"{field.ContainingType}.{field.Name}";
        }

        throw scope.Rule.Invalid($"'{value}' is neither a literal nor a field of the new library. Correct 'value'.");
    }
}
