using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Writes a member's new name, chain or form wherever the old one is used, overridden or implemented.</summary>
internal sealed class MemberUses(RenameRule rule, SourceFile file)
{
    public void Rename(SimpleNameSyntax name)
    {
        if (!rule.Table.MayRenameMember(name.Identifier.ValueText) || name.Meaning(file.Model) is not { } old || Find(old) is not { } rename
            || (!file.Scope.Api.IsOld(old) && !IsOnlyRenamed(old, rename) && !Getters.CanBecomeProperty(old, rename)))
        {
            return;
        }

        if (Form(name, old, rename) is not var (span, code))
        {
            file.ReportUnlessHandled(NameCodes.DoesNotFit, name, $"{old.Name} is now {Describe(rename)}, which does not fit here as it is. Change this by hand.");
            return;
        }

        var change = Change(name, old, rename);
        var overwritten = OverwrittenEntry(name, rename);
        if (overwritten is not null)
        {
            change.RemoveListItem(overwritten);
        }

        if (overwritten != name.Parent)
        {
            change.Replace(span, code);
        }

        if (rename.MovedTo is { } home && old is IMethodSymbol { ReducedFrom: not null })
        {
            change.Using(home.ContainingNamespace.FullName());
        }

        if (name.Whole() is ExpressionSyntax value)
        {
            change.KeepInferredName(value, file.Model);
        }

        if (old.ContainingType.TypeKind == TypeKind.Enum)
        {
            file.Note(NameCodes.NameAsText, $"Constants of {old.ContainingType.Name} have new names, so ToString, Enum.Parse and serializers now use other text for them.");
        }

        file.NoteNameOf(name, rename.Member.Name);
    }

    public void RenameOverride(MemberDeclarationSyntax declaration)
    {
        var name = (declaration as MethodDeclarationSyntax)?.Identifier ?? (declaration as PropertyDeclarationSyntax)?.Identifier ?? (declaration as EventDeclarationSyntax)?.Identifier
            ?? (declaration as EventFieldDeclarationSyntax)?.Declaration.Variables[0].Identifier;
        if (name is not { } identifier || !rule.Table.MayRenameMember(identifier.ValueText) || file.Model.GetDeclaredSymbol(identifier.Parent!) is not { } own || Find(own) is not { } rename)
        {
            return;
        }

        if (IsOnlyRenamed(own, rename))
        {
            Change(declaration, own, rename).HarmlessOnOld(false).Replace(identifier, rename.Member.Name);
        }
        else if (Getters.CanBecomeProperty(own, rename))
        {
            Getters.MakeProperty(Change(declaration, own, rename), (MethodDeclarationSyntax)declaration, rename.Member.Name);
        }
        else
        {
            file.Report(NameCodes.DoesNotFit, declaration, $"The {identifier.ValueText} that this overrides or implements is now {Describe(rename)}. Change it by hand.");
        }
    }

    /// <summary>A named argument follows its parameter, in the types that the rule renames.</summary>
    public void RenameArgument(IdentifierNameSyntax name)
    {
        var api = file.Scope.Api;
        if (name.Meaning(file.Model) is IParameterSymbol { ContainingType: { } owner } old && api.TypeRenames.Of(owner)?.Rule.RuleId == rule.Id
            && api.Successor(old) is { } parameter && parameter.ContainingSymbol.Parameters().All(other => other.Name != old.Name))
        {
            file.Change(name, $"The parameter {old.Name} is now {parameter.Name}.").Confirmed().AsRename().Replace(name, NameSyntaxFacts.Escaped(parameter.Name));
        }
    }

    /// <summary>A <c>cref</c> to an overload that is gone names the only one that is left.</summary>
    public void DropParameters(NameMemberCrefSyntax cref)
    {
        var api = file.Scope.Api;
        if (cref is { Parameters: { } parameters, Name: SimpleNameSyntax name } && name.Meaning(file.Model) is IMethodSymbol old
            && api.TypeRenames.Of(old.ContainingType)?.Rule.RuleId == rule.Id && api.Successor(old) is null && api.Overloads(old.Definition()) is [IMethodSymbol])
        {
            file.Change(cref, $"{old.Name} now has other parameters.").Confirmed().AsRename().Remove(parameters.Span);
        }
    }

    private static bool IsOnlyRenamed(ISymbol old, MemberRename rename) => rename is { Via: [], MovedTo: null } && old is IMethodSymbol == rename.Member is IMethodSymbol;

    private static string Describe(MemberRename rename) =>
        (rename.MovedTo is null ? "" : $"{rename.MovedTo.Name}.") + rename.Text + (rename.Member is IMethodSymbol ? "()" : "");

