using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Patterns;

/// <summary>
/// C# in a recipe: an expression, or statements if it is empty or ends in a semicolon. It is compiled, never run.
/// </summary>
internal sealed class TemplateCode
{
    /// <exception cref="FormatException">The text does not parse.</exception>
    public TemplateCode(string text, FileLocation location)
    {
        Text = text.Trim().Replace("\r\n", "\n");
        Location = location;
        Syntax = IsStatement ? SyntaxFactory.ParseStatement($"{{{Text}\n}}") : SyntaxFactory.ParseExpression(Text);

        var error = Syntax.GetDiagnostics().FirstOrDefault(problem => problem.Severity == DiagnosticSeverity.Error);
        if (error is not null)
        {
            throw new FormatException($"'{Text}' is not a C# expression or statement: {error.GetMessage(null)}.");
        }
    }

    public string Text { get; }

    public FileLocation Location { get; }

    public bool IsStatement => Text is "" or [.., ';'];

    /// <summary>The expression, or a block of the statements; not bound.</summary>
    public SyntaxNode Syntax { get; }

    public override string ToString() => string.Concat(Text.Split('\n').Select(line => line.Trim()));
}
