using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Templates;

/// <summary>Puts a call in a <c>try</c> whose <c>catch</c> gives a blank result.</summary>
/// <param name="call">The call.</param>
/// <param name="result">The expression that holds its result, with the <c>await</c> if there is one.</param>
/// <param name="file">Its file.</param>
internal sealed class TryWriter(IInvocationOperation call, IOperation result, SourceFile file)
{
    private readonly SyntaxNode source = result.Syntax;

    /// <summary>False if the place does not allow it.</summary>
    public bool TryWrite(NewException thrown, string? resultProperty)
    {
        if (result.Type is not { SpecialType: not SpecialType.System_Void } type
            || result.Parent is IExpressionStatementOperation
            || result.Statement()?.Syntax is not StatementSyntax { Parent: not LabeledStatementSyntax } statement)
        {
            return false;
        }

        var receiver = ReceiverIn(statement, type);
        if (receiver is null && Hoisting.TargetOf(result) is null)
        {
            return false;
        }

        var error = file.Names.Scoped("e", statement);
        var property = $"{error}.{thrown.Property}";
        var entries = resultProperty is null ? "()" : $" {{ {resultProperty} = {property} }}";
        var layout = new TryLayout(
            statement,
            file.Style,
            clause: $"catch ({thrown.Type} {error}) when ({property} == {thrown.Value.Code})",
            blank: $"new {type}{entries}");

        var change = file.Change(call.Syntax, $"{call.TargetMethod.Name} now throws where it gave a blank result.");
        change.HarmlessOnOld();
        if (receiver is null)
        {
            Hoist(change, statement, type, layout);
        }
        else
        {
            ReplaceStatement(change, statement, receiver, layout);
        }

        if (!layout.IsOnOneLine && source.Indentation() == statement.Indentation())
        {
            IndentLaterLines(change);
        }

        return true;
    }

    private Receiver? ReceiverIn(StatementSyntax statement, ITypeSymbol type)
    {
        if (statement is ReturnStatementSyntax exit && exit.Expression == source)
        {
            return new(Declaration: null, "return ");
        }

        if (result.Parent is ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment)
        {
            var isPlain = assignment.Value == result && assignment.Target.RunsNoCode();
            return isPlain ? new(Declaration: null, $"{assignment.Target.Syntax} = ") : null;
        }

        if (statement is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: 0, Declaration: var declaration }
            && declaration.Variables is [var local]
            && local.Initializer?.Value == source)
        {
            var localType = declaration.Type.IsVar ? (Snippet)$"{type}" : $"{declaration.Type}";
            return new($"{localType} {local.Identifier};", $"{local.Identifier.Text} = ");
        }

        return null;
    }

    private void ReplaceStatement(Change change, StatementSyntax statement, Receiver receiver, TryLayout layout)
    {
        // A comment at the end of the line goes along, unless the rest of the try would follow it on that line.
        var end = layout.IsOnOneLine ? statement.Span.End : statement.EndWithComment();
        var attempt = layout.Try(receiver.Target, $"{TextSpan.FromBounds(source.SpanStart, end)}");
        Snippet before = receiver.Declaration is { } declaration ? (Snippet)$"{declaration}{layout.Separator}" : "";
        change.Replace(TextSpan.FromBounds(statement.SpanStart, end), $"{before}{attempt}{layout.SpaceAfter}");
    }

    private void Hoist(Change change, StatementSyntax statement, ITypeSymbol type, TryLayout layout)
    {
        var name = file.Names.Variable("result", call.Syntax);
        var attempt = layout.Try($"{name} = ", $"{source:moved};");
        Snippet code = $"{type} {name};{layout.Separator}{attempt}{layout.BlankLine}";
        if (!statement.IsEmbedded())
        {
            // This goes ahead of what other rules hoist out of the statement, which may read the new variable.
            change.Insert(statement.SpanStart, $"{code}{layout.Separator}");
        }
        else
        {
            change.InsertBefore(statement, code);
        }

        change.Replace(source.Parent as ParenthesizedExpressionSyntax ?? source, name);
    }

    private void IndentLaterLines(Change change)
    {
        var lineStarts = source.DescendantTokens()
            .Skip(1)
            .Where(token => token.StartsLine())
            .Where(token => token.Parent?.FirstAncestorOrSelf<InterpolatedStringExpressionSyntax>() is null);
        foreach (var token in lineStarts)
        {
            change.Insert(token.SpanStart - token.Indentation().Length, file.Style.IndentUnit);
        }
    }

    /// <summary>A statement that does nothing but take the result, and so can go into the <c>try</c>.</summary>
    /// <param name="Declaration">What must stand before the <c>try</c>, if anything.</param>
    /// <param name="Target">The text that takes the result inside it.</param>
    private sealed record Receiver(Snippet? Declaration, string Target);
}
