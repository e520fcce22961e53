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

    public SyntaxNode Syntax => Value.Syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression) ? Value.Syntax.Parent! : Value.Syntax;

    public Snippet Write(Change change, SourceFile file)
    {
        var adapters = Adapters.Of(file.Scope.Context);
        if (Adapter is null)
        {
            // The new parameter may be of another type, or one of several overloads, and so cannot tell a bare new() what to make.
            return Value is { Syntax: ImplicitObjectCreationExpressionSyntax bare, Type: { } type } && !file.Scope.Api.IsOld(type)
                ? (Snippet)$"new {type}{TextSpan.FromBounds(bare.ArgumentList.SpanStart, Syntax.Span.End)}"
                : (Snippet)$"{Syntax}";
        }

        if (adapters.Reader(Value) is not { } reader)
        {
            return Fill(Adapter, Adapter.Write!);
        }

        // The value comes from the library and goes straight back: convert it neither way, or both ways in the right order.
        adapters.PassedOn.Add(Value);
        if (ReferenceEquals(reader, Adapter) && Adapter.Written.Is(Adapter.To))
        {
            return $"{Syntax}";
        }

        var read = Fill(reader, reader.Read!);
        return Snippet.Join("", Fill(Adapter, Adapter.Write!).Pieces.Select<Piece, Snippet>(piece => piece switch
        {
            TextPiece text => text.Text,
            TypePiece named => (Snippet)$"{named.Type}",

            // Source that is wider than the value is its argument list.
            SourcePiece source when source.Span != Syntax.Span || (source.AsOperand && !Precedence.IsPrimary(reader.Read!.Code.Text)) => (Snippet)$"({read})",
            _ => read,
        }));

        Snippet Fill(Adapter adapter, BoundCode code)
        {
            var writer = new ReplacementWriter(code, adapter.Match(Value), file);
            var filled = writer.Write(code.Expression());
            writer.Usings.ForEach(name => change.Using(name));
            return filled;
        }
    }
}
