using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;

namespace CointegrationPS.Import.Series;

/// <summary>Times such as 2012.083, where they must meet months, quarters or dates.</summary>
internal static class DecimalYears
{
    /// <summary>The series as it is, unless its times are decimal years that stand for months or quarters.</summary>
    public static RawSeries AsPeriods(RawSeries series)
    {
        if (!HasFractions(series))
        {
            return series;
        }

        TimePoint[] sorted = [.. series.Times.Distinct().OrderBy(time => time.Key)];
        if (Calendar.Of(sorted) is not DecimalYearCalendar calendar || !calendar.HasPlainPeriods)
        {
            return series;
        }

        TimePoint example = calendar.AsPlainPeriod(sorted[1]);
        return (series with { Times = Array.ConvertAll(series.Times, calendar.AsPlainPeriod) }).WithNote(
            $"The decimal years of {Quote(series.Labels.XName)} were read as {Frequency.Plural(example.Unit)}: "
                + $"{sorted[1]} as {example}."
        );
    }

    /// <summary>A series that is to be joined to another, whose times are no numbers.</summary>
    public static RawSeries Beside(RawSeries series, RawSeries other) =>
        other.Times is [{ Unit: not (TimeUnit.Number or TimeUnit.Row) }, ..] ? AsPeriods(series) : series;

    /// <summary>Whether its times are fractions that -Frequency cannot convert.</summary>
    public static bool AreOffCalendar(RawSeries series) => HasFractions(AsPeriods(series));

    private static bool HasFractions(RawSeries series) =>
        series.Times is [{ Unit: TimeUnit.Number }, ..] && !series.Times.All(time => double.IsInteger(time.Key));
}
