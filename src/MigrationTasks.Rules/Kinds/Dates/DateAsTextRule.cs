using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Dates;

using System.ComponentModel;

[RuleKind("date-as-text")]
[Description("For a UTC date property of which only the text is left: parses the text where the date is read, and "
    + "writes an HTTP date where it is set.")]
internal sealed class DateAsTextRule : Rule
{
    [Description("The date properties that are gone.")]
    public required IReadOnlyList<SymbolName> Members { get; init; }

    [Description("The name of the string property beside each of them.")]
    public required string Text { get; init; }

    public override void Bind(RuleScope scope)
    {
        var dates = scope.Resolve(Members);
        scope.OnOperation<IPropertyReferenceOperation>((date, file) =>
        {
            if (dates.Contains(date.Property) && scope.Api.Successor(date.Property) is null)
            {
                Rewrite(date, file);
            }
        });
    }

    /// <summary>What is assigned to it, if the assignment's own result is not used.</summary>
    private static IOperation? AssignedValue(IOperation date)
    {
        var assignment = date.Assignment() as ISimpleAssignmentOperation;
        var isUnused = assignment?.Parent is IExpressionStatementOperation or IObjectOrCollectionInitializerOperation;
        return isUnused ? assignment!.Value : null;
    }

    /// <summary><c>default</c> and <c>new()</c> take their type from the target, so no dot can follow.</summary>
    private static bool CanFormat(IOperation value) => value.AsWritten() is
    {
        Type.SpecialType: SpecialType.System_DateTime,
        Syntax: not (LiteralExpressionSyntax or ImplicitObjectCreationExpressionSyntax),
    };

    /// <summary>Whether it is a plain read that a conditional expression with an <c>out var</c> can replace.</summary>
    private static bool CanParse(IOperation date, CodeStyle style)
    {
        if (date.Syntax is not MemberAccessExpressionSyntax access || access.IsBehindNullCheck() || date.IsWritten())
        {
            return false;
        }

        var isOnlyNamed = date.Ancestors().Any(outer => outer is INameOfOperation or IPropertySubpatternOperation);
        return !isOnlyNamed && !date.IsInExpressionTree() && style.Allows(LanguageVersion.CSharp7_3);
    }

    private void Rewrite(IPropertyReferenceOperation date, SourceFile file)
    {
        if (AssignedValue(date) is { } value && CanFormat(value))
        {
            Format(date, value, file);
        }
        else if (CanParse(date, file.Style))
        {
            Parse(date, file);
        }
        else
        {
            var message = $"{date.Property.Name} is gone. Parse {Text} as UTC with DateTime.TryParse.";
            file.Report(DateCodes.ByHand, date.Syntax, message);
        }
    }

    private void Format(IPropertyReferenceOperation date, IOperation value, SourceFile file)
    {
        var toUtc = Clocks.KindOf(value, file.Analyses.Origins) == DateTimeKind.Utc ? "" : ".ToUniversalTime()";
        UseText(date, file).Replace(value.Syntax, $"{value.Syntax:operand}{toUtc}.ToString(\"R\")");
    }

    private void Parse(IPropertyReferenceOperation date, SourceFile file)
    {
        var syntax = (ExpressionSyntax)date.Syntax;
        var name = file.Names.Variable(date.Property.Name, syntax);
        var culture = file.Scope.Old.GetTypeByMetadataName("System.Globalization.CultureInfo")!;
        var styles = file.Scope.Old.GetTypeByMetadataName("System.Globalization.DateTimeStyles")!;
        Snippet asUtc = $"{styles}.AssumeUniversal | {styles}.AdjustToUniversal";
        Snippet parses = $"{date.Type!}.TryParse({syntax}, {culture}.InvariantCulture, {asUtc}, out var {name})";
        UseText(date, file)
            .KeepInferredName(syntax, file.Model)
            .ReplaceExpression(syntax, $"{parses} ? {name} : default");
    }

    private Change UseText(IPropertyReferenceOperation date, SourceFile file) => file
        .Change(date.Syntax, $"{date.Property.Name} is gone; only its text, {Text}, is left.")
        .Replace(date.Syntax.GetLastToken(), Text);
}
