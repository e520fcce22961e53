using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

using System.ComponentModel;
[RuleKind("ambiguous-null")]
[Description("Gives a null or default argument the type that it had, where a new overload makes the call ambiguous.")]
internal sealed class AmbiguousNullRule : Rule
{
    private const string AmbiguousCall = "CS0121";

    public override void Bind(RuleScope scope) => scope.OnOperation<IArgumentOperation>(Check);

    private static void Check(IArgumentOperation argument, SourceFile file)
    {
        if (argument.Syntax is not ArgumentSyntax { Expression: LiteralExpressionSyntax literal } syntax
            || literal.Kind() is not (SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression))
        {
            return;
        }

        if (argument.Parameter is not { } parameter || !HasGainedOverloads(parameter.ContainingSymbol, file.Scope.Api))
        {
            return;
        }

        var call = syntax.Parent!.Parent!;
        file.AfterOtherRules(literal, others =>
        {
            if (!others.IsRewritten(literal) && IsAmbiguous(call, parameter, file.Scope))
            {
                var change = file.Change(literal, "A new overload makes this argument ambiguous.").HarmlessOnOld();
                ValueEdits.GiveType(change, literal, parameter.Type);
            }
        });
    }

    private static bool HasGainedOverloads(ISymbol method, ApiDifference api)
    {
        if (!api.IsOld(method) || api.Successor(method) is not { ContainingType: var newOwner })
        {
            return false;
        }

        return newOwner.GetMembers(method.Name).Length > method.ContainingType.GetMembers(method.Name).Length;
    }

    /// <summary>Whether the call has become ambiguous between overloads that differ in this parameter.</summary>
    private static bool IsAmbiguous(SyntaxNode call, IParameterSymbol parameter, RuleScope scope)
    {
        if (!scope.New.ContainsSyntaxTree(call.SyntaxTree))
        {
            return false;
        }

        var binding = scope.New.GetSemanticModel(call.SyntaxTree).GetSymbolInfo(call);
        var types = binding.CandidateSymbols.OfType<IMethodSymbol>()
            .Select(overload => overload.Parameters.ElementAtOrDefault(parameter.Ordinal)?.Type)
            .OfType<ITypeSymbol>()
            .Distinct(SymbolEqualityComparer.Default);
        return binding.Symbol is null
            && types.Count() > 1
            && scope.NewDiagnostics(call).Any(error => error.Id == AmbiguousCall);
    }
}
