using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Analyzer;

/// <summary>Flags the first use in a file of each type of the old library.</summary>
internal sealed class OldApiCheck(Recipe recipe, ApiDifference api)
{
    public static readonly DiagnosticDescriptor Descriptor = AnalyzerCodes.OldApi.Describe();

    /// <summary>Only a name that is one of these is worth binding.</summary>
    private readonly HashSet<string> typeNames = [.. PublicOldTypes(api).Select(type => type.Name)];

    public void Run(SemanticModelAnalysisContext file)
    {
        if (typeNames.Count == 0)
        {
            return;
        }

        var reported = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var root = file.SemanticModel.SyntaxTree.GetRoot(file.CancellationToken);
        foreach (var name in root.DescendantNodes().OfType<SimpleNameSyntax>().Where(IsNamedLikeOld))
        {
            if (OldTypeOf(name, file) is not { } type || IgnoredLines.Covers(name))
            {
                continue;
            }

            if (reported.Add(type.OriginalDefinition))
            {
                file.ReportDiagnostic(Diagnostic.Create(Descriptor, name.GetLocation(), Message(type)));
            }
        }
    }

    private static IEnumerable<INamedTypeSymbol> PublicOldTypes(ApiDifference api) => api.OldAssemblies
        .SelectMany(assembly => assembly.GlobalNamespace.AllTypes())
        .Where(type => type.DeclaredAccessibility == Accessibility.Public);

    private bool IsNamedLikeOld(SimpleNameSyntax name)
    {
        var text = name.Identifier.ValueText;
        return typeNames.Contains(text)
            || (name.Parent is AttributeSyntax && typeNames.Contains(text + nameof(Attribute)));
    }

    private INamedTypeSymbol? OldTypeOf(SimpleNameSyntax name, SemanticModelAnalysisContext file)
    {
        var symbol = file.SemanticModel.GetSymbolInfo(name, file.CancellationToken).Symbol;
        var named = symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol;
        return named is INamedTypeSymbol type && api.IsOld(type) && !api.IsNew(type) ? type : null;
    }

    private string Message(INamedTypeSymbol type) =>
        $"{type.FullName()} is from the library that '{recipe.Title}' replaces. "
        + "Use the new one, or run MigrateApply again.";
}
