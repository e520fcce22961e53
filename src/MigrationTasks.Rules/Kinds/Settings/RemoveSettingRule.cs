using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Settings;

[RuleKind("remove-setting")]
[Description("Deletes an assignment statement or an initializer's entry, where the new library lacks the member or "
    + "the value.")]
internal sealed class RemoveSettingRule : Rule
{
    [Description("The properties or fields.")]
    public required IReadOnlyList<SymbolName> Symbols { get; init; }

    [Description("Only these values: C# literals, or constants and static fields as Type.Name. Default: any.")]
    public IReadOnlyList<string> Values { get; init; } = [];

    [Description("A preprocessor symbol of the target frameworks that still have the setting. In a file that is also "
        + "compiled for one of them, the setting goes under #if.")]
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
            if (!Matches(assignment))
            {
                return;
            }

            if (IsKeptElsewhere(assignment.Syntax.SyntaxTree, scope.Context))
            {
                PutUnderDirective(assignment, file);
            }
            else
            {
                Remove(assignment, file, stays: entry => !IsRemoved(file.Model.GetOperation(entry)));
            }
        });

        bool IsRemoved(IOperation? entry) =>
            entry is ISimpleAssignmentOperation assignment && Matches(assignment) && !HasOtherEffects(assignment);

        bool Matches(ISimpleAssignmentOperation assignment) => assignment.AssignedMember() is { } member
            && names.Contains(member.Name)
            && settings.Contains(member)
            && (Values.Count == 0 || assignment.Value.IsOneOf(Values))
            && LosesMemberOrValue(assignment, scope.Api);
    }

    private static bool LosesMemberOrValue(ISimpleAssignmentOperation assignment, ApiDifference api)
    {
        var value = (assignment.Value.AsWritten() as IFieldReferenceOperation)?.Field;
        return IsGone(assignment.AssignedMember()) || IsGone(value);

        bool IsGone(ISymbol? symbol) => symbol is not null && api.IsOld(symbol) && api.Successor(symbol) is null;
    }

    private static void Remove(ISimpleAssignmentOperation assignment, SourceFile file, Func<SyntaxNode, bool> stays)
    {
        var site = assignment.Syntax;
        var name = assignment.AssignedMember()!.Name;
        if (HasOtherEffects(assignment) || IsResultUsed(assignment))
        {
            file.Report(TemplateCodes.Unsafe, site, $"Stop setting {name} by hand: this code does more than set it.");
            return;
        }

        var change = file.Change(site, $"The new library has no such setting as this {name}.").Confirmed();
        switch (site.Parent)
        {
            case InitializerExpressionSyntax:
                change.RemoveEntry(site, stays);
                break;
            case StatementSyntax statement:
                change.RemoveStatement(WithIdleBranch(statement, file.Model));
                break;
            default:
                change.Replace(site, "{ }");
                break;
        }
    }

    private static bool IsResultUsed(ISimpleAssignmentOperation assignment) => assignment.Syntax.Parent switch
    {
        ExpressionStatementSyntax or InitializerExpressionSyntax => false,
        LambdaExpressionSyntax => assignment.Parent is not IExpressionStatementOperation,
        _ => true,
    };

    private static bool HasOtherEffects(IOperation operation) =>
        operation.ChildOperations.Any(part => IsInert(part) ? HasOtherEffects(part) : part.HasEffects());

    /// <summary>Making a struct of the platform, such as a time span, is no effect.</summary>
    private static bool IsInert(IOperation operation) => operation switch
    {
        IConversionOperation or IArgumentOperation => true,
        IInvocationOperation or IObjectCreationOperation =>
            operation.Member()?.ContainingType is { IsValueType: true, ContainingNamespace.Name: nameof(System) },
        _ => false,
    };

    /// <summary>The statement, or the <c>if</c> that does nothing else.</summary>
    private static StatementSyntax WithIdleBranch(StatementSyntax statement, SemanticModel model)
    {
        var owner = statement.Parent is BlockSyntax { Statements.Count: 1 } block ? block.Parent : statement.Parent;
        if (owner is not IfStatementSyntax { Else: null, Parent: BlockSyntax } branch || branch.HasComments())
        {
            return statement;
        }

        return model.GetOperation(branch.Condition)?.HasEffects() == false ? branch : statement;
    }

    private bool IsKeptElsewhere(SyntaxTree file, RuleContext context)
    {
        if (KeptWith is null || KeepsSetting(file))
        {
            return false;
        }

        return context.Solution.Projects
            .SelectMany(project => project.SyntaxTrees)
            .Any(tree => tree.FilePath == file.FilePath && KeepsSetting(tree));
    }

    private bool KeepsSetting(SyntaxTree file) => file.Options.PreprocessorSymbolNames.Contains(KeptWith);

    private void PutUnderDirective(ISimpleAssignmentOperation assignment, SourceFile file)
    {
        var setting = assignment.Syntax.Parent as StatementSyntax ?? assignment.Syntax;
        var name = assignment.Target.Syntax.GetLastToken();
        var lines = DirectiveEdits.Widen(setting);
        if (!HasLinesToItself(setting, lines))
        {
            var message = $"Set {name} only under #if {KeptWith}: the other target frameworks lack it now.";
            file.Report(TemplateCodes.Unsafe, setting, message);
            return;
        }

        file.Change(setting, $"{name} now exists only with {KeptWith}.")
            .Confirmed()
            .Claim(name)
            .Surround(lines, $"#if {KeptWith}", "#endif");
    }

    private static bool HasLinesToItself(SyntaxNode setting, TextSpan lines)
    {
        if (setting.Parent is not (BlockSyntax or InitializerExpressionSyntax) || !setting.GetFirstToken().StartsLine())
        {
            return false;
        }

        return !setting.Parent.ChildNodesAndTokens()
            .Where(other => other != setting && !other.IsKind(SyntaxKind.CommaToken))
            .Any(other => other.Span.OverlapsWith(lines));
    }
}
