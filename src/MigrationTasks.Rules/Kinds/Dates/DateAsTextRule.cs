using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

[RuleKind("date-as-text")]
[Description("For a UTC date property of which only the text is left: parses the text where the date is read, and writes an HTTP date where it is set.")]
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
            if (!dates.Contains(date.Property) || scope.Api.Successor(date.Property) is not null)
            {
                return;
            }

            var syntax = (ExpressionSyntax)date.Syntax;
            var reason = $"{date.Property.Name} is gone; only its text, {Text}, is left.";
            if (date.Assignment() is ISimpleAssignmentOperation { Parent: IExpressionStatementOperation or IObjectOrCollectionInitializerOperation, Value: var value }
                && value.AsWritten() is { Type.SpecialType: SpecialType.System_DateTime, Syntax: not (LiteralExpressionSyntax or ImplicitObjectCreationExpressionSyntax) })
            {
                var toUtc = Clocks.KindOf(value, file.Model) == DateTimeKind.Utc ? "" : ".ToUniversalTime()";
                file.Change(syntax, reason).Replace(syntax.GetLastToken(), Text).Replace(value.Syntax, $"{value.Syntax:operand}{toUtc}.ToString(\"R\")");
            }
            else if (CanDeclareVariable(date, file))
            {
                var name = file.Names.Variable(date.Property.Name, syntax);
                var (culture, styles) = (Framework("CultureInfo"), Framework("DateTimeStyles"));
                file.Change(syntax, reason).Replace(syntax.GetLastToken(), Text).KeepInferredName(syntax, file.Model).ReplaceExpression(
                    syntax, $"{date.Type!}.TryParse({syntax}, {culture}.InvariantCulture, {styles}.AssumeUniversal | {styles}.AdjustToUniversal, out var {name}) ? {name} : default");
            }
            else
            {
                file.Report(DateCodes.ByHand, syntax, $"{date.Property.Name} is gone. Parse {Text} as UTC with DateTime.TryParse.");
            }
        });

        ITypeSymbol Framework(string name) => scope.Old.GetTypeByMetadataName($"System.Globalization.{name}")!;
    }

    /// <summary>Whether it is a plain read that a conditional expression with an <c>out var</c> can replace.</summary>
    private static bool CanDeclareVariable(IPropertyReferenceOperation date, SourceFile file) =>
        date.Syntax is MemberAccessExpressionSyntax access && !access.IsBehindNullCheck() && !date.IsWritten() && !Assignments.IsDeconstructedInto(date)
        && file.Style.Allows(LanguageVersion.CSharp7_3) && !date.IsInExpressionTree() && !date.Ancestors().Any(outer => outer is INameOfOperation or IPropertySubpatternOperation);
}
