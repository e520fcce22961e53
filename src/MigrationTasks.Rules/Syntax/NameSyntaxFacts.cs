using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Syntax;

/// <summary>Reads the place of a name alike in code, in types and in a <c>cref</c>.</summary>
internal static class NameSyntaxFacts
{
    /// <summary>What stands before the name's dot.</summary>
    public static SyntaxNode? Qualifier(this SimpleNameSyntax name) => name.Parent switch
    {
        QualifiedNameSyntax qualified when qualified.Right == name => qualified.Left,
        MemberAccessExpressionSyntax access when access.Name == name => access.Expression,
        AliasQualifiedNameSyntax aliased when aliased.Name == name => aliased.Alias,
        NameMemberCrefSyntax { Parent: QualifiedCrefSyntax cref } => cref.Container,
        _ => null,
    };

    /// <summary>The name with its qualifier.</summary>
    public static SyntaxNode Whole(this SimpleNameSyntax name) =>
        name.Parent is MemberBindingExpressionSyntax ? name.Parent : name.Qualifier()?.Parent ?? name;

    /// <summary>The qualifier and the identifier, without type arguments.</summary>
    public static TextSpan DottedSpan(this SimpleNameSyntax name) =>
        TextSpan.FromBounds(name.Whole().SpanStart, name.Identifier.Span.End);

    /// <summary>What a name stands for; for an attribute or a constructor's <c>cref</c>, the class.</summary>
    public static ISymbol? Meaning(this SimpleNameSyntax name, SemanticModel model)
    {
        var info = model.GetSymbolInfo(name);
        var symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
        return symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol;
    }

    /// <summary>The name as an identifier: a keyword gets an <c>@</c>.</summary>
    public static string Escaped(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static bool StartsWithGlobal(this SyntaxNode name) => name.GetFirstToken().IsKind(SyntaxKind.GlobalKeyword);

    /// <summary>Whether it is the last part of what a <c>nameof</c> names.</summary>
    public static bool IsNameOf(this SimpleNameSyntax name, SemanticModel model) =>
        name.Whole().Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && call.Expression is IdentifierNameSyntax
        && model.GetOperation(call) is INameOfOperation;
}
