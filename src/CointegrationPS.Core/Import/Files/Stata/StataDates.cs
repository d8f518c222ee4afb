using CointegrationPS.Data;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>Stata's times count periods from the start of 1960, and their display format says which periods.</summary>
internal static class StataDates
{
    private const int FirstYear = 100;
    private const int LastYear = 9998;
    private const int WeeksInYear = 52;

    private static readonly DateTime Epoch = new(1960, 1, 1);
    private static readonly TimeSpan Earliest = new DateTime(FirstYear, 1, 1) - Epoch;
    private static readonly TimeSpan End = new DateTime(LastYear + 1, 1, 1) - Epoch;

    /// <summary>As in 'gen qdate = yq(year, quarter)', which leaves the variable without a date format.</summary>
    public static bool IsUsualName(string name) => name is "wdate" or "mdate" or "qdate" or "hdate" or "ym" or "yq";

    /// <summary>The letter after %t; null if it is no format of times. The rest only says how they are shown.</summary>
    public static char? UnitOf(string displayFormat) =>
        (displayFormat is ['%', '-', .. string aligned] ? $"%{aligned}" : displayFormat) switch
        {
            ['%', 't', char unit, ..] when "cCdwmqhybg".Contains(unit) => unit,
            ['%', 'd', ..] => 'd',
            _ => null,
        };

    /// <summary>
    /// The cell that a text file or workbook would have. A count beyond the calendar becomes text, so that it is
    /// refused if it is needed.
    /// </summary>
    public static object? CellOf(double count, char unit) =>
        unit switch
        {
            'c' => After(count, TimeSpan.TicksPerMillisecond),
            'd' => After(count, TimeSpan.TicksPerDay),
            'w' => InYear(count, WeeksInYear, (year, week) => new DateTime(year, 1, 1).AddDays(7 * (week - 1))),
            'm' => InYear(count, 12, (year, month) => TimePoint.FromMonth(year, month).ToString()),
            'q' => InYear(count, 4, (year, quarter) => TimePoint.FromQuarter(year, quarter).ToString()),
            'h' => InYear(count, 2, (year, half) => $"{year:D4}H{half}"),
            _ => Cell.From(count),
        } ?? (double.IsNaN(count) ? null : $"out of range: {Cell.TextOf(count)}");

    /// <summary>For the times that have no exact place in the module's calendars.</summary>
    public static string? Note(DtaVariable variable, char? unit) =>
        unit switch
        {
            'w' => $"{Quote(variable.Name)} holds Stata's weeks, each read as its first day. They are 52 a year from "
                + "1 January, and the last has 8 or 9 days, so they are not calendar weeks.",
            'C' => $"{Quote(variable.Name)} counts milliseconds with leap seconds (%tC), so its times are those "
                + "counts. For timestamps, make a %tc variable with Stata's cofC() and name it in -TimeColumn.",
            'b' => $"{Quote(variable.Name)} counts the days of a business calendar ({Quote(variable.DisplayFormat)}) "
                + "that is not in the file, so its times are those counts. For dates, make a %td variable with Stata's "
                + "dofb() and name it in -TimeColumn.",
            _ => null,
        };

    private static DateTime? After(double count, long ticksEach) =>
        count * ticksEach >= Earliest.Ticks && count * ticksEach < End.Ticks
            ? Epoch.AddTicks((long)Math.Floor(count) * ticksEach)
            : null;

    /// <summary>The parts of a year count from 1.</summary>
    private static object? InYear(double count, int parts, Func<int, int, object> cellOf)
    {
        double sinceYearZero = Math.Floor(count) + (Epoch.Year * parts);
        return sinceYearZero / parts is >= FirstYear and < LastYear + 1
            ? cellOf((int)sinceYearZero / parts, ((int)sinceYearZero % parts) + 1)
            : null;
    }
}
