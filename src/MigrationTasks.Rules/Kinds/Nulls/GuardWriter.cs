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

/// <summary>Writes one guard in the file's version of C#. This part has those that fall back on a new value.</summary>
internal sealed partial class GuardWriter(Guard guard, SourceFile file)
{
    private readonly IOperation reference = guard.Reference;

    /// <summary>What the old library had in place of null.</summary>
    public Snippet NewValue
    {
        get
        {
            if (IsInterface)
            {
                var takesBrackets = Allows(LanguageVersion.CSharp12) && !reference.IsInExpressionTree();
                return takesBrackets && NewType!.Name == "List" ? "[]" : (Snippet)$"new {NewType!}()";
            }

            var isPlainObject = reference.Type is INamedTypeSymbol { Arity: 0 } && !IsCollection;
            if (isPlainObject || reference.IsInExpressionTree() || !Allows(LanguageVersion.CSharp9))
            {
                return $"new {reference.Type!}()";
            }

            return Allows(LanguageVersion.CSharp12) && IsCollection ? "[]" : "new()";
        }
    }

    /// <summary>The statement that gives the member a value unless it has one.</summary>
    public Snippet Creation =>
        HasCoalesceAssignment ? (Snippet)$"{Syntax} ??= {NewValue};" : $"{Syntax} = {Syntax} ?? {NewValue};";

    public bool CanCreate => NewType is not null;

    private ExpressionSyntax Syntax => (ExpressionSyntax)reference.Syntax;

    private string Name => reference.Symbol()!.Name;

    private bool IsCollection => reference.Type.IsCollection();

    private bool IsInterface => reference.Type?.TypeKind == TypeKind.Interface;

    /// <summary>The class for an interface is made of the new one, whose items may have another type too.</summary>
    private ITypeSymbol? NewType
    {
        get
        {
            var isSuccessorUsed = IsInterface && file.Scope.Stage != MigrationStage.Prepare;
            return isSuccessorUsed && file.Scope.Api.Successor(reference.Symbol()!) is IPropertySymbol successor
                ? successor.Type.ClassToCreate(file.Scope.New)
                : reference.Type!.ClassToCreate(file.Scope.Old);
        }
    }

    private bool HasCoalesceAssignment => Allows(LanguageVersion.CSharp8);

    /// <summary>An expression tree holds no assignment, and without <c>??=</c> the member is named twice.</summary>
    private bool CanStoreHere => !reference.IsInExpressionTree() && (HasCoalesceAssignment || reference.IsRepeatable());

    /// <summary>The statement before which the member may be evaluated once more: one that does so anyway.</summary>
    public static StatementSyntax? StatementToPrecede(IOperation member) =>
        member.IsRepeatable() ? Hoisting.TargetOf(member) : null;

    public Change StartChange() =>
        file.Change(Syntax, $"{Name} is now null where it used to be empty.").HarmlessOnOld();

    public void Write()
    {
        var consumer = reference.Outermost().Parent;
        if (!CanCreate && guard.Form == GuardForm.Fallback)
        {
            Report($"{Name} can now be null, and no class is known to stand for it. Create or check it first.");
        }
        else if (consumer is IMemberInitializerOperation nested)
        {
            CreateInInitializer(nested);
        }
        else if (PatternToExtend(consumer) is { } pattern)
        {
            ExtendPattern(pattern);
        }
        else if (guard.Form != GuardForm.Fallback)
        {
            WriteCondition();
        }
        else
        {
            WriteNewValue();
        }
    }

    private static bool IsDereferenced(IOperation value) =>
        value.Outermost().Parent is IForEachLoopOperation || (value.MemberUse() is not null && !value.IsTestedHere());

