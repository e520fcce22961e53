using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Matching;

namespace MigrationTasks.Rules.Templates;

[RuleKind("ambiguous-null")]
[Description("Gives a null or default argument the type that it had, where a new overload makes the call ambiguous.")]
internal sealed class AmbiguousNullRule : Rule
{
    public override void Bind(RuleScope scope) => scope.OnOperation<IArgumentOperation>((argument, file) =>
    {
        if (argument is { Syntax: ArgumentSyntax { Expression: LiteralExpressionSyntax literal, Parent.Parent: { } call }, Parameter: { } parameter }
            && literal.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression
            && scope.Api.IsOld(parameter.ContainingSymbol) && scope.Api.Successor(parameter) is not null && IsAmbiguous(call, parameter, scope))
        {
            var mark = parameter.Type.IsReferenceType && file.Style.AnnotatesNullability(literal) ? "?" : "";
            var change = file.Change(literal, "A new overload makes this argument ambiguous.").HarmlessOnOld();
            _ = literal.IsKind(SyntaxKind.NullLiteralExpression)
                ? change.Replace(literal, $"({parameter.Type}{mark}){literal}")
                : change.Replace(literal, $"{literal}({parameter.Type})");
        }
    });

    /// <summary>Whether the call has become ambiguous between overloads that differ in this parameter.</summary>
    private static bool IsAmbiguous(SyntaxNode call, IParameterSymbol parameter, RuleScope scope)
    {
        var model = scope.New.GetSemanticModel(call.SyntaxTree);
        return model.GetSymbolInfo(call) is { Symbol: null, CandidateSymbols: var overloads }
            && overloads.OfType<IMethodSymbol>().Select(method => method.Parameters.ElementAtOrDefault(parameter.Ordinal)?.Type).OfType<ITypeSymbol>().Distinct(SymbolEqualityComparer.Default).Skip(1).Any()
            && model.GetDiagnostics(call.Span).Any(error => error.Id == "CS0121" && call.Span.Contains(error.Location.SourceSpan));
    }
}
