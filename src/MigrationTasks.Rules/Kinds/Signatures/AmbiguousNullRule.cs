using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

[RuleKind("ambiguous-null")]
[Description("Gives a null or default argument the type that it had, where a new overload makes the call ambiguous.")]
internal sealed class AmbiguousNullRule : Rule
{
    public override void Bind(RuleScope scope) => scope.OnOperation<IArgumentOperation>((argument, file) =>
    {
        if (argument is { Syntax: ArgumentSyntax { Expression: LiteralExpressionSyntax literal, Parent.Parent: { } call }, Parameter: { } parameter }
            && literal.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression
            && scope.Api.IsOld(parameter.ContainingSymbol) && HasMoreOverloads(parameter.ContainingSymbol, scope.Api))
        {
            file.AfterOtherRules(literal, results =>
            {
                if (!results.IsRewritten(literal) && IsAmbiguous(call, parameter, scope))
                {
                    ValueEdits.GiveType(file.Change(literal, "A new overload makes this argument ambiguous.").HarmlessOnOld(), literal, parameter.Type);
                }
            });
        }
    });

    private static bool HasMoreOverloads(ISymbol method, ApiDifference api) =>
        api.Successor(method)?.ContainingType.GetMembers(method.Name).Length > method.ContainingType.GetMembers(method.Name).Length;

    /// <summary>Whether the call has become ambiguous between overloads that differ in this parameter.</summary>
    private static bool IsAmbiguous(SyntaxNode call, IParameterSymbol parameter, RuleScope scope) => scope.New.ContainsSyntaxTree(call.SyntaxTree)
        && scope.New.GetSemanticModel(call.SyntaxTree).GetSymbolInfo(call) is { Symbol: null, CandidateSymbols: var overloads }
        && overloads.OfType<IMethodSymbol>().Select(method => method.Parameters.ElementAtOrDefault(parameter.Ordinal)?.Type).OfType<ITypeSymbol>().Distinct(SymbolEqualityComparer.Default).Skip(1).Any()
        && scope.NewDiagnostics(call).Any(error => error.Id == "CS0121");
}
