using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Editing;

/// <summary>Moves a value out of its statement, to a new statement before it.</summary>
internal static class Hoisting
{
    /// <summary>The statement that the value can go before; null if that could change what the code does.</summary>
    public static StatementSyntax? TargetOf(IOperation value) =>
        EvaluationOrder.StatementItCanPrecede(value)?.Syntax as StatementSyntax;

    /// <summary>Writes <c>var name = value;</c> before the statement, and the name in the value's place.</summary>
    public static Change Hoist(this Change change, SyntaxNode value, string name, StatementSyntax target) =>
        change.Declare(name, $"{value:moved}", target).Replace(value, name);

    /// <summary>Writes <c>var name = code;</c> before the statement.</summary>
    public static Change Declare(this Change change, string name, Snippet code, StatementSyntax target) =>
        change.InsertBefore(target, $"var {name} = {code};");
}
