namespace MigrationTasks.Rules.Kinds.Dates;

/// <summary>What becomes of a date that was local time and is now UTC.</summary>
internal enum DateFate
{
    Unaffected,
    LosesOffset,
    MeetsLocalClock,
    MeetsUtcClock,
    Unknown,
}
