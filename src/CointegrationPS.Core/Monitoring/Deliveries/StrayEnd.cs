using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>
/// A row or two far beyond the rest may be misdated. They are kept, but do not say how far a series has come.
/// </summary>
internal static class StrayEnd
{
    private const int MostRows = 2;

    /// <summary>In steps. Holidays make shorter gaps.</summary>
    private const int LongestUsualGap = 6;

    /// <summary>The last row before any such rows.</summary>
    public static int LastSolidRow(TimePoint[] times, Calendar calendar) =>
        Enumerable
            .Range(1, times.Length - 1)
            .TakeLast(MostRows)
            .FirstOrDefault(row => calendar.Advance(times[row - 1], times[row]) > LongestUsualGap, times.Length) - 1;

    public static int LastSolidRow(Sample points) => LastSolidRow(points.Times, points.Calendar);
}