    /// <summary>Whether the code around a <c>?.</c> relies on its result being a nullable value type.</summary>
    private static bool MustStayNullable(IConditionalAccessOperation access)
    {
        var isCompared = access.Parent is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean };
        return access.Type.NullableUnderlyingType() is not null && (!isCompared || access.IsTestedHere());
    }

    private static bool IsOnlySpace(IEnumerable<SyntaxTrivia> trivia) =>
        trivia.All(piece => piece.IsKind(SyntaxKind.WhitespaceTrivia));

    private bool Allows(LanguageVersion version) => file.Style.Allows(version);

    private void Report(string message) => file.Report(CollectionCodes.Unguarded, Syntax, message);

    private void WriteNewValue()
    {
        if (guard.Stores && !CanStoreHere)
        {
            Report($"{Name} can now be null. Create it before it is filled.");
        }
        else if (guard.ConditionalOwner is { } access && !OneFallbackServes(access))
        {
            KeepNullOwner(access);
        }
        else if (guard.Stores && StatementToPrecede(reference) is { } target && ReadsBetterAsStatement())
        {
            StartChange().InsertBefore(target, Creation);
        }
        else
        {
            FallBack((ExpressionSyntax)(guard.ConditionalOwner ?? reference).Syntax);
        }
    }

    /// <summary>Where the null of <c>page?.Items</c> would throw, one fallback can stand for either null.</summary>
    private bool OneFallbackServes(IConditionalAccessOperation access) =>
        access.WhenNotNull.Syntax.Span.End == Syntax.Span.End && !guard.Stores && IsDereferenced(access);

    private bool ReadsBetterAsStatement()
    {
        if (!HasCoalesceAssignment || !IsCollection)
        {
            return true;
        }

        if (reference.Statement() is not { Parent: IBlockOperation } statement || !reference.IsFilledHere())
        {
            return false;
        }

        return reference.MemberUse() is IPropertyReferenceOperation || statement.LaterSiblings().Take(1).Any(FillsIt);
    }

    private bool FillsIt(IOperation statement) =>
        statement.Descendants().Any(use => AccessPath.Of(use) == AccessPath.Of(reference) && use.IsFilledHere());

    private Snippet WithFallback(Snippet value)
    {
        if (!guard.Stores)
        {
            return $"{value} ?? {NewValue}";
        }

        return HasCoalesceAssignment ? (Snippet)$"{value} ??= {NewValue}" : $"{value} ?? ({value} = {NewValue})";
    }

    private void FallBack(ExpressionSyntax value)
    {
        // With a fallback, a null-forgiving ! has nothing left to forgive.
        var isForgiven = value.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression);
        var replaced = isForgiven ? (ExpressionSyntax)value.Parent! : value;
        var change = StartChange().ReplaceExpression(replaced, WithFallback($"{value}"));
        change.KeepInferredName(value, file.Model);

        // The question mark behind it stays only where its nullable result is relied on.
        if (reference.Parent is IConditionalAccessOperation { Syntax: ConditionalAccessExpressionSyntax syntax } access
            && access.Operation == reference
            && !MustStayNullable(access))
        {
            change.Remove(syntax.OperatorToken.Span);
        }
    }

    /// <summary>A nested initializer adds to what is there, so it may create only where nothing can be yet.</summary>
    private void CreateInInitializer(IMemberInitializerOperation nested)
    {
        var creation = nested.Ancestors().OfType<IObjectCreationOperation>().FirstOrDefault();
        if (!file.Scope.Api.IsOld(creation?.Type))
        {
            Report($"{Name} can now be null. Create it before this initializer adds to it.");
            return;
        }

        var entry = (AssignmentExpressionSyntax)nested.Syntax;
        var items = (InitializerExpressionSyntax)entry.Right;
        if (SuitsCollectionExpression(items) && IsOnlySpace(entry.OperatorToken.TrailingTrivia))
        {
            StartChange().Replace(items, $"[{items.Expressions.Span}]");
        }
        else if (Allows(LanguageVersion.CSharp9) && IsCollection && !IsInterface)
        {
            StartChange().Insert(entry.OperatorToken.Span.End, " new()");
        }
        else
        {
            StartChange().Insert(entry.OperatorToken.Span.End, $" new {NewType!}");
        }
    }

    /// <summary>Whether they are a list's plain items, on one line and without comments.</summary>
    private bool SuitsCollectionExpression(InitializerExpressionSyntax items) => Allows(LanguageVersion.CSharp12)
        && reference.Type.Implements(SpecialType.System_Collections_Generic_IList_T)
        && items.IsKind(SyntaxKind.CollectionInitializerExpression)
        && IsOnlySpace(items.DescendantTrivia(items.Span))
        && !items.Expressions.OfType<InitializerExpressionSyntax>().Any();
}
