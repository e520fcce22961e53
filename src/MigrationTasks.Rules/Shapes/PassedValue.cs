using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Templates;

namespace MigrationTasks.Rules.Shapes;

/// <summary>An expression of the user's that the new library can take, through an adapter if need be.</summary>
internal sealed record PassedValue(IOperation Value, Adapter? Adapter = null)
{
    public SyntaxNode Syntax => Value.Syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression) ? Value.Syntax.Parent! : Value.Syntax;

    public Snippet Write(Change change, SourceFile file)
    {
        var adapters = Adapters.Of(file.Scope.Context);
        if (Adapter is null || adapters.Reader(Value) is not { } reader)
        {
            return Adapter is null ? (Snippet)$"{Syntax}" : Fill(Adapter, Adapter.Write!);
        }

        // The value comes from the library and goes straight back: convert it neither way, or both ways in the right order.
        adapters.PassedOn.Add(Value);
        return ReferenceEquals(reader, Adapter) && Adapter.Written.Is(Adapter.To)
            ? (Snippet)$"{Syntax}"
            : Snippet.Join("", Fill(Adapter, Adapter.Write!).Pieces.Select(piece => piece switch
            {
                TextPiece text => text.Text,
                TypePiece type => (Snippet)$"{type.Type}",
                SourcePiece { AsOperand: true } when !Precedence.IsPrimary(reader.Read!.Code.Text) => (Snippet)$"({Fill(reader, reader.Read)})",
                _ => Fill(reader, reader.Read!),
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
