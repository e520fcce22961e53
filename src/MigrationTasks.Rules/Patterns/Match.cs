using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Code that fits a pattern, with what each placeholder and type parameter stands for there.</summary>
internal sealed record Match(
    BoundCode Pattern,
    IOperation Operation,
    IReadOnlyDictionary<string, Capture> Captures,
    IReadOnlyDictionary<string, ITypeSymbol> Types)
{
    public ExpressionSyntax Syntax => (ExpressionSyntax)Operation.Syntax;

    /// <summary>The initializer of a <c>new</c> that the pattern says nothing about.</summary>
    public InitializerExpressionSyntax? UnmatchedInitializer =>
        Pattern.Model.GetOperation(Pattern.Expression()) is IObjectCreationOperation { Initializer: null }
            ? (Syntax as BaseObjectCreationExpressionSyntax)?.Initializer
            : null;
}

/// <summary>
/// What a placeholder stands for: one value, the values of a <c>params</c> list, or none for an omitted argument.
/// </summary>
internal sealed record Capture(IReadOnlyList<IOperation> Values)
{
    public IOperation? Value => Values is [var only] ? only : null;

    /// <summary>
    /// A receiver that the code does not spell: <c>this</c>, the object being initialized, or what precedes <c>?.</c>.
    /// </summary>
    public bool IsUnwritten =>
        Value is IConditionalAccessInstanceOperation or IInstanceReferenceOperation { IsImplicit: true };

    public bool IsInitialized =>
        Value is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver };

    /// <summary>Whether it continues a <c>?.</c> that stands outside it, so that it cannot be moved.</summary>
    public bool IsConditional =>
        Value is IConditionalAccessInstanceOperation || (!IsUnwritten && Value is { } value && Continues(value.Syntax));

    public bool HasSource => Values.Count > 0 && !IsUnwritten;

    public SyntaxNode Syntax => Written(Values[0]);

    public TextSpan Span => TextSpan.FromBounds(Syntax.SpanStart, Written(Values[Values.Count - 1]).Span.End);

    private static bool Continues(SyntaxNode code) => code.GetFirstToken().Parent
        is MemberBindingExpressionSyntax or BracketedArgumentListSyntax { Parent: ElementBindingExpressionSyntax };

    private static SyntaxNode Written(IOperation value) =>
        value.Syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression) ? value.Syntax.Parent! : value.Syntax;
}
