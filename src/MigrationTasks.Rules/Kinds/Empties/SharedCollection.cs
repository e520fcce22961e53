using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>
/// Tells whether a member that is set to null would be missed: from then on, it no longer shares its collection with
/// the variables and views that have it too.
/// </summary>
internal sealed class SharedCollection(Analyses analyses, RequestUses request)
{
    private readonly EmptySource source = request.Source;
    private readonly FillAnalysis fills = analyses.Fills;

    /// <param name="statement">Sets the member to null.</param>
    /// <param name="given">The variables and members from which the member got its collection.</param>
    public bool IsCutBy(NullStatement statement, IEnumerable<IOperation> given)
    {
        var uses = UsesOfMember(statement.Anchor).ToList();
        var isFilledLater = uses.Exists(use => MayFollow(use, statement) && fills.IsFilled(use));
        var laterNames = uses.Where(use => MayPrecede(use, statement))
            .SelectMany(use => fills.ViewsOf(use.AsUsed()).Where(name => name != use && IsLastingName(name)))
            .Where(name => MayFollow(name, statement) && !IsReattached(name, statement));
        if (laterNames.Any(name => isFilledLater || fills.IsFilled(name)))
        {
            return true;
        }

        var sources = given.SelectMany(holder => request.Naming(AccessPath.Of(holder)));
        return isFilledLater && sources.Any(name => !name.IsWritten() && MayFollow(name, statement));
    }

    /// <summary>A parameter has the collection only during a call, which counts where it stands.</summary>
    private static bool IsLastingName(IOperation name) =>
        name is ILocalReferenceOperation or IFieldReferenceOperation or IPropertyReferenceOperation;

    private static bool IsReattached(IOperation name, NullStatement statement) =>
        statement.Alias is { } alias && AccessPath.Of(alias) == AccessPath.Of(name);

    private static bool IsInSameFunction(IOperation code, NullStatement statement) =>
        code.FunctionSyntax() == statement.Anchor.FunctionSyntax();

    private static bool IsBehind(IOperation code, NullStatement statement)
    {
        var anchor = statement.Anchor.Syntax.Span;
        return code.Syntax.SpanStart >= (statement.Position == CodePosition.Before ? anchor.Start : anchor.End);
    }

    private static bool MayPrecede(IOperation code, NullStatement statement) =>
        !IsInSameFunction(code, statement) || !IsBehind(code, statement);

    private static bool IsBetween(IOperation call, ILocalReferenceOperation use) =>
        use.IsAfter(call) && call.Syntax.SpanStart > use.Local.Locations[0].SourceSpan.Start;

    private static bool Declares(IOperation loop, IOperation name) =>
        name is ILocalReferenceOperation variable && loop.Syntax.Span.Contains(variable.Local.Locations[0].SourceSpan);

    private bool MayFollow(IOperation code, NullStatement statement)
    {
        if (IsInSameFunction(code, statement))
        {
            return IsBehind(code, statement) || IsInSameLoop(code, statement);
        }

        if (statement.Anchor.FunctionSyntax().Contains(code.Syntax))
        {
            var calls = statement.Anchor.Root().Descendants().Where(Statements.MayRunOwnCode);
            return (code.Function() is IAnonymousFunctionOperation && IsBehind(code, statement))
                || calls.Any(call => IsBehind(call, statement) || IsInSameLoop(call, statement));
        }

        // Another function's variable lives through the statement only if that function calls this one.
        return code is not ILocalReferenceOperation variable
            || !code.FunctionSyntax().Span.Contains(variable.Local.Locations[0].SourceSpan)
            || code.Root().Descendants().Any(call => call.MayRunOwnCode() && IsBetween(call, variable));
    }

    /// <summary>What a round declares is new in the next.</summary>
    private bool IsInSameLoop(IOperation code, NullStatement statement) => statement.Anchor.Ancestors()
        .OfType<ILoopOperation>()
        .Any(loop => loop.Syntax.Contains(code.Syntax) && !request.IsDeclaredIn(loop) && !Declares(loop, code));

    /// <summary>Those of the same request, which a caller has under another name.</summary>
    private IEnumerable<IOperation> UsesOfMember(IOperation anchor)
    {
        var callers = request.Owner?.Start.Symbol is IParameterSymbol { ContainingSymbol: var method }
            ? analyses.References.CallsOf(method, anchor).Values.Select(Statements.FunctionSyntax).ToList()
            : [];
        return analyses.References.ToMember(source.Member).Values
            .Where(use => AccessPath.Of(use) == source.Path || callers.Contains(use.FunctionSyntax()))
            .Where(use => use.Parent is not ISimpleAssignmentOperation { Target: var target } || target != use);
    }
}
