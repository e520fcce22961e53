using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Kinds.Dates;

internal static class DateCodes
{
    public static readonly DiagnosticCode NowUtc = new(
        "MIG3111",
        Severity.Warning,
        "A date was local time and is now UTC",
        "Add `ToLocalTime()` if it is shown, stored or compared as local time. On a host that runs in UTC only its "
        + "`Kind` differs.");

    public static readonly DiagnosticCode NowComparable = new(
        "MIG3112",
        Severity.Warning,
        "A comparison with UTC was off by the time zone and is now right",
        "Nothing, unless other code made up for the offset. Delete the comment once you have looked.");

    public static readonly DiagnosticCode PerhapsUtc = new(
        "MIG3113",
        Severity.Note,
        "A date may have been local time and is now UTC",
        "Look at its `Kind` on the old version. If that is `Local`, add `ToLocalTime()` where local time is meant.");

    public static readonly DiagnosticCode Relabelled = new(
        "MIG3114",
        Severity.Note,
        "A date is still sent as if it were UTC",
        "Remove the `SpecifyKind` if the value is local time: the old request was then off by the time zone.");

    public static readonly DiagnosticCode ByHand = new(
        "MIG3115",
        Severity.Warning,
        "A date changes where no rewrite is safe",
        "Make the change that the message describes.");

    public static readonly DiagnosticCode MappedDates = new(
        "MIG3116",
        Severity.Note,
        "An object mapper now reads dates as UTC",
        "Mappers that the solution creates are set to keep local time. Give the same setting to any that is made "
        + "elsewhere.");

    public static readonly DiagnosticCode ZeroOffset = new(
        "MIG3117",
        Severity.Note,
        "A `DateTimeOffset` is the same instant, now with an offset of zero",
        "Add `ToLocalTime()` if it is shown or stored with the local offset.");
}
