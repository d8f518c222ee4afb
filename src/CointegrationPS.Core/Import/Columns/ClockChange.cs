using CointegrationPS.Data;

namespace CointegrationPS.Import.Columns;

/// <summary>The nights on which summer time ends in Europe, North America and Australasia.</summary>
internal static class ClockChange
{
    /// <summary>Whether a wall clock somewhere shows this time twice. A stamp with an offset never does.</summary>
    public static bool MayRepeat(TimePoint time) =>
        time is { Unit: TimeUnit.Date, IsInUtc: false }
        && time.Date
            is { DayOfWeek: DayOfWeek.Sunday, Hour: >= 1 and <= 4 }
                and ({ Month: 10, Day: >= 25 } or { Month: 4 or 11, Day: <= 7 });
}
