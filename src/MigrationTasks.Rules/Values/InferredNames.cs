using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Values;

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
            ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple } element when IsUsed(tuple, element, name.ValueText, model) =>
                change.Insert(whole.SpanStart, $"{name.Text}: "),
            _ => change,
        };
    }

    /// <summary>A tuple's inferred name lives only within its member, and only matters if code there reads the element by it.</summary>
    private static bool IsUsed(TupleExpressionSyntax tuple, ArgumentSyntax element, string name, SemanticModel model) =>
        (tuple.FirstAncestorOrSelf<TypeDeclarationSyntax>() ?? tuple.SyntaxTree.GetRoot()).DescendantNodes().OfType<IdentifierNameSyntax>()
            .Any(use => use.Identifier.ValueText == name && model.GetSymbolInfo(use).Symbol is IFieldSymbol { ContainingType.IsTupleType: true } field
                && field.Locations.Any(location => location.SourceTree == element.SyntaxTree && element.Span.Contains(location.SourceSpan)));
}
