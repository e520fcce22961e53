using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary><c>x.P += n</c> and <c>x.P++</c> leave null as it is, so they become plain assignments.</summary>
internal static class ValueUpdates
{
    public static void Expand(WidenedValue target)
    {
        var update = target.Use.Parent!;
        if (target.IsSet)
        {
            target.ResultOf(update).Read();
        }
        else if (GivesOldValue(update) && !CanUndoStep(update.Type))
        {
            target.Report("Read it with GetValueOrDefault() and assign the result.");
        }
        else if (target.Use.ChildOperations.All(Repeatability.IsRepeatable))
        {
            // Only the owner and the indexes are evaluated twice. The getter and the setter still run once.
            Assign(target, $"{target.Use.Syntax}");
        }
        else
        {
            AssignThroughVariable(target);
        }
    }

    private static bool GivesOldValue(IOperation update) =>
        update is IIncrementOrDecrementOperation { IsPostfix: true, Parent: not IExpressionStatementOperation };

    /// <summary>Whether taking the 1 away again gives exactly the old value, and in the same type.</summary>
    private static bool CanUndoStep(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_Int32 and <= SpecialType.System_UInt64;

    private static void AssignThroughVariable(WidenedValue target)
    {
        var isWholeStatement = target.Use.Parent!.Parent?.Syntax is ExpressionStatementSyntax;
        if (!isWholeStatement
            || target.Use.Syntax is not MemberAccessExpressionSyntax access
            || target.Use.Receiver() is not { Type: { IsReferenceType: true } type } owner
            || Hoisting.TargetOf(owner) is not { } statement)
        {
            target.Report("Put its owner in a variable, read it with GetValueOrDefault() and assign the result.");
            return;
        }

        var name = target.File.Names.Variable(type.Name, access);
        Assign(target, $"{name}.{access.Name}").Declare(name, $"{access.Expression}", statement);
    }

    private static Change Assign(WidenedValue target, Snippet place)
    {
        var update = target.Use.Parent!;
        var syntax = (ExpressionSyntax)update.Syntax;
        Snippet assignment = $"{place} = {NewValue(update, place)}";
        if (update.Parent is IExpressionStatementOperation)
        {
            return target.Change().Replace(syntax, assignment);
        }

        Snippet result = $"({assignment}).GetValueOrDefault()";
        if (GivesOldValue(update))
        {
            var undo = update.Kind == OperationKind.Increment ? "-" : "+";
            return target.Change().ReplaceExpression(syntax, $"{result} {undo} 1");
        }

        return target.Change().Replace(syntax.Parent as ParenthesizedExpressionSyntax ?? syntax, result);
    }

    private static Snippet NewValue(IOperation update, Snippet place)
    {
        Snippet value = $"{place}.GetValueOrDefault() {Step(update)}";

        // Arithmetic on the small types gives an int, which the compound form cast back.
        var isNarrow = update.Type?.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_UInt16;
        return isNarrow ? (Snippet)$"({update.Type!})({value})" : value;
    }

    /// <summary>The operator and its right operand, with any line break or comment between them.</summary>
    private static Snippet Step(IOperation update)
    {
        if (update.Syntax is not AssignmentExpressionSyntax compound)
        {
            return update.Kind == OperationKind.Increment ? "+ 1" : "- 1";
        }

        var gap = TextSpan.FromBounds(compound.OperatorToken.Span.End, compound.Right.SpanStart);
        return $"{compound.OperatorToken.Text.TrimEnd('=')}{gap}{compound.Right:operand}";
    }
}
