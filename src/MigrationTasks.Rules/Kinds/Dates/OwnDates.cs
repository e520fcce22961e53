using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>
/// The dates that the solution itself puts into the library's properties, as a test's fake does. They do not become
/// UTC along with those that the library gives.
/// </summary>
/// <param name="analyses">The project's.</param>
/// <param name="isShifted">Whether an expression gives a date that does.</param>
internal sealed class OwnDates(Analyses analyses, Func<IOperation, bool> isShifted)
{
    /// <summary>Whether the target gets a date that is not the library's, the first or the last.</summary>
    public bool IsGivenOne(IOperation target) =>
        OriginOf(target) is not { } origin || !(isShifted(origin) || DateUses.IsLimit(origin));

    public bool MayBeGivenUtc(IOperation target) =>
        target.GivenValue() is not { } value || !Clocks.IsNeverUtc(value, analyses.Origins);

    /// <summary>Whether the member may hold a date of no kind, which <c>ToLocalTime()</c> would take for UTC.</summary>
    public bool MayHaveNoKind(ISymbol? member) => member is IPropertySymbol
        && analyses.References.ToMember(member).Values
            .Any(use => use.IsWritten() && IsGivenOne(use) && !IsGivenKnownKind(use));

    /// <summary>Whether the body has set this date itself, and to none that came from the library.</summary>
    public bool IsSurelyOwn(IOperation date) => SetValues.IsSetBefore(date, analyses)
        && !date.Root().Descendants().Any(use => use.Member().Is(date.Member()) && IsGivenShifted(use));

    /// <summary>Whether a read may be of the object that the target is in. Only a new one can be followed.</summary>
    public bool MayReach(IOperation target, IOperation read)
    {
        if ((target.Receiver() as IInstanceReferenceOperation)?.Meant() is not IObjectCreationOperation owner)
        {
            return true;
        }

        var aliases = analyses.Escapes.AliasesOf(owner);
        return aliases.IsCutShort || aliases.Values.Any(alias => alias.MemberUse()?.Syntax == read.Syntax);
    }

    private IOperation? OriginOf(IOperation target) =>
        target.GivenValue() is { } value ? Clocks.Origin(value, analyses.Origins) : null;

    private bool IsGivenShifted(IOperation target) => OriginOf(target) is { } origin && isShifted(origin);

    private bool IsGivenKnownKind(IOperation target) =>
        OriginOf(target) is { } origin && Clocks.KindOf(origin, analyses.Origins) != DateTimeKind.Unspecified;
}
