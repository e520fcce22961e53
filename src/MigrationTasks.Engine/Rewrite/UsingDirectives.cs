using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>A <c>using</c> directive of a file, known by its <see cref="UsingDirectives.Key"/>.</summary>
internal sealed record FileUsing(string Path, string Key)
{
    public static FileUsing Of(UsingDirectiveSyntax directive) => new(directive.SyntaxTree.FilePath, directive.Key());
}

/// <summary>Reads a file's <c>using</c> lines.</summary>
internal static class UsingDirectives
{
    /// <summary>Whether it imports a namespace, and is neither an alias nor static.</summary>
    public static bool IsPlain(this UsingDirectiveSyntax directive) => directive.Alias is null && !IsStatic(directive);

    /// <summary>Whether it stands within an <c>#if</c>.</summary>
    public static bool IsConditional(this UsingDirectiveSyntax directive)
    {
        var root = directive.SyntaxTree.GetRoot();
        return root.ContainsDirectives && root.DescendantTrivia(new TextSpan(0, directive.SpanStart)).Sum(Nesting) > 0;
    }

    /// <summary>
    /// What follows <c>using</c>, without spaces and <c>global::</c>: for a plain directive, the namespace.
    /// </summary>
    public static string Key(this UsingDirectiveSyntax directive)
    {
        var modifier = IsStatic(directive) ? "static " : "";
        var alias = directive.Alias is null ? "" : $"{directive.Alias.Name}=";
        var target = string.Concat(directive.NamespaceOrType.DescendantTokens());
        return modifier + alias + target.Replace("global::", "", StringComparison.Ordinal);
    }

    private static bool IsStatic(UsingDirectiveSyntax directive) =>
        directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword);

    private static int Nesting(SyntaxTrivia trivia) => trivia.Kind() switch
    {
        SyntaxKind.IfDirectiveTrivia => 1,
        SyntaxKind.EndIfDirectiveTrivia => -1,
        _ => 0,
    };
}
