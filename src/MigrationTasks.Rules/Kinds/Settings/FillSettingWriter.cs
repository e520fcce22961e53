using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;

namespace MigrationTasks.Rules.Kinds.Settings;

/// <summary>Writes a setting beside the code that fills a collection, in the form that the place allows.</summary>
internal sealed class FillSettingWriter(
    FilledCollection collection, AddedSetting setting, bool nullMeansUnset, SourceFile file)
{
    private IPropertySymbol Property => collection.Reference.Property;

    private SyntaxNode Use => collection.Use.Syntax;

    public void Write()
    {
        switch (Use.Parent)
        {
            case InitializerExpressionSyntax initializer:
                WriteForEntry(initializer);
                break;
            case ExpressionStatementSyntax statement:
                WriteAfter(statement);
                break;
            default:
                Report();
                break;
        }
    }

    public void Report()
    {
        var message = $"Where {Property.Name} ends up with items, also set {setting.Name}. {file.Scope.Rule.Reason}";
        file.Report(TemplateCodes.Unsafe, collection.Reference.Syntax, message.TrimEnd());
    }

    private void WriteForEntry(InitializerExpressionSyntax initializer)
    {
        var value = collection.Assigned;
        var canChoose = nullMeansUnset && !collection.Use.IsInExpressionTree();
        if (collection.SurelyGetsItems)
        {
            NewChange().AddEntryAfter(Use, setting.Assignment);
        }
        else if (canChoose && value is not null && value.RunsNoCode())
        {
            NewChange().AddEntryAfter(Use, ValueOrNull(value.Syntax.ToString()));
        }
        else if (LocalThatHolds(initializer) is { Parent.Parent: LocalDeclarationStatementSyntax declaration } local)
        {
            SetIfFilled(declaration, local.Identifier.Text);
        }
        else if (canChoose && value is { Type: not null } && Hoisting.TargetOf(value) is { } statement)
        {
            // In a variable, the value can be counted too.
            var name = file.Names.Variable(Property, value.Syntax);
            NewChange().Hoist(value.Syntax, name, statement).AddEntryAfter(Use, ValueOrNull(name));
        }
        else
        {
            Report();
        }
    }

    private void WriteAfter(ExpressionStatementSyntax statement)
    {
        var isOnlyRead = collection.Use is ISimpleAssignmentOperation copy && collection.Reference.IsIn(copy.Value);
        if (isOnlyRead || collection.Reference.Instance is not { IsImplicit: false } owner || !owner.RunsNoCode())
        {
            Report();
            return;
        }

        if (collection.IsFilledNext())
        {
            return;
        }

        var ownerText = owner.Syntax.ToString();
        if (collection.SurelyGetsItems)
        {
            NewChange().InsertAfter(statement, $"{ownerText}.{setting.Assignment};");
        }
        else
        {
            SetIfFilled(statement, ownerText);
        }
    }

    private static VariableDeclaratorSyntax? LocalThatHolds(InitializerExpressionSyntax initializer) =>
        (initializer.Parent!.Parent as EqualsValueClauseSyntax)?.Parent as VariableDeclaratorSyntax;

    private void SetIfFilled(StatementSyntax after, string owner)
    {
        var layout = new BlockLayout(after, file.Style);
        var body = layout.Block($"{owner}.{setting.Assignment};");
        NewChange().InsertAfter(after, $"if ({owner}.{Property.Name}?.Count > 0){body}{layout.SpaceAfter}");
    }

    private Snippet ValueOrNull(string items) => $"{setting.Name} = {items}?.Count > 0 ? {setting.Value} : null";

    private Change NewChange() =>
        file.Change(collection.Reference.Syntax, $"{Property.Name} now counts only together with {setting.Name}.");
}
