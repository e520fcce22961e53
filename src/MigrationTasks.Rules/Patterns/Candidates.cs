using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Picks what a pattern could match from its syntax alone, so that most patterns are never compiled.</summary>
internal static class Candidates
{
    /// <summary>Whether the code has a form that can be searched for.</summary>
    public static bool IsSearchable(TemplateCode code) => ExpressionOf(code) switch
    {
        InvocationExpressionSyntax or MemberAccessExpressionSyntax or ObjectCreationExpressionSyntax => true,
        ElementAccessExpressionSyntax or CastExpressionSyntax => true,
        BinaryExpressionSyntax or AwaitExpressionSyntax => true,
        var other => other.IsKind(SyntaxKind.SimpleAssignmentExpression),
    };

    public static void Register(RuleScope scope, TemplateCode code, Action<IOperation, SourceFile> action)
    {
        var expression = ExpressionOf(code);
        var name = NameIn(expression);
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
                On<ISimpleAssignmentOperation>(SetsMemberOfThatName);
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

        bool SetsMemberOfThatName(IOperation assignment) =>
            assignment.AssignedMember() is { } member && (name is null || member.Name == name);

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

    private static SyntaxNode ExpressionOf(TemplateCode code) =>
        code.Syntax is BlockSyntax { Statements: [ExpressionStatementSyntax only] } ? only.Expression : code.Syntax;

    private static string? NameIn(SyntaxNode node) => node switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        QualifiedNameSyntax qualified => NameIn(qualified.Right),
        MemberAccessExpressionSyntax access => NameIn(access.Name),
        InvocationExpressionSyntax call => NameIn(call.Expression),
        ObjectCreationExpressionSyntax creation => NameIn(creation.Type),
        AssignmentExpressionSyntax assignment => NameIn(assignment.Left),
        _ => null,
    };
}
