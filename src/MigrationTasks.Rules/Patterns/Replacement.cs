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

    /// <summary>The statement's expression, or the expression without a <c>!</c> that this place does not need.</summary>
    private SyntaxNode Root => after.Expression() is PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression } suppressed
        && ExpectsNull() ? suppressed.Operand : after.Expression();

    /// <summary>Makes the change, or reports why it cannot be made.</summary>
    public void Apply(bool lambdasRunAtOnce, Func<bool> isHarmlessOnOld)
    {
        // The template only adds a ! that this place does not need.
        if (!after.Code.IsStatement && Root != after.Expression() && Root.ToString() == match.Pattern.Code.Text)
        {
            return;
        }

        var holes = after.Roots.SelectMany(root => root.DescendantNodesAndSelf()).OfType<IdentifierNameSyntax>().Where(name => writer.CaptureOf(name) is not null).ToList();
        var problem = PlaceholderOrder.Problem(match, holes, lambdasRunAtOnce);
        if (problem is not null || Place(holes) is not var (node, code))
        {
            file.ReportUnlessHandled(TemplateCodes.Unsafe, Site, $"Change this to the form `{after.Code}` by hand: {(problem is null ? "it does not fit here as it is" : $"a rewrite would {problem}")}.");
        }
        else if (!IsUnchanged(node, code))
        {
            var change = file.Change(Site, $"`{match.Pattern.Code}` becomes `{after.Code}`.").Confirmed().HarmlessOnOld(isHarmlessOnOld());
            writer.Usings.ForEach(name => change.Using(name));
            Edit(change, node, code);
        }
    }

    private void Edit(Change change, SyntaxNode node, Snippet code)
    {
        var comments = LostComments.Of(node, code);
        _ = (node, after.Roots.Count) switch
        {
            (StatementSyntax statement, 0) => change.RemoveStatement(statement),
            (_, 0) => change.RemoveListItem(node),
            (StatementSyntax { Parent: not (BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax) }, _) when after.Roots is not [ExpressionStatementSyntax] =>
                change.Replace(node, $"{{ {comments}{code} }}"),
            (ExpressionSyntax expression, _) when !IsEntry => change.ReplaceExpression(expression, $"{comments}{code}").KeepInferredName(expression, file.Model),
            _ => change.Replace(node, $"{comments}{code}"),
        };
    }

    private bool IsEntry => match.Captures.Values.Any(capture => capture.IsInitialized);

    private (SyntaxNode Node, Snippet Code)? Place(List<IdentifierNameSyntax> holes)
    {
        if (IsEntry)
        {
            return AsEntries(holes.Count(hole => writer.CaptureOf(hole)!.IsInitialized));
        }

        if (after.Code.IsStatement)
        {
            var separator = Site.GetFirstToken().StartsLine() && Site.Parent?.Parent is BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax ? Site.NewLine() + Site.Indentation() : " ";
            return Site.Parent is ExpressionStatementSyntax statement && match.UnmatchedInitializer is null ? (statement, Snippet.Join(separator, after.Roots.Select(writer.Write))) : null;
        }

        if (match.Captures.Values.Any(capture => capture.IsConditional) && !KeepsReceiverInFront(holes))
        {
            return AsNullTest();
        }

        if (match.UnmatchedInitializer is { } initializer)
        {
            return WithInitializer(initializer);
        }

        return match.Operation.IsWritten() && Root is not (MemberAccessExpressionSyntax or ElementAccessExpressionSyntax) ? null : (Site, writer.Write(Root));
    }

    private bool KeepsReceiverInFront(List<IdentifierNameSyntax> holes) => holes.Where(hole => writer.CaptureOf(hole)!.IsConditional).ToList() is [var only]
        && only.SpanStart == Root.SpanStart && only.Parent is MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or PostfixUnaryExpressionSyntax
        && (Root is AssignmentExpressionSyntax || Precedence.IsPrimary(Root.ToString()));

    /// <summary>Turns <c>x?.Old()</c> into <c>x == null ? null : New(x)</c>.</summary>
    private (SyntaxNode, Snippet)? AsNullTest()
    {
        if (match.Operation.Parent is not IConditionalAccessOperation { Syntax: ConditionalAccessExpressionSyntax whole, Type: { SpecialType: not SpecialType.System_Void } type } access
            || whole.Parent is ExpressionStatementSyntax or ConditionalAccessExpressionSyntax || !access.Operation.RunsNoCode() || access.Operation.Type?.IsReferenceType != true)
        {
            return null;
        }

        writer.ConditionalReceiver = whole.Expression;
        var none = type.IsReferenceType ? "null" : (Snippet)$"({type})null";
        return (whole, $"{whole.Expression} == null ? {none} : {writer.Write(Root)}");
    }

    private (SyntaxNode, Snippet)? WithInitializer(InitializerExpressionSyntax initializer)
    {
        if (Root is not ObjectCreationExpressionSyntax { Initializer: null } creation)
        {
            return null;
        }

        var head = Site is ObjectCreationExpressionSyntax { ArgumentList: null } && creation.ArgumentList?.Arguments.Count == 0 ? $"new {writer.Write(creation.Type)}" : writer.Write(creation);
        return (Site, $"{head}{TextSpan.FromBounds(initializer.GetFirstToken().GetPreviousToken().Span.End, initializer.Span.End)}");
    }

    /// <summary>In an object initializer the receiver has no name, so it can only stand before the members that are set.</summary>
    private (SyntaxNode, Snippet)? AsEntries(int receivers)
    {
        if (match.Operation is not ISimpleAssignmentOperation)
        {
            return receivers == 1 && Root is MemberAccessExpressionSyntax access && writer.CaptureOf(access.Expression) is { IsInitialized: true } ? (Site, writer.Write(access)) : null;
        }

        var entries = after.Roots.Select(root => ((root as ExpressionStatementSyntax)?.Expression ?? root) is AssignmentExpressionSyntax { RawKind: (int)SyntaxKind.SimpleAssignmentExpression } set
            ? Entry(set.Left, writer.Write(set.Right)) : null).OfType<Snippet>().ToList();
        return entries.Count == after.Roots.Count && receivers == entries.Count
            ? (Site, Snippet.Join(Site.GetFirstToken().StartsLine() ? $",{Site.NewLine()}{Site.Indentation()}" : ", ", entries))
            : null;
    }

    private Snippet? Entry(ExpressionSyntax target, Snippet value) => target is not MemberAccessExpressionSyntax access ? null
        : writer.CaptureOf(access.Expression) is { IsInitialized: true } ? $"{writer.Write(access.Name)} = {value}"
        : Entry(access.Expression, $"{{ {writer.Write(access.Name)} = {value} }}");

    private bool ExpectsNull() => match.Operation.IsWritten()
        || match.Operation.Ancestors().FirstOrDefault(user => user is not IConversionOperation { IsImplicit: true })
            is ICompoundAssignmentOperation or IArgumentOperation { Parameter.NullableAnnotation: NullableAnnotation.Annotated }
        || Site.Parent switch
        {
            ConditionalAccessExpressionSyntax or IsPatternExpressionSyntax or PostfixUnaryExpressionSyntax or ExpressionStatementSyntax or InterpolationSyntax => true,
            BinaryExpressionSyntax binary => !binary.IsKind(SyntaxKind.CoalesceExpression) || binary.Left == Site,
            _ => false,
        };

    private static bool IsUnchanged(SyntaxNode node, Snippet code) => node.ToString() == string.Concat(code.Pieces.Select(piece => piece switch
    {
        TextPiece text => text.Text,
        SourcePiece source => node.SyntaxTree.GetText().ToString(source.Span),
        _ => "\0",
    }));
}
