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

namespace MigrationTasks.Rules.Kinds.Settings;

/// <summary>One use of a collection whose items count only if a setting of the same object is made too.</summary>
internal sealed class FilledCollection(IPropertyReferenceOperation collection, AddedSetting setting, SourceFile file)
{
    /// <summary>The collection, with any guard around it that creates it, as the prepare stage writes them.</summary>
    private IOperation Guarded => collection.Parent switch
    {
        ICoalesceAssignmentOperation guard when guard.Target == collection && IsEmpty(guard.Value) => guard,
        ICoalesceOperation guard when guard.Value == collection && guard.WhenNull.AsWritten().AssignedMember().Is(collection.Property) => guard,
        _ => collection,
    };

    private IOperation Use => Guarded.Parent!;

    private IOperation? Assigned => Guarded.Assignment()?.Value.AsWritten();

    public void AddSetting()
    {
        var surelyFills = SurelyFills(Guarded);
        if (!surelyFills && !MayFill())
        {
            return;
        }

        var statement = Use.Syntax.Parent as ExpressionStatementSyntax;
        var isEntry = Use.Syntax.Parent is InitializerExpressionSyntax;
        if (Assigned.Variable() is { } source && IsChangedLater(source))
        {
            Report();
        }
        else if (isEntry && surelyFills)
        {
            Change().AddEntryAfter(Use.Syntax, setting.Assignment);
        }
        else if (isEntry && Assigned?.RunsNoCode() == true && !Use.IsInExpressionTree())
        {
            Change().AddEntryAfter(Use.Syntax, IfAny(Assigned.Syntax.ToString()));
        }
        else if (isEntry && Use.Syntax.Parent!.Parent!.Parent is EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax { Parent.Parent: LocalDeclarationStatementSyntax declaration } local })
        {
            SetIfFilled(declaration, local.Identifier.Text);
        }
        else if (isEntry && Assigned is { Type: not null } value && Hoisting.TargetOf(value) is { } holder)
        {
            Hoist(holder, value.Syntax);
        }
        else if (statement is null || (Assigned is null && Use is ISimpleAssignmentOperation) || collection.Instance is not { IsImplicit: false } owner || !owner.RunsNoCode())
        {
            Report();
        }
        else if (!IsFilledNext(statement))
        {
            _ = surelyFills ? Change().InsertAfter(statement, $"{owner.Syntax.ToString()}.{setting.Assignment};") : SetIfFilled(statement, owner.Syntax.ToString());
        }
    }

    private static bool SurelyFills(IOperation reference) => reference.Parent switch
    {
        IInvocationOperation { TargetMethod.Name: nameof(List<>.Add) or nameof(List<>.Insert) } call => call.Instance == reference,
        IMemberInitializerOperation nested => !nested.Initializer.Initializers.IsEmpty,
        _ => reference.Assignment()?.Value.Syntax switch
        {
            BaseObjectCreationExpressionSyntax creation => creation.Initializer?.Expressions.Count > 0,
            CollectionExpressionSyntax items => items.Elements.Any(item => item is ExpressionElementSyntax),
            _ => false,
        },
    };

    /// <summary>Whether it is given a value that may have items, is changed by a method, or gets another name in the user's code.</summary>
    private bool MayFill() => Assigned switch
    {
        null => MayBeChanged(Guarded),
        ICoalesceOperation guard when guard.Value.Syntax.IsEquivalentTo(collection.Syntax, topLevel: false) => !IsEmpty(guard.WhenNull),
        var value => !IsEmpty(value),
    };

    private static bool IsEmpty(IOperation value) => value.ConstantValue.HasValue
        || value.Syntax is CollectionExpressionSyntax { Elements: [] } or BaseObjectCreationExpressionSyntax { ArgumentList: null or { Arguments: [] }, Initializer: null or { Expressions: [] } };

    private static bool MayBeChanged(IOperation list) => list.Parent switch
    {
        IConversionOperation conversion => conversion.Type?.Name != nameof(IEnumerable<>) && MayBeChanged(conversion),
        IInvocationOperation or IMethodReferenceOperation or IConditionalAccessOperation => (list.Parent is IConditionalAccessOperation access ? access.WhenNotNull : list.Parent).Member()?.Name
            is nameof(List<>.Add) or nameof(List<>.AddRange) or nameof(List<>.Insert) or nameof(List<>.InsertRange),
        ISimpleAssignmentOperation alias => alias.Value == list && alias.AssignedMember()?.DeclaringSyntaxReferences.IsEmpty != true,
        _ => list.Parent is IVariableInitializerOperation or IArgumentOperation { Parameter.DeclaringSyntaxReferences.IsEmpty: false },
    };

    private bool IsChangedLater(ISymbol source) => source is not IFieldSymbol && Variables.References(source, file.Model).Any(use => use.Syntax.SpanStart > Use.Syntax.Span.End
        && (MayBeChanged(use) || use.Parent is IInvocationOperation { TargetMethod.ReturnsVoid: true }));

    private bool IsFilledNext(StatementSyntax statement) => statement.GetLastToken().GetNextToken().Parent?.FirstAncestorOrSelf<StatementSyntax>() is ExpressionStatementSyntax next
        && next.Parent == statement.Parent && next.Parent is BlockSyntax && file.Model.GetOperation(next.Expression)?.ChildOperations.FirstOrDefault() is IPropertyReferenceOperation again
        && again.Property.Is(collection.Property) && again.Syntax.IsEquivalentTo(collection.Syntax, topLevel: false) && SurelyFills(again);

    private Change SetIfFilled(StatementSyntax after, string owner)
    {
        var layout = new BlockLayout(after, file.Style);
        return Change().InsertAfter(after, $"if ({owner}.{collection.Property.Name}?.Count > 0){layout.Block($"{owner}.{setting.Assignment};")}{layout.SpaceAfter}");
    }

    /// <summary>Moves the entry's value into a variable, so that it can be counted too.</summary>
    private void Hoist(StatementSyntax statement, SyntaxNode value)
    {
        var name = file.Names.Variable(collection.Property, value);
        Change().Hoist(value, name, statement)
            .AddEntryAfter(Use.Syntax, IfAny(name));
    }

    private Snippet IfAny(string items) => $"{setting.Name} = {items}?.Count > 0 ? {setting.Value} : null";

    private Change Change() => file.Change(collection.Syntax, $"{collection.Property.Name} now counts only together with {setting.Name}.");

    private void Report() => file.Report(TemplateCodes.Unsafe, collection.Syntax,
        $"Where {collection.Property.Name} ends up with items, also set {setting.Name}. {file.Scope.Rule.Reason}".TrimEnd());
}
