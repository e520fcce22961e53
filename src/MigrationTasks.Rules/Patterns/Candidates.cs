using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Picks the operations that a pattern could match from its syntax alone, so that most patterns are never compiled.</summary>
internal static class Candidates
{
    /// <summary>Whether the code has a form that can be searched for.</summary>
    public static bool IsSearchable(TemplateCode code) => Expression(code) is InvocationExpressionSyntax or MemberAccessExpressionSyntax
        or ObjectCreationExpressionSyntax or ElementAccessExpressionSyntax or CastExpressionSyntax or BinaryExpressionSyntax or AwaitExpressionSyntax
        or AssignmentExpressionSyntax { RawKind: (int)SyntaxKind.SimpleAssignmentExpression };

    public static void Register(RuleScope scope, TemplateCode code, Action<IOperation, SourceFile> action)
    {
        var expression = Expression(code);
        var name = Name(expression);
        switch (expression)
        {
            case InvocationExpressionSyntax:
                On<IInvocationOperation>(call => call.TargetMethod.Name == name);
                break;
            case MemberAccessExpressionSyntax:
                On<IMemberReferenceOperation>(reference => reference.Member.Name == name);
                break;
            case ObjectCreationExpressionSyntax:
                On<IObjectCreationOperation>(creation => name is null || creation.Type?.Name == name);
                break;
            case AssignmentExpressionSyntax:
                On<ISimpleAssignmentOperation>(assignment => assignment.Target is IMemberReferenceOperation target && (name is null || target.Member.Name == name));
                break;
            case ElementAccessExpressionSyntax:
                On<IPropertyReferenceOperation>(reference => reference.Property.IsIndexer && TouchesLibrary(reference));
                break;
            case CastExpressionSyntax:
                On<IConversionOperation>(TouchesLibrary);
                break;
            case BinaryExpressionSyntax:
                On<IBinaryOperation>(TouchesLibrary);
                break;
            case AwaitExpressionSyntax:
                On<IAwaitOperation>(TouchesLibrary);
                break;
        }

        bool TouchesLibrary(IOperation operation) => operation.DescendantsAndSelf()
            .Any(part => scope.Api.IsOld(part.Type) || scope.Api.IsOld((part as IInvocationOperation)?.TargetMethod));

        void On<T>(Func<T, bool> isCandidate)
            where T : IOperation => scope.OnOperation<T>((operation, file) =>
            {
                if (!operation.IsImplicit && isCandidate(operation))
                {
                    action(operation, file);
                }
            });
    }

    private static SyntaxNode Expression(TemplateCode code) =>
        code.Syntax is BlockSyntax { Statements: [ExpressionStatementSyntax only] } ? only.Expression : code.Syntax;

    private static string? Name(SyntaxNode node) => node switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        QualifiedNameSyntax qualified => Name(qualified.Right),
        MemberAccessExpressionSyntax access => Name(access.Name),
        InvocationExpressionSyntax call => Name(call.Expression),
        ObjectCreationExpressionSyntax creation => Name(creation.Type),
        AssignmentExpressionSyntax assignment => Name(assignment.Left),
        _ => null,
    };
}
