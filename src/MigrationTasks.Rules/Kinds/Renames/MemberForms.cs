using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>What to replace at a use of a renamed member, and with what.</summary>
internal sealed record MemberForm(TextSpan Span, Snippet Code);

/// <summary>Fits a member's new name, chain or form to one place in code where the old one is used.</summary>
internal sealed class MemberForms(SimpleNameSyntax name, ISymbol old, MemberRename rename, SourceFile file)
{
    private readonly SyntaxNode whole = name.Whole();

    /// <summary>Null if the new form cannot stand in the old one's place.</summary>
    public MemberForm? ThatFits()
    {
        if (NewName() is not { } renamed)
        {
            return null;
        }

        var isUsedAlike = rename.Member.IsUsedLike(old);
        if (isUsedAlike && rename.Via.Count == 0)
        {
            return renamed;
        }

        var callsOnTheWay = rename.Via.Any(step => step is IMethodSymbol);
        if (name.IsNameOf(file.Model))
        {
            return callsOnTheWay ? null : renamed;
        }

        if (IsInitialized())
        {
            return null;
        }

        if (LabelledPattern() is { } pattern)
        {
            return callsOnTheWay || rename.Member is IMethodSymbol ? null : InPattern(pattern);
        }

        if (isUsedAlike)
        {
            return renamed;
        }

        return old is IMethodSymbol ? CallToValue(renamed) : ValueToCall(renamed);
    }

    /// <summary>The name or chain by itself; null if something of the user's hides it.</summary>
    private MemberForm? NewName()
    {
        var home = rename.MovedTo;
        var firstStep = rename.Via is [var first, ..] ? first : rename.Member;
        if (home is null && IsHidden(firstStep.Name))
        {
            // Only a static member can be reached past what hides it.
            if (!rename.Member.IsStatic || rename.Via.Count > 0)
            {
                return null;
            }

            home = rename.Member.ContainingType;
        }

        if (home is null || old is IMethodSymbol { ReducedFrom: not null })
        {
            return new(name.Identifier.Span, rename.Text);
        }

        return new(name.DottedSpan(), $"{home}.{rename.Member.Name}");
    }

    /// <summary>Whether the new name would find a variable of the user's, or a member of a derived class.</summary>
    private bool IsHidden(string newName)
    {
        var receiver = Receiver();
        var isOfThis = receiver is IInstanceReferenceOperation
        {
            ReferenceKind: InstanceReferenceKind.ContainingTypeInstance,
        };
        var isLookedUpInScope = whole == name && (receiver is null || isOfThis);
        if (!isLookedUpInScope && receiver?.Type is null)
        {
            return false;
        }

        var container = isLookedUpInScope ? null : receiver!.Type;
        return file.Model.LookupSymbols(name.SpanStart, container, newName).Any(IsUsersOwn);
    }

    private IOperation? Receiver()
    {
        var use = whole.Parent is InvocationExpressionSyntax call && call.Expression == whole ? call : whole;
        return file.Model.GetOperation(use) switch
        {
            IMemberReferenceOperation reference => reference.Instance,
            IInvocationOperation invocation => invocation.Instance,
            _ => null,
        };
    }

    private bool IsUsersOwn(ISymbol symbol) => symbol is not INamespaceOrTypeSymbol
        && !symbol.DeclaringSyntaxReferences.IsEmpty
        && !symbol.WithInherited().Any(file.Scope.Api.IsOld);

    /// <summary>In an attribute or an object initializer, where only a plain name can stand.</summary>
    private bool IsInitialized() => whole.Parent switch
    {
        NameEqualsSyntax => true,
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } entry => entry.Left == name,
        _ => false,
    };

    /// <summary>The part of a property pattern that has the name before its colon.</summary>
    private SubpatternSyntax? LabelledPattern()
    {
        if (whole.Parent is not (BaseExpressionColonSyntax or MemberAccessExpressionSyntax))
        {
            return null;
        }

        var pattern = whole.FirstAncestorOrSelf<SubpatternSyntax>();
        return pattern?.ExpressionColon?.Span.Contains(name.Span) == true ? pattern : null;
    }

    private MemberForm InPattern(SubpatternSyntax pattern)
    {
        if (file.Style.Allows(LanguageVersion.CSharp10))
        {
            return new(name.Span, rename.Text);
        }

        // Earlier versions take no dots in a label, so each step gets a pattern of its own.
        Snippet nested = $"{rename.Member.Name}: {pattern.Pattern}";
        foreach (var step in rename.Via.Reverse())
        {
            nested = $"{step.Name}: {{ {nested} }}";
        }

        return new(pattern.Span, nested);
    }

    /// <summary>A value can be neither a method group nor a statement.</summary>
    private MemberForm? CallToValue(MemberForm renamed) =>
        whole.Parent is InvocationExpressionSyntax { Parent: not ExpressionStatementSyntax } call
            ? renamed with { Span = TextSpan.FromBounds(renamed.Span.Start, call.Span.End) }
            : null;

    /// <summary>A call cannot be assigned to.</summary>
    private MemberForm? ValueToCall(MemberForm renamed)
    {
        var isAssigned = (whole.Parent as AssignmentExpressionSyntax)?.Left == whole;
        return isAssigned ? null : new(renamed.Span, $"{renamed.Code}()");
    }
}
