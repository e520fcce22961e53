using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Writes what an <see cref="EmptyPlan"/> decided.</summary>
internal sealed class EmptyWriter(Outbound outbound, SourceFile file)
{
    private readonly Emptiness emptiness = outbound.Emptiness;

    /// <summary>Whether the value can be tested where it stands without a new variable.</summary>
    public static bool IsShort(IOperation value) => CollectionUses.IsNewAndEmpty(value) || Repeatability.IsRepeatable(WithoutEmptyFallback(value)) || value.Unconverted().Alternatives().Count > 0;

    public void Write(EmptyPlan plan)
    {
        plan.Final.ForEach(WriteInPlace);

        // Of two statements that are inserted at one place, the later comes first.
        plan.Resets.AsEnumerable().Reverse().ToList().ForEach(WriteReset);
        plan.Unsettled.ForEach(cause => file.Report(CollectionCodes.EmptyIsSent, cause.Site.Syntax,
            $"An empty {cause.Member.Name} is now sent, and may be rejected. Set it to null if it is still empty when the request is sent."));
    }

    private static IOperation WithoutEmptyFallback(IOperation value) =>
        value.Unconverted() is ICoalesceOperation coalesce && CollectionUses.IsNewAndEmpty(coalesce.WhenNull) ? coalesce.Value : value;

    private static string Text(IOperation place) => place switch
    {
        { Syntax: VariableDeclaratorSyntax declarator } => declarator.Identifier.Text,
        IInstanceReferenceOperation => "this",
        _ => place.Syntax.ToString(),
    };

