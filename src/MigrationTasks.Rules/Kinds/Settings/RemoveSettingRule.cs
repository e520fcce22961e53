using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Settings;

[RuleKind("remove-setting")]
[Description("Deletes an assignment statement or an initializer's entry, where the new library lacks the member or the value.")]
internal sealed class RemoveSettingRule : Rule
{
    [Description("The properties or fields.")]
    public required IReadOnlyList<SymbolName> Symbols { get; init; }

    [Description("Only these values: C# literals, or constants and static fields as Type.Name. Default: any.")]
    public IReadOnlyList<string> Values { get; init; } = [];

    [Description("A preprocessor symbol of the target frameworks that still have the setting. In a file that is also compiled for one of them, the setting goes under #if.")]
    public string? KeptWith { get; init; }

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
            if (Matches(assignment))
            {
                Remove(assignment, file, stays: entry => file.Model.GetOperation(entry) is not ISimpleAssignmentOperation other || !Matches(other) || Acts(other));
            }
        });

        bool Matches(ISimpleAssignmentOperation assignment) => assignment.AssignedMember() is { } member && names.Contains(member.Name) && settings.Contains(member)
            && (Values.Count == 0 || assignment.Value.IsOneOf(Values)) && IsGone(assignment, scope.Api);
    }

    private static bool IsGone(ISimpleAssignmentOperation assignment, ApiDifference api) =>
        new[] { assignment.AssignedMember(), (assignment.Value.AsWritten() as IFieldReferenceOperation)?.Field }.Any(symbol => api.IsOld(symbol) && api.Successor(symbol!) is null);

    private void Remove(ISimpleAssignmentOperation assignment, SourceFile file, Func<SyntaxNode, bool> stays)
    {
        var (site, member) = (assignment.Syntax, assignment.AssignedMember()!);
        if (IsKeptElsewhere(site.SyntaxTree, file.Scope.Context))
        {
            Confine(site.Parent as StatementSyntax ?? site, assignment.Target.Syntax.GetLastToken(), file);
            return;
        }

        if (Acts(assignment) || site.Parent is not (ExpressionStatementSyntax or InitializerExpressionSyntax or LambdaExpressionSyntax)
            || (site.Parent is LambdaExpressionSyntax && assignment.Parent is not IExpressionStatementOperation))
        {
            file.Report(TemplateCodes.Unsafe, site, $"Stop setting {member.Name} by hand: this code does more than set it.");
            return;
        }

        var change = file.Change(site, $"The new library has no such setting as this {member.Name}.").Confirmed();
        _ = site.Parent switch
        {
            InitializerExpressionSyntax => change.RemoveEntry(site, stays),
            StatementSyntax statement => change.RemoveStatement(OnlyPurpose(statement, file.Model)),
            _ => change.Replace(site, "{ }"),
        };
    }

    private static bool Acts(IOperation operation) => operation.ChildOperations.Any(part => IsInert(part) ? Acts(part) : part.HasEffects());

    /// <summary>Making a struct of the platform, such as a time span, is no effect.</summary>
    private static bool IsInert(IOperation operation) => operation is IConversionOperation or IArgumentOperation
        || ((operation as IInvocationOperation)?.TargetMethod ?? (operation as IObjectCreationOperation)?.Constructor)?.ContainingType is { IsValueType: true, ContainingNamespace.Name: nameof(System) };

    /// <summary>The statement, or the <c>if</c> that does nothing else.</summary>
    private static StatementSyntax OnlyPurpose(StatementSyntax statement, SemanticModel model) =>
        (statement.Parent is BlockSyntax { Statements.Count: 1 } block ? block.Parent : statement.Parent) is IfStatementSyntax { Else: null, Parent: BlockSyntax } branch
        && !branch.HasComments() && model.GetOperation(branch.Condition)?.HasEffects() == false ? branch : statement;

    private bool IsKeptElsewhere(SyntaxTree file, RuleContext context) => KeptWith is not null && !file.Options.PreprocessorSymbolNames.Contains(KeptWith)
        && context.Solution.Projects.SelectMany(project => project.SyntaxTrees).Any(tree => tree.FilePath == file.FilePath && tree.Options.PreprocessorSymbolNames.Contains(KeptWith));

    private void Confine(SyntaxNode setting, SyntaxToken name, SourceFile file)
    {
        var lines = DirectiveEdits.Widen(setting);
        if (setting.Parent is BlockSyntax or InitializerExpressionSyntax && setting.GetFirstToken().StartsLine()
            && !setting.Parent.ChildNodesAndTokens().Any(other => other != setting && !other.IsKind(SyntaxKind.CommaToken) && other.Span.OverlapsWith(lines)))
        {
            file.Change(setting, $"{name} now exists only with {KeptWith}.").Confirmed().Claim(name).Surround(lines, $"#if {KeptWith}", "#endif");
        }
        else
        {
            file.Report(TemplateCodes.Unsafe, setting, $"Set {name} only under #if {KeptWith}: the other target frameworks lack it now.");
        }
    }
}
