using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Writes a template's <c>after</c> for one match, with the user's source for the placeholders.</summary>
internal sealed class ReplacementWriter(BoundCode after, Match match, SourceFile file)
{
    private const string RecipeIndent = "    ";

    /// <summary>The namespaces of the extension methods that were written.</summary>
    public List<string> Usings { get; } = [];

    /// <summary>The receiver to write for one that precedes <c>?.</c>, where the replacement moves it.</summary>
    public ExpressionSyntax? ConditionalReceiver { get; set; }

    /// <summary>Whether a <c>!</c> has a warning to silence here.</summary>
    private bool WarnsOfNull => file.Style.Allows(LanguageVersion.CSharp8)
        && file.Model.GetNullableContext(match.Syntax.SpanStart).WarningsEnabled();

    /// <summary>Null unless the node is a placeholder.</summary>
    public Capture? CaptureOf(SyntaxNode? node)
    {
        if (node is not IdentifierNameSyntax { Parent: not NameColonSyntax } name
            || SymbolOf(name) is not IParameterSymbol parameter
            || !after.Declares(parameter))
        {
            return null;
        }

        return match.Captures.TryGetValue(parameter.Name, out var capture) ? capture : null;
    }

    public Snippet Write(SyntaxNode node) => node switch
    {
        IdentifierNameSyntax hole when CaptureOf(hole) is { } capture => Fill(hole, capture),
        PostfixUnaryExpressionSyntax suppressed when IsNeedless(suppressed) => Write(suppressed.Operand),
        IdentifierNameSyntax { IsVar: true } => WriteParts(node),
        NameSyntax or MemberAccessExpressionSyntax when SymbolOf(node) is ITypeSymbol type => $"{Substitute(type)}",
        MemberAccessExpressionSyntax access => WriteAccess(access),
        ArgumentListSyntax arguments => WriteArguments(arguments),
        _ => WriteParts(node),
    };

    private ISymbol? SymbolOf(SyntaxNode node) => after.Model.GetSymbolInfo(node).Symbol;

    private bool IsNeedless(PostfixUnaryExpressionSyntax postfix) =>
        postfix.IsKind(SyntaxKind.SuppressNullableWarningExpression) && !WarnsOfNull;

    private Snippet Fill(IdentifierNameSyntax hole, Capture capture)
    {
        if (capture.Values.Count == 0)
        {
            return DefaultOf(hole);
        }

        if (capture.IsConditional && ConditionalReceiver is { } receiver)
        {
            return capture.HasSource ? $"{receiver}{capture.Span}" : (Snippet)$"{receiver}";
        }

        if (capture.IsUnwritten)
        {
            return capture.IsConditional ? "" : "this";
        }

        // An assignment binds most loosely, so a place that takes one takes any expression.
        var isOperand = capture is { Value: not null, IsConditional: false }
            && Precedence.NeedsParentheses(hole, "a = b");
        return isOperand ? $"{capture.Syntax:operand}" : (Snippet)$"{capture.Span}";
    }

    private Snippet DefaultOf(IdentifierNameSyntax hole) =>
        SymbolOf(hole)?.Declaration() is ParameterSyntax { Default.Value: var value } ? Write(value) : "default";

    private Snippet WriteAccess(MemberAccessExpressionSyntax access)
    {
        var extension = (SymbolOf(access) as IMethodSymbol)?.ReducedFrom;
        if (extension is not null)
        {
            Usings.Add(extension.ContainingNamespace.FullName());
        }

        var receiver = CaptureOf(access.Expression);
        if (receiver is { IsUnwritten: true, IsConditional: false }
            && (receiver.IsInitialized || (extension is null && !IsHiddenByVariable(access.Name))))
        {
            return Write(access.Name);
        }

        // A chain that is broken over lines stays so.
        if (receiver is { HasSource: true, Syntax.Parent: MemberAccessExpressionSyntax old }
            && old.Expression.Span.End < old.OperatorToken.SpanStart)
        {
            var breakAndDot = TextSpan.FromBounds(old.Expression.Span.End, old.OperatorToken.Span.End);
            return $"{Write(access.Expression)}{breakAndDot}{Write(access.Name)}";
        }

        return WriteParts(access);
    }