    /// <summary>The last entry of a line takes the comma before it along, unless its neighbour may be removed too.</summary>
    private Change Remove(SyntaxNode entry, Change change) => entry.Parent is InitializerExpressionSyntax { Expressions: [.., AssignmentExpressionSyntax before, var last] } list
        && last == entry && !entry.GetFirstToken().StartsLine() && file.Model.GetOperation(before.Right) is { } neighbour && !CollectionUses.IsNewAndEmpty(neighbour)
        && list.Expressions.GetSeparator(list.Expressions.Count - 2).TrailingTrivia.All(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia))
            ? change.Remove(TextSpan.FromBounds(before.Span.End, entry.Span.End))
            : change.RemoveListItem(entry);

    private Change Change(Cause cause) => file.Change(cause.Site.Syntax, $"An empty {cause.Member.Name} used to be left out of the request, and is now sent.").HarmlessOnOld();

    private void WriteInPlace(Cause cause)
    {
        if (CollectionUses.IsNewAndEmpty(cause.Site) && cause.Site.Parent is ISimpleAssignmentOperation { Parent: IObjectOrCollectionInitializerOperation { Initializers.Length: > 1 } } entry)
        {
            Remove(entry.Syntax, Change(cause));
        }
        else
        {
            NullIfEmpty(Change(cause), cause.Site, cause);
        }
    }

    private void NullIfEmpty(Change change, IOperation given, Cause cause)
    {
        var syntax = (ExpressionSyntax)given.Syntax;
        var value = WithoutEmptyFallback(given).Unconverted();
        if (CollectionUses.IsNewAndEmpty(value))
        {
            // A bare null could choose another overload.
            change.ReplaceExpression(syntax, given.Parent is IArgumentOperation { Parameter: { } parameter } && syntax.Parent is ArgumentSyntax { NameColon: null } ? $"{parameter.Name}: null" : "null");
        }
        else if (value == given.Unconverted() && value.Alternatives() is [_, ..] alternatives)
        {
            alternatives.Where(emptiness.MayBeEmpty).ToList().ForEach(alternative => NullIfEmpty(change, alternative, cause));
        }
        else if (Repeatability.IsRepeatable(value))
        {
            change.ReplaceExpression(syntax, $"{HasItems(value)} ? {Text(value)} : null");
        }
        else if (SizeOfSpread(value.Syntax) is { } size)
        {
            change.ReplaceExpression(syntax, $"{size} > 0 ? {value.Syntax} : null");
        }
        else
        {
            var isTargetTyped = value.Syntax is CollectionExpressionSyntax or ImplicitObjectCreationExpressionSyntax;
            var operand = isTargetTyped ? (Snippet)$"({cause.Member.Type}){value.Syntax}" : $"{value.Syntax:operand}";
            var name = file.Names.Variable(cause.Member, syntax);
            var test = file.Style.Allows(LanguageVersion.CSharp9) ? $"{{ Count: > 0 }} {name}" : $"var {name} && {name}?.Count > 0";
            change.ReplaceExpression(syntax, $"{operand} is {test} ? {name} : null");
        }
    }

    /// <summary>The size of <c>[.. names]</c>, if <c>names</c> can tell it without being run through.</summary>
    private string? SizeOfSpread(SyntaxNode value) =>
        value is CollectionExpressionSyntax { Elements: [SpreadElementSyntax { Expression: var spread }] } && file.Model.GetOperation(spread) is { Type: { } type } source
        && Repeatability.IsRepeatable(source) && !outbound.Api.IsOld(source.Symbol())
        && (type is IArrayTypeSymbol ? "Length" : type.WithBases().SelectMany(owner => owner.GetMembers("Count")).OfType<IPropertySymbol>().FirstOrDefault()?.Name) is { } size
            ? $"{spread}.{size}"
            : null;

    private string HasItems(IOperation value) =>
        IsNeverNull(value, depth: 3) ? $"{Text(value)}.Count > 0" : file.Style.Allows(LanguageVersion.CSharp9) ? $"{Text(value)} is {{ Count: > 0 }}" : $"{Text(value)}?.Count > 0";

    private bool IsNeverNull(IOperation value, int depth) => value.Unconverted() switch
    {
        IObjectCreationOperation or { Syntax: CollectionExpressionSyntax } => true,
        IInvocationOperation call when call.PlatformName() is "ToList" or "ToDictionary" => true,
        (ILocalReferenceOperation or IVariableDeclaratorOperation) and var local => depth > 0 && outbound.Search.Origins.Of(local).SurelyAll(source => IsNeverNull(source, depth - 1)),

        // A declaration can lie, so it is trusted only where the null-safe test would bring a new warning.
        var other => !file.Style.Allows(LanguageVersion.CSharp9) && other.Symbol()?.ValueType()?.NullableAnnotation == NullableAnnotation.NotAnnotated,
    };

    private void WriteReset(Reset reset)
    {
        var statement = (StatementSyntax)reset.Statement.Syntax;
        var member = $"{Text(reset.Cause.Owner!)}.{reset.Cause.Member.Name}";
        var code = reset.Alias is not { } alias ? If(statement, $"{member}?.Count == 0", $"{member} = null;")
            : $"{member} = {(alias == reset.Cause.Site.Destination() ? $"{Text(alias)}.Count > 0" : HasItems(alias))} ? {Text(alias)} : null;";
        _ = reset.ComesFirst ? Change(reset.Cause).InsertBefore(statement, code) : Change(reset.Cause).InsertAfter(statement, code);
    }

    /// <summary>Laid out as the file's other short <c>if</c> statements are.</summary>
    private string If(StatementSyntax beside, string condition, string action)
    {
        var line = beside.NewLine() + beside.Indentation();
        var model = beside.SyntaxTree.GetRoot().DescendantNodes().OfType<IfStatementSyntax>().FirstOrDefault(other => other.Statement is not BlockSyntax)?.Statement;
        return !beside.GetFirstToken().StartsLine() || model?.GetFirstToken().StartsLine() == false ? $"if ({condition}) {action}"
            : model is not null ? $"if ({condition}){line}{file.Style.IndentUnit}{action}"
            : $"if ({condition}){(file.Style.BracesOnOwnLine ? line : " ")}{{{line}{file.Style.IndentUnit}{action}{line}}}";
    }
}
