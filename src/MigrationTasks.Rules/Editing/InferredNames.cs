using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Editing;

internal static class InferredNames
{
    /// <summary>Writes out the name that an anonymous type or a tuple took from an expression that is being changed.</summary>
    public static Change KeepInferredName(this Change change, ExpressionSyntax changed, SemanticModel model)
    {
        var whole = changed;
        while (whole.Parent is ConditionalAccessExpressionSyntax access && access.WhenNotNull == whole)
        {
            whole = access;
        }

        var name = changed.GetLastToken();
        return whole.Parent switch
        {
            _ when name.Parent is not IdentifierNameSyntax => change,
            AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } => change.Insert(whole.SpanStart, $"{name.Text} = "),
            ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple } element when LivesOn(tuple, element, model) =>
                change.Insert(whole.SpanStart, $"{name.Text}: "),
            _ => change,
        };
    }

    /// <summary>The name is lost at once if the tuple is taken apart, compared, or converted to a type that was written out.</summary>
    private static bool LivesOn(TupleExpressionSyntax tuple, ArgumentSyntax element, SemanticModel model) =>
        tuple.Parent is not (AssignmentExpressionSyntax or BinaryExpressionSyntax or IsPatternExpressionSyntax or SwitchExpressionSyntax or SwitchStatementSyntax)
        && model.GetTypeInfo(tuple).ConvertedType is INamedTypeSymbol { IsTupleType: true } type
        && type.TupleElements[tuple.Arguments.IndexOf(element)] is { IsExplicitlyNamedTupleElement: true } field
        && field.Locations.Any(location => location.SourceTree == element.SyntaxTree && element.Span.Contains(location.SourceSpan));
}
