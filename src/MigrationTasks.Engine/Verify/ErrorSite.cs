using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Rewrite;

namespace MigrationTasks.Engine.Verify;

/// <summary>The code that an error is about, in the draft that has it.</summary>
internal sealed class ErrorSite(CompileError error, SyntaxNode node, SemanticModel model)
{
    /// <summary>Whether it is a name that stands for nothing, not even for a method with other parameters.</summary>
    public bool IsUnknownName => node is NameSyntax
        && model.GetSymbolInfo(node) is { Symbol: null, CandidateSymbols.IsEmpty: true }
        && node.Parent is not NameColonSyntax;

    /// <summary>Null if it is no value, or its type is unknown.</summary>
    public ITypeSymbol? Type => model.GetTypeInfo(node).Type is { } type and not IErrorTypeSymbol ? type : null;

    /// <summary>Null for an error that belongs to no file.</summary>
    public static ErrorSite? Of(CompileError error, Draft draft) =>
        Find(error, draft, error.Diagnostic.Location.SourceSpan);

    /// <summary>What a draft makes of some old code in the error's file.</summary>
    public static ErrorSite? Rewritten(CompileError error, Draft draft, TextSpan oldCode) =>
        Find(error, draft, SpanIn(draft, error, oldCode));

    /// <summary>Whether another draft, which lacks the error, could not have shown it.</summary>
    /// <param name="other">That draft.</param>
    /// <param name="errors">Those that it has in this file.</param>
    /// <param name="returned">Those of them that this draft does not have.</param>
    public bool IsHiddenIn(Draft other, IEnumerable<CompileError> errors, IEnumerable<CompileError> returned)
    {
        if (Rewritten(error, other, error.Extent) is not { } there)
        {
            return false;
        }

        var code = there.Subject(IsUnknownName);
        if (HasAny(code, errors) || there.CountUnknownTypes(Parts(code)) > 0)
        {
            return true;
        }

        // For a call that does not bind, the compiler may guess a type, which a variable then takes.
        var variables = there.InferredVariablesIn(code);
        var unknownHere = CountUnknownTypes(InferredVariablesIn(Subject(IsUnknownName)).SelectMany(Parts));
        var unknownThere = there.CountUnknownTypes(variables.SelectMany(Parts));
        if (unknownThere > unknownHere || variables.Exists(variable => HasAny(variable, returned)))
        {
            return true;
        }

        // Warnings follow the flow of values, so an unknown type anywhere in the member can hide one.
        return error.Diagnostic.IsWarningAsError && there.UnknownTypesInMember() > UnknownTypesInMember();
    }

    private static ErrorSite? Find(CompileError error, Draft draft, TextSpan span)
    {
        var compilation = draft.Compilations[error.Project.Target];
        var tree = compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == error.Path);
        if (tree is null || span.End > tree.Length)
        {
            return null;
        }

        var found = tree.GetRoot().FindNode(span, getInnermostNodeForTie: true);
        return new(error, found, compilation.GetSemanticModel(tree));
    }

    /// <summary>The node and what is in it, but for the statements and members that it only holds.</summary>
    private static IEnumerable<SyntaxNode> Parts(SyntaxNode code)
    {
        bool IsPart(SyntaxNode part) => part == code
            || code is ExpressionSyntax
            || part is not (StatementSyntax or MemberDeclarationSyntax or ArrowExpressionClauseSyntax);

        return code.DescendantNodesAndSelf(IsPart).Where(IsPart);
    }

    private static bool HasAny(SyntaxNode code, IEnumerable<CompileError> errors) => errors
        .Select(found => found.Diagnostic.Location.SourceSpan)
        .Any(span => code.Span.Contains(span) && Parts(code).Contains(code.FindNode(span)));

    private static TextSpan SpanIn(Draft draft, CompileError error, TextSpan extent)
    {
        if (!draft.Files.TryGetValue(error.Path, out var text))
        {
            return extent;
        }

        var start = text.ToNew(extent.Start);
        var end = Math.Max(start, text.ToNew(extent.End - 1) + 1);
        if (error.Author is null)
        {
            return TextSpan.FromBounds(start, end);
        }

        // What was written around the old text reaches up to its neighbours.
        var afterPreceding = text.ToNew(extent.Start - 1) + 1;
        return TextSpan.FromBounds(Math.Min(start, afterPreceding), Math.Max(end, text.ToNew(extent.End)));
    }

    /// <summary>The declarations of the <c>var</c> variables that it reads, and of those that they read.</summary>
    private List<SyntaxNode> InferredVariablesIn(SyntaxNode code)
    {
        List<SyntaxNode> found = [code];
        for (var next = 0; next < found.Count; next++)
        {
            var read = from name in Parts(found[next]).OfType<IdentifierNameSyntax>()
                       from reference in model.GetSymbolInfo(name).Symbol?.DeclaringSyntaxReferences ?? []
                       let variable = reference.GetSyntax()
                       where variable.Parent is VariableDeclarationSyntax { Type.IsVar: true }
                       where variable.SyntaxTree == code.SyntaxTree
                       select variable;
            found.AddRange([.. read.Except(found)]);
        }

        return found[1..];
    }

    private static bool IsCombined([NotNullWhen(true)] SyntaxNode? parent) => parent
        is ParenthesizedExpressionSyntax or ConditionalExpressionSyntax or BinaryExpressionSyntax
        or SwitchExpressionArmSyntax or SwitchExpressionSyntax or TupleExpressionSyntax
        or ArgumentSyntax { Parent: TupleExpressionSyntax };

    /// <summary>All that decides on the error. A name is looked up before its arguments matter.</summary>
    private SyntaxNode Subject(bool isLookup) => isLookup ? WithReceiver() : WithOperands();

    private SyntaxNode WithReceiver() => node.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == node => access,
        MemberBindingExpressionSyntax binding => binding,
        QualifiedNameSyntax qualified => qualified,
        _ => node,
    };

    /// <summary>The whole call or assignment: one operand of unknown type silences errors about the rest.</summary>
    private SyntaxNode WithOperands()
    {
        var code = WithReceiver();
        while (IsCombined(code.Parent))
        {
            code = code.Parent;
        }

        return code.Parent switch
        {
            ArgumentSyntax { Parent: BaseArgumentListSyntax { Parent: { } call } } => call,
            NameColonSyntax { Parent.Parent: BaseArgumentListSyntax { Parent: { } call } } => call,
            InvocationExpressionSyntax or ObjectCreationExpressionSyntax or AssignmentExpressionSyntax => code.Parent,
            _ => code,
        };
    }

    private int UnknownTypesInMember()
    {
        var member = node.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var scope = member is null or GlobalStatementSyntax ? node.SyntaxTree.GetRoot() : member;
        return CountUnknownTypes(scope.DescendantNodes());
    }

    private int CountUnknownTypes(IEnumerable<SyntaxNode> parts) =>
        parts.Count(part => UnknownTypes.AreUsedBy(part, model));
}
