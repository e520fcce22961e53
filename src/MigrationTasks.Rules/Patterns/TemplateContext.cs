using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Patterns;

/// <summary>What a recipe's C# may refer to: imported namespaces, type parameters and placeholders.</summary>
internal sealed record TemplateContext(IReadOnlyList<string> Usings, IReadOnlyList<string> TypeParameters, IReadOnlyList<ParameterSyntax> Placeholders)
{
    private const string NotAStatement = "CS0201";

    public static ParameterListSyntax ParsePlaceholders(string? text) => SyntaxFactory.ParseParameterList($"({text})");

    public static string NameOf(string typeParameter) => typeParameter.Split(':')[0];

    public static string Constraints(string typeParameter) => typeParameter.Contains(':') ? $" where {typeParameter}" : "";

    public static bool HasNamespace(Compilation compilation, string name) => name.Split('.').Aggregate(
        (INamespaceSymbol?)compilation.GlobalNamespace,
        (outer, part) => outer?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault()) is not null;

    /// <summary>False where the project lacks a package that the code needs.</summary>
    public bool IsPresentIn(Compilation compilation) => Usings.All(name => HasNamespace(compilation, name));

    /// <summary>Binds the code as the body of a method, against the project's references and without its source.</summary>
    public BoundCode Compile(TemplateCode code, Compilation project)
    {
        var awaits = code.Syntax.DescendantNodesAndSelf().OfType<AwaitExpressionSyntax>().Any();
        var tree = CSharpSyntaxTree.ParseText($$"""
            {{string.Concat(Usings.Select(name => $"using {name};"))}}
            static class __Template
            {
                static {{(awaits ? "async" : "")}} void __Code{{(TypeParameters.Count > 0 ? $"<{string.Join(",", TypeParameters.Select(NameOf))}>" : "")}}({{string.Join(",", Placeholders)}})
                {{string.Concat(TypeParameters.Select(Constraints))}}
                {
            {{(code.IsStatement ? code.Text : $"{(code.Text.EndsWith("!", StringComparison.Ordinal) ? "_ = " : "")}({code.Text});")}}
                }
            }
            """);

        // A compilation derived in this way shares the project's symbols, so they can be compared.
        var model = project.RemoveAllSyntaxTrees().AddSyntaxTrees(tree).GetSemanticModel(tree);
        var method = tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>().First();
        var errors = model.GetDiagnostics().Where(problem => problem.DefaultSeverity == DiagnosticSeverity.Error && (code.IsStatement || problem.Id != NotAStatement));
        SyntaxNode[] roots = code.IsStatement ? [.. method.Body!.Statements] : [method.Body!.DescendantNodes().OfType<ParenthesizedExpressionSyntax>().First().Expression];
        return new(code, model, model.GetDeclaredSymbol(method)!, roots, [.. errors]);
    }
}

/// <summary>A recipe's C#, bound against one side of the migration.</summary>
/// <param name="Code">What the recipe says.</param>
/// <param name="Model">Knows its meaning.</param>
/// <param name="Method">Its parameters are the placeholders.</param>
/// <param name="Roots">The expression, or the statements.</param>
/// <param name="Errors">The compiler's errors, also those in the placeholders' types.</param>
internal sealed record BoundCode(TemplateCode Code, SemanticModel Model, IMethodSymbol Method, IReadOnlyList<SyntaxNode> Roots, IReadOnlyList<Diagnostic> Errors)
{
    public Diagnostic? Error => Errors is [var first, ..] ? first : null;

    public Diagnostic? ErrorInCode => Errors.FirstOrDefault(error => Roots.Any(root => root.Span.IntersectsWith(error.Location.SourceSpan)));

    /// <summary>The one expression of a pattern.</summary>
    public SyntaxNode Expression() => (Roots[0] as ExpressionStatementSyntax)?.Expression ?? Roots[0];

    public bool Declares(ISymbol? symbol) => SymbolEqualityComparer.Default.Equals(symbol?.ContainingSymbol, Method);
}
