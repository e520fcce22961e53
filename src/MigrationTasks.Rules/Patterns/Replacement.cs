using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Puts a template's <c>after</c> in the place of one match, in the form that the place allows.</summary>
internal sealed class Replacement(BoundCode after, Match match, SourceFile file)
{
    private readonly ReplacementWriter writer = new(after, match, file);

    private ExpressionSyntax Site => match.Syntax;

    /// <summary>The new code's expression, without a <c>!</c> that this place does not need.</summary>
    private SyntaxNode Root => HasNeedlessSuppression
        ? ((PostfixUnaryExpressionSyntax)after.Expression()).Operand
        : after.Expression();

    private bool HasNeedlessSuppression =>
        after.Expression().IsKind(SyntaxKind.SuppressNullableWarningExpression) && ExpectsNull();

    private bool IsEntry => match.Captures.Values.Any(capture => capture.IsInitialized);

    /// <summary>Makes the change, or reports why it cannot be made.</summary>
    public void Apply(bool lambdasRunAtOnce, Func<bool> isHarmlessOnOld)
    {
        // The template only adds a ! that this place does not need.
        if (!after.Code.IsStatement && HasNeedlessSuppression && Root.ToString() == match.Pattern.Code.Text)
        {
            return;
        }

        var holes = Holes();
        if (PlaceholderOrder.Problem(match, holes, lambdasRunAtOnce) is { } problem)
        {
            Report($"a rewrite would {problem}");
            return;
        }

        if (Place(holes) is not { } placed)
        {
            Report("it does not fit here as it is");
            return;
        }

        if (!placed.ChangesNothing)
        {
            var change = file.Change(Site, $"`{match.Pattern.Code}` becomes `{after.Code}`.");
            change.Confirmed().HarmlessOnOld(isHarmlessOnOld());
            writer.Usings.ForEach(name => change.Using(name));
            Edit(change, placed);
        }
    }

    private List<IdentifierNameSyntax> Holes() =>
    [
        .. after.Roots.SelectMany(root => root.DescendantNodesAndSelf())
            .OfType<IdentifierNameSyntax>()
            .Where(name => writer.CaptureOf(name) is not null),
    ];

    private void Report(string cause) => file.ReportUnlessHandled(
        TemplateCodes.Unsafe, Site, $"Change this to the form `{after.Code}` by hand: {cause}.");

    private void Edit(Change change, Placed placed)
    {
        var node = placed.Node;
        Snippet code = $"{LostComments.Of(node, placed.Code)}{placed.Code}";
        switch (node)
        {
            case StatementSyntax statement when after.Roots.Count == 0:
                change.RemoveStatement(statement);
                break;
            case var entry when after.Roots.Count == 0:
                change.RemoveListItem(entry);
                break;
            case StatementSyntax body when body.IsEmbedded() && after.Roots is not [ExpressionStatementSyntax]:
                change.Replace(node, $"{{ {code} }}");
                break;
            case ExpressionSyntax expression when !IsEntry:
                change.ReplaceExpression(expression, code).KeepInferredName(expression, file.Model);
                break;
            default:
                change.Replace(node, code);
                break;
        }
    }

    /// <summary>Null if the new code cannot stand here.</summary>
    private Placed? Place(List<IdentifierNameSyntax> holes)
    {
        if (IsEntry)
        {
            var receivers = holes.Count(hole => writer.CaptureOf(hole)!.IsInitialized);
            return match.Operation is ISimpleAssignmentOperation ? AsEntries(receivers) : AsEntryTarget(receivers);
        }

        if (after.Code.IsStatement)
        {
            return AsStatements();
        }

        if (match.Captures.Values.Any(capture => capture.IsConditional) && !KeepsReceiverInFront(holes))
        {
            return AsNullTest();
        }

        if (match.UnmatchedInitializer is { } initializer)
        {
            return WithInitializer(initializer);
        }

        var canBeWritten = Root is MemberAccessExpressionSyntax or ElementAccessExpressionSyntax;
        return canBeWritten || !match.Operation.IsWritten() ? new(Site, writer.Write(Root)) : null;
    }

    private Placed? AsStatements()
    {
        if (Site.Parent is not ExpressionStatementSyntax statement || match.UnmatchedInitializer is not null)
        {
            return null;
        }

        var hasOwnLine = statement.GetFirstToken().StartsLine() && !statement.IsEmbedded();
        var separator = hasOwnLine ? Site.NewLine() + Site.Indentation() : " ";
        return new(statement, Snippet.Join(separator, after.Roots.Select(writer.Write)));
    }

