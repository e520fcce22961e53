using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Editing;

internal static class InferredNames
{
    /// <summary>Writes out the name that an anonymous type or a tuple took from an expression that changes.</summary>
    public static Change KeepInferredName(this Change change, ExpressionSyntax changed, SemanticModel model)
    {
        var name = changed.GetLastToken();
        if (name.Parent is not IdentifierNameSyntax)
        {
            return change;
        }

        var whole = changed;
        while (whole.Parent is ConditionalAccessExpressionSyntax access && access.WhenNotNull == whole)
        {
            whole = access;
        }

        return whole.Parent switch
        {
            AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } =>
                change.Insert(whole.SpanStart, $"{name.Text} = "),
            ArgumentSyntax { NameColon: null } element when NamesTupleElement(element, model) =>
                change.Insert(whole.SpanStart, $"{name.Text}: "),
            _ => change,
        };
    }

    /// <summary>The name is lost at once if the tuple is taken apart, compared, or given a stated type.</summary>
    private static bool NamesTupleElement(ArgumentSyntax element, SemanticModel model)
    {
        if (element.Parent is not TupleExpressionSyntax tuple || IsUsedUp(tuple))
        {
            return false;
        }

        if (model.GetTypeInfo(tuple).ConvertedType is not INamedTypeSymbol { IsTupleType: true } type)
        {
            return false;
        }

        var field = type.TupleElements[tuple.Arguments.IndexOf(element)];
        return field.IsExplicitlyNamedTupleElement && field.Locations.Any(IsInElement);

        bool IsInElement(Location place) =>
            place.SourceTree == element.SyntaxTree && element.Span.Contains(place.SourceSpan);
    }

    private static bool IsUsedUp(TupleExpressionSyntax tuple) => tuple.Parent is AssignmentExpressionSyntax
        or BinaryExpressionSyntax or IsPatternExpressionSyntax or SwitchExpressionSyntax or SwitchStatementSyntax;
}
