using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Writes a template's <c>after</c> for one match, with the user's own source in place of the placeholders.</summary>
internal sealed class ReplacementWriter(BoundCode after, Match match, SourceFile file)
{
    private const string RecipeIndent = "    ";

    /// <summary>The namespaces of the extension methods that were written.</summary>
    public List<string> Usings { get; } = [];

    /// <summary>Whether a <c>!</c> has a warning to silence here.</summary>
    public bool WarnsOfNull => file.Style.Allows(LanguageVersion.CSharp8) && file.Model.GetNullableContext(match.Syntax.SpanStart).WarningsEnabled();

    /// <summary>The receiver to write for one that precedes <c>?.</c>, where the replacement moves it.</summary>
    public ExpressionSyntax? ConditionalReceiver { get; set; }

    public Capture? CaptureOf(SyntaxNode? node) => node is IdentifierNameSyntax name && after.Model.GetSymbolInfo(name).Symbol is IParameterSymbol parameter
        && after.Declares(parameter) && name.Parent is not NameColonSyntax && match.Captures.TryGetValue(parameter.Name, out var capture) ? capture : null;

    public Snippet Write(SyntaxNode node) => node switch
    {
        _ when CaptureOf(node) is { } capture => Fill((IdentifierNameSyntax)node, capture),
        PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression } suppressed when !WarnsOfNull => Write(suppressed.Operand),
        NameSyntax or MemberAccessExpressionSyntax when node is not IdentifierNameSyntax { IsVar: true } && after.Model.GetSymbolInfo(node).Symbol is ITypeSymbol type => $"{Substitute(type)}",
        MemberAccessExpressionSyntax access => WriteAccess(access),
        ArgumentListSyntax arguments => WriteArguments(arguments),
        _ => WriteParts(node),
    };

    private Snippet Fill(IdentifierNameSyntax hole, Capture capture) => capture switch
    {
        { Values: [] } => DefaultOf(hole),
        { IsConditional: true } when ConditionalReceiver is { } receiver => capture.HasSource ? $"{receiver}{capture.Span}" : (Snippet)$"{receiver}",
        { IsUnwritten: true } => capture.IsConditional ? "" : "this",
        { Value: not null, IsConditional: false } when Precedence.NeedsParentheses(hole, "a = b") => $"{capture.Syntax:operand}",
        _ => $"{capture.Span}",
    };

    private Snippet DefaultOf(IdentifierNameSyntax hole) =>
        after.Model.GetSymbolInfo(hole).Symbol?.DeclaringSyntaxReferences[0].GetSyntax() is ParameterSyntax { Default.Value: var value } ? Write(value) : "default";

    private Snippet WriteAccess(MemberAccessExpressionSyntax access)
    {
        var extension = after.Model.GetSymbolInfo(access).Symbol is IMethodSymbol { ReducedFrom: { } method } ? method : null;
        if (extension is not null)
        {
            Usings.Add(extension.ContainingNamespace.FullName());
        }

        return CaptureOf(access.Expression) switch
        {
            { IsUnwritten: true, IsConditional: false } capture when capture.IsInitialized || (extension is null && !IsHidden(access.Name)) => Write(access.Name),

            // A chain that is broken over lines stays so.
            { HasSource: true, Syntax.Parent: MemberAccessExpressionSyntax old } when old.Expression.Span.End < old.OperatorToken.SpanStart =>
                $"{Write(access.Expression)}{TextSpan.FromBounds(old.Expression.Span.End, old.OperatorToken.Span.End)}{Write(access.Name)}",
            _ => WriteParts(access),
        };
    }

    private bool IsHidden(SimpleNameSyntax member) => Variables.IsInScope(member.Identifier.ValueText, match.Syntax, file.Model);

    /// <summary>Arguments that pass through unchanged keep their layout. Omitted ones stay omitted where they come last.</summary>
    private Snippet WriteArguments(ArgumentListSyntax list)
    {
        var arguments = list.Arguments.Reverse().SkipWhile(argument => CaptureOf(argument.Expression) is { Values: [] }).Reverse().ToList();
        var sources = arguments.Select(argument => argument.NameColon is null && CaptureOf(argument.Expression) is { HasSource: true } capture ? capture.Syntax.Parent : null).ToList();
        if (sources is [ArgumentSyntax { Parent: ArgumentListSyntax old }, ..] && old.Arguments.SequenceEqual(sources)
            && old.Arguments.Zip(arguments, (from, to) => from.NameColon is null && from.RefKindKeyword.RawKind == to.RefKindKeyword.RawKind).All(same => same))
        {
            return $"{old}";
        }

        return arguments.Count == list.Arguments.Count ? WriteParts(list) : $"({Snippet.Join(", ", arguments.Select(Write))})";
    }

    private Snippet WriteParts(SyntaxNode node)
    {
        var text = node.SyntaxTree.GetText();
        var parts = node.ChildNodesAndTokens().Where(part => part.Span.Length > 0).ToList();
        return Snippet.Join("", parts.Select((part, index) =>
        {
            var gap = index == 0 ? "" : Layout(text.ToString(TextSpan.FromBounds(parts[index - 1].Span.End, part.SpanStart)));
            return (Snippet)$"{gap}{(part.AsNode() is { } child ? Write(child) : WriteToken(part.AsToken()))}";
        }));
    }

    private string Layout(string space) =>
        space.Contains('\n') ? space.Replace(RecipeIndent, file.Style.IndentUnit).Replace("\n", match.Syntax.NewLine() + match.Syntax.Indentation()) : space;

    /// <summary>A variable that the template declares gets a name that hides none of the user's.</summary>
    private string WriteToken(SyntaxToken token)
    {
        var symbol = token.IsKind(SyntaxKind.IdentifierToken) ? after.Model.GetDeclaredSymbol(token.Parent!) ?? after.Model.GetSymbolInfo(token.Parent!).Symbol : null;
        return symbol is ILocalSymbol or IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } }
            ? file.Names.Scoped(token.Text, match.Syntax)
            : token.Text;
    }

    private ITypeSymbol Substitute(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol when match.Types.TryGetValue(type.Name, out var actual) => actual,
        IArrayTypeSymbol array => after.Model.Compilation.CreateArrayTypeSymbol(Substitute(array.ElementType), array.Rank),
        INamedTypeSymbol { Arity: > 0, IsUnboundGenericType: false } generic => generic.ConstructedFrom.Construct([.. generic.TypeArguments.Select(Substitute)]),
        _ => type,
    };
}
