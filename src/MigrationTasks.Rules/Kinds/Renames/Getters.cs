using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Makes a property of the user's method, where the library's method that it overrides or implements has become one.</summary>
internal static class Getters
{
    /// <summary>Only a method with no body, or that does nothing but give a value, and whose class has no member of the new name.</summary>
    public static bool CanBecomeProperty(ISymbol own, MemberRename rename) =>
        rename is { Via: [], MovedTo: null, Member: IPropertySymbol { SetMethod: null } } && own.ContainingType.GetMembers(rename.Member.Name).IsEmpty
        && own.DeclaringSyntaxReferences is [var only] && only.GetSyntax() is MethodDeclarationSyntax method && !method.Modifiers.Any(SyntaxKind.AsyncKeyword)
        && (method.Body is null || (method.Body.Statements is [ReturnStatementSyntax] && !method.Body.HasComments()));

    public static void MakeProperty(Change change, MethodDeclarationSyntax method, string name)
    {
        var (end, code) = method switch
        {
            { Body.Statements: [ReturnStatementSyntax { Expression: { } value }] } => (method.Span.End, (Snippet)$"{name} => {value};"),
            { ExpressionBody: null } => (method.Span.End, $"{name} {{ get; }}"),
            _ => (method.ParameterList.Span.End, name),
        };
        change.Replace(TextSpan.FromBounds(method.Identifier.SpanStart, end), code);
    }
}
