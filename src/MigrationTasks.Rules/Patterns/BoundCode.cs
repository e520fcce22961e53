using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>A recipe's C#, bound against one side of the migration.</summary>
/// <param name="Code">What the recipe says.</param>
/// <param name="Model">Knows its meaning.</param>
/// <param name="Method">Its parameters are the placeholders.</param>
/// <param name="Roots">The expression, or the statements.</param>
/// <param name="Errors">The compiler's errors, also those in the placeholders' types.</param>
internal sealed record BoundCode(
    TemplateCode Code,
    SemanticModel Model,
    IMethodSymbol Method,
    IReadOnlyList<SyntaxNode> Roots,
    IReadOnlyList<Diagnostic> Errors)
{
    public Diagnostic? Error => Errors is [var first, ..] ? first : null;

    public Diagnostic? ErrorInCode =>
        Errors.FirstOrDefault(error => Roots.Any(root => root.Span.IntersectsWith(error.Location.SourceSpan)));

    /// <summary>The one expression of a pattern.</summary>
    public SyntaxNode Expression() => (Roots[0] as ExpressionStatementSyntax)?.Expression ?? Roots[0];

    public bool Declares(ISymbol? symbol) => Method.Is(symbol?.ContainingSymbol);
}
