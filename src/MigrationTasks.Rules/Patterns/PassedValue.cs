using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Patterns;

/// <summary>An expression of the user's that the new library can take, through an adapter if need be.</summary>
internal sealed record PassedValue(IOperation Value, Adapter? Adapter = null)
{
    /// <summary>The new parameter that takes it, where a call keeps its arguments.</summary>
    public IParameterSymbol? Parameter { get; init; }

    /// <summary>Where a value to convert comes from the library, the adapter that gives it its old type.</summary>
    public Adapter? Reader { get; init; }

    /// <summary>An adapter that the value needs and the user has excluded, so that it must not be written.</summary>
    public Rule? ExcludedRule { get; init; }

    /// <summary>The adapters whose code <see cref="Write"/> gives.</summary>
    public IEnumerable<Adapter> Conversions => IsRoundTrip ? [] : new[] { Adapter, Reader }.OfType<Adapter>();

    /// <summary>The expression, with any <c>!</c> behind it.</summary>
    public SyntaxNode Syntax =>
        Value.Syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression) ? Value.Syntax.Parent! : Value.Syntax;

    /// <summary>Whether it comes from the library in the very form in which it goes back.</summary>
    private bool IsRoundTrip =>
        Adapter is not null && ReferenceEquals(Reader, Adapter) && Adapter.Written.Is(Adapter.To);

    /// <summary>Why some values cannot be written, as part of a sentence; null if they can.</summary>
    public static string? ProblemWith(params IEnumerable<PassedValue> values)
    {
        var excluded = values.Select(value => value.ExcludedRule).OfType<Rule>().FirstOrDefault();
        return excluded is null ? null : $"a value needs the excluded rule '{excluded.Id}'";
    }

    /// <summary>Whether a write has dealt with this read along with its own value. The walk meets it first.</summary>
    public static bool IsPassedOn(IOperation read, SourceFile file) =>
        file.SharedState<PassedOn>().Reads.Contains(read);

    public Snippet Write(Change change, SourceFile file)
    {
        if (Adapter is null)
        {
            return WithoutAdapter(file.Scope.Api);
        }

        if (Reader is null)
        {
            return Fill(Adapter, Adapter.Write!, change, file);
        }

        // The value comes from the library and goes straight back: convert it neither way, or both in the right order.
        file.SharedState<PassedOn>().Reads.Add(Value);
        if (IsRoundTrip)
        {
            return $"{Syntax}";
        }

        var read = Fill(Reader, Reader.Read!, change, file);
        var write = Fill(Adapter, Adapter.Write!, change, file);
        return Snippet.Join("", write.Pieces.Select(piece => WithReadForValue(piece, read)));
    }

    private Snippet WithoutAdapter(ApiDifference api)
    {
        // The new parameter may be of another type, or one of several overloads, and so cannot tell a bare new() what
        // to make.
        if (Value is { Syntax: ImplicitObjectCreationExpressionSyntax bare, Type: { } type } && !api.IsOld(type))
        {
            return $"new {type}{TextSpan.FromBounds(bare.ArgumentList.SpanStart, Syntax.Span.End)}";
        }

        return $"{Syntax}";
    }

    private Snippet Fill(Adapter adapter, BoundCode code, Change change, SourceFile file)
    {
        var writer = new ReplacementWriter(code, adapter.Match(Value), file);
        var filled = writer.Write(code.Expression());
        foreach (var name in writer.Usings)
        {
            change.Using(name);
        }

        return filled;
    }

    private Snippet WithReadForValue(Piece piece, Snippet read) => piece switch
    {
        TextPiece text => text.Text,
        TypePiece named => (Snippet)$"{named.Type}",

        // Source that is wider than the value is its argument list.
        SourcePiece source when source.Span != Syntax.Span => (Snippet)$"({read})",
        SourcePiece { AsOperand: true } when !Precedence.IsPrimary(Reader!.Read!.Code.Text) => (Snippet)$"({read})",
        _ => read,
    };

    private sealed class PassedOn
    {
        public HashSet<IOperation> Reads { get; } = [];
    }
}
