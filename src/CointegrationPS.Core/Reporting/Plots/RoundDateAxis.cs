using System.Globalization;
using OxyPlot.Axes;

namespace CointegrationPS.Reporting.Plots;

/// <summary>
/// An axis in days from a start, whose ticks fall on round times: whole hours, Mondays, or the first of a month.
/// </summary>
internal sealed class RoundDateAxis : LinearAxis
{
    private const int MostTicks = 6;

    private static readonly double[] Seconds =
    [
        1,
        5,
        15,
        60,
        300,
        900,
        3600,
        10_800,
        21_600,
        43_200,
        86_400,
        172_800,
        604_800,
        1_209_600,
    ];
    private static readonly int[] Months = [1, 2, 3, 6, 12, 24];

    private readonly DateTime _start;
    private string _format = "yyyy-MM-dd";

    public RoundDateAxis(DateTime start)
    {
        _start = start;
        LabelFormatter = days => At(days).ToString(_format, CultureInfo.InvariantCulture);
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        (DateTime first, DateTime last) = (At(ClipMinimum), At(ClipMaximum));
        double seconds = Array.Find(Seconds, step => (last - first).TotalSeconds / step <= MostTicks);
        _format = seconds switch
        {
            0 => "yyyy-MM",
            < 60 => "HH:mm:ss",
            < 86_400 => "MM-dd HH:mm",
            _ => "yyyy-MM-dd",
        };
        IEnumerable<DateTime> ticks =
            seconds > 0 ? Every(TimeSpan.FromSeconds(seconds).Ticks, first, last) : FirstsOfMonths(first, last);
        majorLabelValues = majorTickValues = [
            .. ticks.Where(tick => tick >= first).Select(tick => (tick - _start).TotalDays),
        ];
        minorTickValues = [];
    }

    /// <summary>Ticks count from midnight of a Monday.</summary>
    private static IEnumerable<DateTime> Every(long ticks, DateTime first, DateTime last) =>
        Enumerable
            .Range(0, (int)((last.Ticks / ticks) - (first.Ticks / ticks)) + 1)
            .Select(count => new DateTime(((first.Ticks / ticks) + count) * ticks, DateTimeKind.Unspecified));

    private static IEnumerable<DateTime> FirstsOfMonths(DateTime first, DateTime last)
    {
        int step = Months.FirstOrDefault(months => (last - first).TotalDays / 30.4 / months <= MostTicks, Months[^1]);
        DateTime january = first.Date.AddDays(1 - first.DayOfYear);
        int months = (12 * (last.Year - first.Year)) + last.Month - 1;
        return Enumerable.Range(0, 1 + (months / step)).Select(count => january.AddMonths(count * step));
    }

    /// <summary>To the nearest millisecond, so that rounding never shows the second before.</summary>
    private DateTime At(double days) =>
        new(
            Math.Clamp(
                _start.Ticks + ((long)Math.Round(days * TimeSpan.MillisecondsPerDay) * TimeSpan.TicksPerMillisecond),
                0,
                DateTime.MaxValue.Ticks
            ),
            DateTimeKind.Unspecified
        );
}
