using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Symbols;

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
            return;
        }

        var givesOldValue = update is IIncrementOrDecrementOperation { IsPostfix: true, Parent: not IExpressionStatementOperation };
        if (givesOldValue && update.Type?.SpecialType is not (>= SpecialType.System_Int32 and <= SpecialType.System_UInt64))
        {
            target.Report("Read it with GetValueOrDefault() and assign the result.");
        }
        else if (IsRepeatable(target.Use))
        {
            Assign(target, $"{target.Use.Syntax}", givesOldValue);
        }
        else if (update.Parent is { Syntax: ExpressionStatementSyntax statement } && target.Use is IMemberReferenceOperation { Instance.Type: { IsReferenceType: true } type }
            && target.Use.Syntax is MemberAccessExpressionSyntax access)
        {
            var owner = target.File.Names.Variable(type.Name, access);
            Assign(target, $"{owner}.{access.Name}", givesOldValue).InsertBefore(statement, $"var {owner} = {access.Expression};");
        }
        else
        {
            target.Report("Put its owner in a variable, read it with GetValueOrDefault() and assign the result.");
        }
    }

    private static Change Assign(WidenedValue target, Snippet place, bool givesOldValue)
    {
        var update = target.Use.Parent!;
        var syntax = (ExpressionSyntax)update.Syntax;
        var isIncrement = update.Kind == OperationKind.Increment;
        var result = syntax is AssignmentExpressionSyntax compound
            ? (Snippet)$"{place}.GetValueOrDefault() {compound.OperatorToken.Text.TrimEnd('=')}{GapBefore(compound.Right)}{compound.Right:operand}"
            : $"{place}.GetValueOrDefault() {(isIncrement ? "+" : "-")} 1";

        // Arithmetic on the small types gives an int, which the compound form cast back.
        var isNarrow = update.Type?.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_UInt16;
        var assignment = isNarrow ? (Snippet)$"{place} = ({update.Type!})({result})" : $"{place} = {result}";
        var change = target.Change();
        if (givesOldValue)
        {
            return change.ReplaceExpression(syntax, $"({assignment}).GetValueOrDefault() {(isIncrement ? "-" : "+")} 1");
        }

        return update.Parent is IExpressionStatementOperation ? change.Replace(syntax, assignment)
            : change.Replace(syntax.Parent as ParenthesizedExpressionSyntax ?? syntax, $"({assignment}).GetValueOrDefault()");
    }

    /// <summary>Keeps a line break or a comment.</summary>
    private static Snippet GapBefore(ExpressionSyntax operand) => $"{TextSpan.FromBounds(operand.GetFirstToken().GetPreviousToken().Span.End, operand.SpanStart)}";

    /// <summary>Whether naming it twice runs no code of the user's: variables, fields, automatic properties and list items.</summary>
    private static bool IsRepeatable(IOperation? place) => place switch
    {
        null => true,
        IConditionalAccessInstanceOperation => false,
        IFieldReferenceOperation field => IsRepeatable(field.Instance),
        IPropertyReferenceOperation property => IsStored(property.Property) && IsRepeatable(property.Instance) && property.Arguments.All(index => IsRepeatable(index.Value)),
        IArrayElementReferenceOperation element => IsRepeatable(element.ArrayReference) && element.Indices.All(IsRepeatable),
        IConversionOperation { OperatorMethod: null } conversion => IsRepeatable(conversion.Operand),
        _ => place.RunsNoCode(),
    };

    private static bool IsStored(IPropertySymbol property) => property.DeclaringSyntaxReferences.IsEmpty
        || property.ContainingType.GetMembers().Any(member => member is IFieldSymbol field && property.Is(field.AssociatedSymbol));
}