    /// <summary>Whether the new code can go on from the same <c>?.</c>.</summary>
    private bool KeepsReceiverInFront(List<IdentifierNameSyntax> holes)
    {
        if (holes.FindAll(hole => writer.CaptureOf(hole)!.IsConditional) is not [var receiver])
        {
            return false;
        }

        var isContinued = receiver.Parent
            is MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or PostfixUnaryExpressionSyntax;
        var isChain = Root is AssignmentExpressionSyntax || Precedence.IsPrimary(Root.ToString());
        return receiver.SpanStart == Root.SpanStart && isContinued && isChain;
    }

    /// <summary>Turns <c>x?.Old()</c> into <c>x == null ? null : New(x)</c>.</summary>
    private Placed? AsNullTest()
    {
        if (match.Operation.Parent is not IConditionalAccessOperation { Type: { } type } access
            || access.Syntax is not ConditionalAccessExpressionSyntax whole)
        {
            return null;
        }

        var isValue = type.SpecialType != SpecialType.System_Void
            && whole.Parent is not (ExpressionStatementSyntax or ConditionalAccessExpressionSyntax);
        if (!isValue || !access.Operation.RunsNoCode() || access.Operation.Type?.IsReferenceType != true)
        {
            return null;
        }

        writer.ConditionalReceiver = whole.Expression;
        var none = type.IsReferenceType ? "null" : (Snippet)$"({type})null";
        return new(whole, $"{whole.Expression} == null ? {none} : {writer.Write(Root)}");
    }

    private Placed? WithInitializer(InitializerExpressionSyntax initializer)
    {
        if (Root is not ObjectCreationExpressionSyntax { Initializer: null } creation)
        {
            return null;
        }

        var omitsParentheses = Site is ObjectCreationExpressionSyntax { ArgumentList: null }
            && creation.ArgumentList?.Arguments.Count == 0;
        var head = omitsParentheses ? $"new {writer.Write(creation.Type)}" : writer.Write(creation);
        var rest = TextSpan.FromBounds(initializer.GetFirstToken().GetPreviousToken().Span.End, initializer.Span.End);
        return new(Site, $"{head}{rest}");
    }

    /// <summary>In an object initializer the receiver has no name, so it can only stand before a member.</summary>
    private Placed? AsEntryTarget(int receivers) =>
        receivers == 1 && Root is MemberAccessExpressionSyntax access && IsInitializedObject(access.Expression)
            ? new(Site, writer.Write(access))
            : null;

    private Placed? AsEntries(int receivers)
    {
        var entries = after.Roots.Select(AsEntry).OfType<Snippet>().ToList();
        if (entries.Count != after.Roots.Count || receivers != entries.Count)
        {
            return null;
        }

        var separator = Site.GetFirstToken().StartsLine() ? $",{Site.NewLine()}{Site.Indentation()}" : ", ";
        return new(Site, Snippet.Join(separator, entries));
    }

    private Snippet? AsEntry(SyntaxNode code)
    {
        var expression = (code as ExpressionStatementSyntax)?.Expression ?? code;
        return expression is AssignmentExpressionSyntax set && set.IsKind(SyntaxKind.SimpleAssignmentExpression)
            ? Entry(set.Left, writer.Write(set.Right))
            : null;
    }

    /// <summary>Makes <c>A = { B = value }</c> of <c>receiver.A.B</c>.</summary>
    private Snippet? Entry(ExpressionSyntax target, Snippet value)
    {
        if (target is not MemberAccessExpressionSyntax access)
        {
            return null;
        }

        Snippet entry = $"{writer.Write(access.Name)} = {value}";
        return IsInitializedObject(access.Expression) ? entry : Entry(access.Expression, $"{{ {entry} }}");
    }

    private bool IsInitializedObject(ExpressionSyntax code) => writer.CaptureOf(code) is { IsInitialized: true };

    private bool ExpectsNull()
    {
        var takesNull = match.Operation.Consumer() is ICompoundAssignmentOperation
            or IArgumentOperation { Parameter.NullableAnnotation: NullableAnnotation.Annotated };
        return takesNull || match.Operation.IsWritten() || Site.Parent switch
        {
            ConditionalAccessExpressionSyntax or IsPatternExpressionSyntax or PostfixUnaryExpressionSyntax => true,
            ExpressionStatementSyntax or InterpolationSyntax => true,
            BinaryExpressionSyntax binary => !binary.IsKind(SyntaxKind.CoalesceExpression) || binary.Left == Site,
            _ => false,
        };
    }

    /// <summary>New code, and the old node that it replaces.</summary>
    private sealed record Placed(SyntaxNode Node, Snippet Code)
    {
        public bool ChangesNothing => Code.Spells(Node);
    }
}
