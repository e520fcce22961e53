using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Syntax;

/// <summary>Reads a file's <c>using</c> directives.</summary>
internal static class UsingSyntax
{
    /// <summary>Those at the top of the file, and those in its namespaces.</summary>
    public static IEnumerable<UsingDirectiveSyntax> Usings(this SyntaxTree file) => file.GetRoot().AllUsings();

    public static IEnumerable<UsingDirectiveSyntax> AllUsings(this SyntaxNode root) => root
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        .OfType<UsingDirectiveSyntax>();

    public static bool IsGlobal(this UsingDirectiveSyntax directive) =>
        directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword);
}
