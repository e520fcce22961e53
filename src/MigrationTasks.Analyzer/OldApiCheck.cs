using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Analyzer;

/// <summary>Flags the first use in a file of each type of the old library.</summary>
internal sealed class OldApiCheck(Recipe recipe, RuleContext context)
{
    public static readonly DiagnosticDescriptor Descriptor = AnalyzerCodes.OldApi.Describe();

    private readonly HashSet<string> typeNames = [.. context.Api.OldAssemblies.SelectMany(assembly => assembly.GlobalNamespace.AllTypes())
        .Where(type => type.DeclaredAccessibility == Accessibility.Public).Select(type => type.Name)];

    public void Run(SemanticModelAnalysisContext file)
    {
        if (typeNames.Count == 0)
        {
            return;
        }

        var reported = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var name in file.SemanticModel.SyntaxTree.GetRoot(file.CancellationToken).DescendantNodes().OfType<SimpleNameSyntax>().Where(IsNamedLikeOld))
        {
            var symbol = file.SemanticModel.GetSymbolInfo(name, file.CancellationToken).Symbol;
            if ((symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol) is INamedTypeSymbol type
                && context.Api.IsOld(type) && !context.Api.IsNew(type) && !IgnoredLines.Covers(name) && reported.Add(type.OriginalDefinition))
            {
                file.ReportDiagnostic(Diagnostic.Create(Descriptor, name.GetLocation(),
                    $"{type.FullName()} is from the library that '{recipe.Title}' replaces. Use the new one, or run MigrateApply again."));
            }
        }
    }

    private bool IsNamedLikeOld(SimpleNameSyntax name) =>
        typeNames.Contains(name.Identifier.ValueText) || (name.Parent is AttributeSyntax && typeNames.Contains(name.Identifier.ValueText + nameof(Attribute)));
}