    private bool IsHiddenByVariable(SimpleNameSyntax member) => file.Model
        .LookupSymbols(match.Syntax.SpanStart, name: member.Identifier.ValueText)
        .Any(symbol => symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol);

    /// <summary>Omitted arguments stay omitted where they come last.</summary>
    private Snippet WriteArguments(ArgumentListSyntax list)
    {
        var arguments = list.Arguments.Reverse()
            .SkipWhile(argument => CaptureOf(argument.Expression) is { Values: [] })
            .Reverse()
            .ToList();
        if (PassedThrough(arguments) is { } old)
        {
            return $"{old}";
        }

        return arguments.Count == list.Arguments.Count
            ? WriteParts(list)
            : $"({Snippet.Join(", ", arguments.Select(Write))})";
    }

    /// <summary>The user's own list, if these are just its arguments, which then keep their layout.</summary>
    private ArgumentListSyntax? PassedThrough(List<ArgumentSyntax> arguments)
    {
        var sources = arguments.Select(SourceOf).ToList();
        return sources is [{ Parent: ArgumentListSyntax old }, ..] && old.Arguments.SequenceEqual(sources) ? old : null;
    }

    private ArgumentSyntax? SourceOf(ArgumentSyntax argument)
    {
        if (argument.NameColon is not null
            || CaptureOf(argument.Expression) is not { HasSource: true, Syntax.Parent: ArgumentSyntax source })
        {
            return null;
        }

        var isPassedAlike = source.RefKindKeyword.RawKind == argument.RefKindKeyword.RawKind;
        return source.NameColon is null && isPassedAlike ? source : null;
    }

    private Snippet WriteParts(SyntaxNode node)
    {
        var text = node.SyntaxTree.GetText();
        var written = new List<Snippet>();
        var done = node.SpanStart;
        foreach (var part in node.ChildNodesAndTokens().Where(part => part.Span.Length > 0))
        {
            written.Add(Layout(text.ToString(TextSpan.FromBounds(done, part.SpanStart))));
            written.Add(part.AsNode() is { } child ? Write(child) : WriteToken(part.AsToken()));
            done = part.Span.End;
        }

        return Snippet.Join("", written);
    }

    private string Layout(string space)
    {
        if (!space.Contains('\n'))
        {
            return space;
        }

        var newLine = match.Syntax.NewLine() + match.Syntax.Indentation();
        return space.Replace(RecipeIndent, file.Style.IndentUnit).Replace("\n", newLine);
    }

    /// <summary>A variable that the template declares gets a name that hides none of the user's.</summary>
    private string WriteToken(SyntaxToken token)
    {
        if (!token.IsKind(SyntaxKind.IdentifierToken))
        {
            return token.Text;
        }

        return (after.Model.GetDeclaredSymbol(token.Parent!) ?? SymbolOf(token.Parent!)) switch
        {
            ILocalSymbol => file.Names.Variable(token.Text, match.Syntax),
            IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } } =>
                file.Names.Scoped(token.Text, match.Syntax),
            _ => token.Text,
        };
    }

    private ITypeSymbol Substitute(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol when match.Types.TryGetValue(type.Name, out var actual) => actual,
        IArrayTypeSymbol array =>
            after.Model.Compilation.CreateArrayTypeSymbol(Substitute(array.ElementType), array.Rank),
        INamedTypeSymbol { Arity: > 0, IsUnboundGenericType: false } generic =>
            generic.ConstructedFrom.Construct([.. generic.TypeArguments.Select(Substitute)]),
        _ => type,
    };
}
