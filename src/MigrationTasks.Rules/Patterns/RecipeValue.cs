using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

internal static class RecipeValue
{
    /// <summary>The code for a rule's <c>value</c>: a literal, or the full name of a constant or static field.</summary>
    public static Snippet Write(string value, RuleScope scope) => SyntaxFactory.ParseExpression(value) switch
    {
        LiteralExpressionSyntax { ContainsDiagnostics: false } => value,
        MemberAccessExpressionSyntax when new SymbolName(value, scope.Rule.Location).Resolve(scope.New) is [IFieldSymbol field] => (Snippet)$"{field.ContainingType}.{field.Name}",
        _ => throw scope.Rule.Invalid($"'{value}' is neither a literal nor a field of the new library. Correct 'value'."),
    };
}
