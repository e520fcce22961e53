using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>Writes one guard in the file's version of C#. This part has the guards that fall back on a new value.</summary>
internal sealed partial class GuardWriter(Guard guard, SourceFile file)
{
    private readonly IOperation reference = guard.Reference;

    /// <summary>What the old library had in place of null.</summary>
    public Snippet NewValue => reference.IsInExpressionTree() || !Allows(LanguageVersion.CSharp9) || (reference.Type is INamedTypeSymbol { Arity: 0 } && !IsCollection)
        ? (Snippet)$"new {reference.Type!}()"
        : Allows(LanguageVersion.CSharp12) && IsCollection ? "[]" : "new()";

    /// <summary>The statement that gives the member a value unless it has one.</summary>
    public Snippet Creation => Allows(LanguageVersion.CSharp8) ? (Snippet)$"{Syntax} ??= {NewValue};" : $"{Syntax} = {Syntax} ?? {NewValue};";

    private ExpressionSyntax Syntax => (ExpressionSyntax)reference.Syntax;

    private string Name => reference.Symbol()!.Name;

    private bool IsCollection => reference.Type.IsCollection();

    /// <summary>The statement before which the member may be evaluated once more: one that always evaluates it anyway.</summary>
    public static IOperation? StatementFor(IOperation member) =>
        member.IsRepeatable() ? EvaluationOrder.StatementItCanPrecede(member) : null;

    public Change Change() => file.Change(Syntax, $"{Name} is now null where it used to be empty.").HarmlessOnOld();

    public void Write()
    {
        switch (reference.Outermost().Parent)
        {
            case IMemberInitializerOperation nested:
                Create(nested);
                break;
            case IPropertySubpatternOperation part:
                Extend(part.Pattern);
                break;
            case IIsPatternOperation test when guard.ConditionalOwner is null && reference.Parent == test && CanExtend(test.Pattern):
                Extend(test.Pattern);
                break;
            case var _ when guard.Form != GuardForm.Fallback:
                Lift();
                break;
            case var _ when guard.Attaches && (reference.IsInExpressionTree() || !(Allows(LanguageVersion.CSharp8) || Repeatability.IsRepeatable(reference))):
                Report($"{Name} can now be null. Create it before it is filled.");
                break;
            case var _ when guard.ConditionalOwner is { } access && (access.WhenNotNull.Syntax.Span.End != Syntax.Span.End || guard.Attaches || !IsDereferenced(access)):
                KeepNullOwner(access);
                break;
            case var _ when guard.Attaches && StatementFor(reference) is { } statement && ReadsBetterAsStatement(statement):
                Change().InsertBefore((StatementSyntax)statement.Syntax, Creation);
                break;
            default:
                FallBack((ExpressionSyntax)(guard.ConditionalOwner ?? reference).Syntax);
                break;
        }
    }

    private static bool IsDereferenced(IOperation value) => value.Outermost().Parent is IForEachLoopOperation || (value.MemberUse() is not null && !value.IsTestedHere());

    private bool Allows(LanguageVersion version) => file.Style.Allows(version);

    private void Report(string message) => file.Report(CollectionCodes.Unguarded, Syntax, message);

    private bool ReadsBetterAsStatement(IOperation statement) => !Allows(LanguageVersion.CSharp8) || !IsCollection
        || (statement.Parent is IBlockOperation block && reference.IsFilledHere() && (reference.MemberUse() is IPropertyReferenceOperation
            || block.Operations.SkipWhile(other => other != statement).Skip(1).Take(1).SelectMany(next => next.Descendants())
                .Any(other => AccessPath.Of(other) == AccessPath.Of(reference) && other.IsFilledHere())));

    private Snippet WithFallback(Snippet value) =>
        !guard.Attaches ? (Snippet)$"{value} ?? {NewValue}" : Allows(LanguageVersion.CSharp8) ? (Snippet)$"{value} ??= {NewValue}" : $"{value} ?? ({value} = {NewValue})";

    private void FallBack(ExpressionSyntax value)
    {
        // With a fallback, a null-forgiving ! has nothing left to forgive.
        var replaced = value.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression) ? (ExpressionSyntax)value.Parent : value;
        var change = Change().ReplaceExpression(replaced, WithFallback($"{value}")).KeepInferredName(value, file.Model);

        // The question mark behind it stays only where its nullable result is relied on.
        if (reference.Parent is IConditionalAccessOperation { Syntax: ConditionalAccessExpressionSyntax syntax } access && access.Operation == reference
            && (access.Type.NullableUnderlyingType() is null || access.Parent is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } && !access.IsTestedHere()))
        {
            change.Remove(syntax.OperatorToken.Span);
        }
    }

    /// <summary>A nested initializer adds to what is there, so it may create the value only where nothing can be there yet.</summary>
    private void Create(IMemberInitializerOperation nested)
    {
        var assignment = (AssignmentExpressionSyntax)nested.Syntax;
        var items = (InitializerExpressionSyntax)assignment.Right;
        if (!file.Scope.Api.IsOld(nested.Ancestors().FirstOrDefault(outer => outer is IObjectCreationOperation)?.Type))
        {
            Report($"{Name} can now be null. Create it before this initializer adds to it.");
        }
        else if (Allows(LanguageVersion.CSharp12) && reference.Type.Implements(SpecialType.System_Collections_Generic_IList_T)
            && items.IsKind(SyntaxKind.CollectionInitializerExpression) && items.DescendantTrivia(items.Span).All(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia))
            && assignment.OperatorToken.TrailingTrivia.All(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)) && !items.Expressions.Any(item => item is InitializerExpressionSyntax))
        {
            Change().Replace(items, $"[{items.Expressions.Span}]");
        }
        else
        {
            Change().Insert(assignment.OperatorToken.Span.End, Allows(LanguageVersion.CSharp9) && IsCollection ? " new()" : (Snippet)$" new {reference.Type!}");
        }
    }
}