    /// <summary>An initializer that sets a member under both of its names can keep only the later entry.</summary>
    private AssignmentExpressionSyntax? OverwrittenEntry(SimpleNameSyntax name, MemberRename rename) =>
        name.Parent is AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax list } own && own.Left == name
        && list.Expressions.OfType<AssignmentExpressionSyntax>().Where(entry => entry == own || entry.Left.ToString() == rename.Text).ToList() is [var earlier, _]
        && file.Model.GetOperation(earlier.Right)?.HasEffects() == false ? earlier : null;

    private MemberRename? Find(ISymbol member) => file.Scope.Api.MemberRenames.Of(member) is { } rename && rename.Rule.RuleId == rule.Id ? rename : null;

    private Change Change(SyntaxNode site, ISymbol old, MemberRename rename) => file.Change(site, $"{old.ContainingType.Name}.{old.Name} is now {Describe(rename)}.").Confirmed().AsRename()
        .HarmlessOnOld(rule.HarmlessOnOld && file.Scope.Api.IsOld(old) && IsOnlyRenamed(old, rename) && old.ContainingType.Find(rename.Member.Name).Any(twin => twin.Name == rename.Member.Name));

    /// <summary>What to replace, and with what; null if the new form cannot stand in the old one's place.</summary>
    private (TextSpan, Snippet)? Form(SimpleNameSyntax name, ISymbol old, MemberRename rename)
    {
        var (whole, last) = (name.Whole(), rename.Member);
        if (name.Parent is NameMemberCrefSyntax cref)
        {
            var end = last is IMethodSymbol ? name.Identifier.Span.End : cref.Span.End;
            return rename is { Via: [], MovedTo: null } ? (TextSpan.FromBounds(name.SpanStart, end), last.Name) : (TextSpan.FromBounds(whole.SpanStart, end), (Snippet)$"{last.ContainingType}.{last.Name}");
        }

        var isHidden = rename.MovedTo is null && IsHidden(name, rename.Via.Append(last).First().Name);
        var home = rename.MovedTo ?? (isHidden && last.IsStatic && rename.Via.Count == 0 ? last.ContainingType : null);
        var (span, code) = home is not null && old is not IMethodSymbol { ReducedFrom: not null }
            ? (name.DottedSpan(), (Snippet)$"{home}.{last.Name}")
            : (name.Identifier.Span, rename.Text);
        var isPlain = rename.Via.Count == 0 && old is IMethodSymbol == last is IMethodSymbol;
        var isCalled = rename.Via.Append(last).Any(step => step is IMethodSymbol);
        return whole.Parent switch
        {
            _ when isHidden && home is null => null,
            _ when isPlain => (span, code),
            _ when name.IsNameOf(file.Model) => rename.Via.Any(step => step is IMethodSymbol) ? null : (span, code),
            NameEqualsSyntax => null,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } entry when entry.Left == name => null,
            BaseExpressionColonSyntax or MemberAccessExpressionSyntax when whole.FirstAncestorOrSelf<SubpatternSyntax>() is { ExpressionColon: { } label } pattern && label.Span.Contains(name.Span) =>
                isCalled ? null : InPattern(pattern, name, rename),
            _ when old is IMethodSymbol == last is IMethodSymbol => (span, code),
            InvocationExpressionSyntax call when old is IMethodSymbol => call.Parent is ExpressionStatementSyntax ? null : (TextSpan.FromBounds(span.Start, call.Span.End), code),
            AssignmentExpressionSyntax assignment when assignment.Left == whole => null,
            _ => old is IMethodSymbol ? null : (span, $"{code}()"),
        };
    }

    /// <summary>Whether the new name would find something of the user's: a variable, or a member of a derived class.</summary>
    private bool IsHidden(SimpleNameSyntax name, string newName)
    {
        var receiver = file.Model.GetOperation(name.Whole().Parent is InvocationExpressionSyntax call && call.Expression == name.Whole() ? call : name.Whole()) switch
        {
            IMemberReferenceOperation reference => reference.Instance,
            IInvocationOperation invocation => invocation.Instance,
            _ => null,
        };
        var isInScope = name.Whole() == name && receiver is null or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };
        return (isInScope || receiver?.Type is not null) && file.Model.LookupSymbols(name.SpanStart, isInScope ? null : receiver!.Type, newName)
            .Any(symbol => symbol is not INamespaceOrTypeSymbol && !symbol.DeclaringSyntaxReferences.IsEmpty && !symbol.WithInherited().Any(file.Scope.Api.IsOld));
    }

    private (TextSpan, Snippet) InPattern(SubpatternSyntax pattern, SimpleNameSyntax name, MemberRename rename) => file.Style.Allows(LanguageVersion.CSharp10)
        ? (name.Span, rename.Text)
        : (pattern.Span, rename.Via.Reverse().Aggregate((Snippet)$"{rename.Member.Name}: {pattern.Pattern}", (inner, step) => $"{step.Name}: {{ {inner} }}"));
}
