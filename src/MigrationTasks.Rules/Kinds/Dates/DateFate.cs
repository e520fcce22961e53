using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>What becomes of a date that was local time and is now UTC.</summary>
internal enum DateFate
{
    Unaffected,

    /// <summary>It is compared only with dates that have shifted with it.</summary>
    MeetsItsLike,

    /// <summary>It becomes a <c>DateTimeOffset</c>: the same instant, with an offset of zero.</summary>
    LosesOffset,
    MeetsLocalClock,
    MeetsUtcClock,
    Unknown,
}

/// <summary>One end of a date's flow.</summary>
/// <param name="Date">The last place before it where the whole date can be converted.</param>
/// <param name="Fate">What happens there.</param>
internal sealed record DateEnd(IOperation Date, DateFate Fate);
