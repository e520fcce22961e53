using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Patterns;

/// <summary>What a recipe's C# may refer to: imported namespaces, type parameters and placeholders.</summary>
internal sealed record TemplateContext(
    IReadOnlyList<string> Usings,
    IReadOnlyList<string> TypeParameters,
    IReadOnlyList<ParameterSyntax> Placeholders)
{
    private const string NotAStatement = "CS0201";

    public static ParameterListSyntax ParsePlaceholders(string? text) => SyntaxFactory.ParseParameterList($"({text})");

    /// <summary>Whether it is a name, with or without constraints.</summary>
    public static bool IsTypeParameter(string text) =>
        SyntaxFactory.ParseMemberDeclaration($"void M<{NameOf(text)}>() {Constraints(text)};")
            is { ContainsDiagnostics: false };

    public static bool HasNamespace(Compilation compilation, string name)
    {
        var space = (INamespaceSymbol?)compilation.GlobalNamespace;
        foreach (var part in name.Split('.'))
        {
            space = space?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault();
        }

        return space is not null;
    }

    /// <summary>False where the project lacks a package that the code needs.</summary>
    public bool IsPresentIn(Compilation compilation) => Usings.All(name => HasNamespace(compilation, name));

    /// <summary>Binds the code as a method's body, against the project's references and without its source.</summary>
    public BoundCode Compile(TemplateCode code, Compilation project)
    {
        var tree = CSharpSyntaxTree.ParseText(FileAround(code));

        // A compilation derived in this way shares the project's symbols, so they can be compared.
        var model = project.RemoveAllSyntaxTrees().AddSyntaxTrees(tree).GetSemanticModel(tree);
        var method = tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>().First();
        var errors = model.GetDiagnostics()
            .Where(problem => problem.DefaultSeverity == DiagnosticSeverity.Error)
            .Where(problem => code.IsStatement || problem.Id != NotAStatement);
        return new(code, model, model.GetDeclaredSymbol(method)!, RootsIn(method.Body!, code), [.. errors]);
    }

    private static string NameOf(string typeParameter) => typeParameter.Split(':')[0];

    private static string Constraints(string typeParameter) =>
        typeParameter.Contains(':') ? $" where {typeParameter}" : "";

    private static string BodyFor(TemplateCode code)
    {
        if (code.IsStatement)
        {
            return code.Text;
        }

        // The compiler allows no ! at the top of a statement.
        return code.Text.EndsWith("!", StringComparison.Ordinal) ? $"_ = ({code.Text});" : $"({code.Text});";
    }

    private static IReadOnlyList<SyntaxNode> RootsIn(BlockSyntax body, TemplateCode code) => code.IsStatement
        ? [.. body.Statements]
        : [body.DescendantNodes().OfType<ParenthesizedExpressionSyntax>().First().Expression];

    private string FileAround(TemplateCode code)
    {
        var usings = string.Concat(Usings.Select(name => $"using {name};"));
        var modifier = code.Syntax.DescendantNodesAndSelf().OfType<AwaitExpressionSyntax>().Any() ? "async" : "";
        var typeParameters = TypeParameters.Count > 0 ? $"<{string.Join(",", TypeParameters.Select(NameOf))}>" : "";
        var constraints = string.Concat(TypeParameters.Select(Constraints));
        return $$"""
            {{usings}}
            static class __Template
            {
            static {{modifier}} void __Code{{typeParameters}}({{string.Join(",", Placeholders)}}) {{constraints}}
            {
            {{BodyFor(code)}}
            }
            }
            """;
    }
}
