using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Follows a value that may be null to the code that could notice.</summary>
internal static class NullAliases
{
    /// <summary>
    /// The expressions that are null if the value is. Since anyone who gets a null can test for it, the escapes also
    /// take in a member that is not private, and a result whose callers are not all known.
    /// </summary>
    public static Aliases AliasesOfNull(this Analyses analyses, IOperation value)
    {
        // A null gets no further than the left of a ??.
        var aliases = analyses.Escapes.AliasesOf(
            value, follows: alias => alias is not (ICoalesceOperation or ICoalesceAssignmentOperation));
        var handedOut = aliases.Values.Where(alias => IsPublished(alias) || IsReturnedUnseen(alias, analyses));
        return new(aliases.Values, [.. aliases.Escapes.Union(handedOut)], aliases.IsCutShort);
    }

    private static bool IsPublished(IOperation alias) =>
        alias.Destination() is IMemberReferenceOperation { Member: var member }
        && member is { DeclaringSyntaxReferences.IsEmpty: false, DeclaredAccessibility: not Accessibility.Private };

    private static bool IsReturnedUnseen(IOperation alias, Analyses analyses)
    {
        if (alias.Outermost().Parent is not IReturnOperation exit || exit.Function() is IAnonymousFunctionOperation)
        {
            return false;
        }

        return exit.Kind == OperationKind.YieldReturn
            || exit.Returner() is not { DeclaredAccessibility: Accessibility.Private } returner
            || !analyses.References.CallsOf(returner, exit).IsComplete;
    }
}
