using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Templates;

[RuleKind("remove-setting")]
[Description("Deletes an assignment statement or an initializer's entry, where the new library lacks the member or the value.")]
internal sealed class RemoveSettingRule : Rule
{
    [Description("The properties or fields.")]
    public required IReadOnlyList<SymbolName> Symbols { get; init; }

    [Description("Only these values: C# literals, or constants and static fields as Type.Name. Default: any.")]
    public IReadOnlyList<string> Values { get; init; } = [];

    public override void Bind(RuleScope scope)
    {
        var settings = scope.Resolve(Symbols);
        if (settings.IsEmpty)
        {
            return;
        }

        var names = Symbols.Select(symbol => symbol.Name).ToList();
        scope.OnOperation<ISimpleAssignmentOperation>((assignment, file) =>
        {
            if (assignment.AssignedMember() is { } member && names.Contains(member.Name) && settings.Contains(member)
                && (Values.Count == 0 || assignment.Value.IsOneOf(Values)) && IsGone(assignment, scope.Api))
            {
                Remove(assignment, member, file);
            }
        });
    }

    private static bool IsGone(ISimpleAssignmentOperation assignment, ApiDifference api) =>
        new[] { assignment.AssignedMember(), (assignment.Value.AsWritten() as IFieldReferenceOperation)?.Field }.Any(symbol => api.IsOld(symbol) && api.Successor(symbol!) is null);

    private static void Remove(ISimpleAssignmentOperation assignment, ISymbol member, SourceFile file)
    {
        var site = assignment.Syntax;
        if (assignment.ChildOperations.Any(part => part.HasEffects()) || site.Parent is not (ExpressionStatementSyntax or InitializerExpressionSyntax or LambdaExpressionSyntax)
            || (site.Parent is LambdaExpressionSyntax && assignment.Parent is not IExpressionStatementOperation))
        {
            file.Report(TemplateCodes.Unsafe, site, $"Stop setting {member.Name} by hand: this code does more than set it.");
            return;
        }

        var change = file.Change(site, $"The new library has no such setting as this {member.Name}.").Confirmed();
        _ = site.Parent switch
        {
            InitializerExpressionSyntax { Expressions.Count: 1, Parent: BaseObjectCreationExpressionSyntax creation } only when !only.DescendantTrivia().Any(IsComment) =>
                change.Replace(TextSpan.FromBounds(only.GetFirstToken().GetPreviousToken().Span.End, only.Span.End), creation.ArgumentList is null ? "()" : ""),
            InitializerExpressionSyntax => change.RemoveListItem(site),
            StatementSyntax statement => change.RemoveStatement(statement),
            _ => change.Replace(site, "{ }"),
        };
    }

    private static bool IsComment(SyntaxTrivia trivia) => !string.IsNullOrWhiteSpace(trivia.ToString());
}
