using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Series;

/// <summary>
/// Brings a series to the frequency that the user asked for. A period that is not complete is left out.
/// </summary>
internal static class FrequencyConverter
{
    public static TimeUnit UnitOf(SeriesFrequency frequency) =>
        frequency switch
        {
            SeriesFrequency.Year => TimeUnit.Number,
            SeriesFrequency.Quarter => TimeUnit.Quarter,
            SeriesFrequency.Month => TimeUnit.Month,
            _ => TimeUnit.Date,
        };

    public static RawSeries Apply(RawSeries series, ReadOptions options)
    {
        if (options.Frequency is not SeriesFrequency target || series.Times.Length == 0)
        {
            return series;
        }

        series = DecimalYears.AsPeriods(series.InTimeOrder());
        SeriesFrequency? own = FrequencyOf(series);
        if (own == target)
        {
            // Weeks are dated by their Mondays, so that they join whatever day stood for them.
            return target == SeriesFrequency.Week
                ? series with
                {
                    Times = Array.ConvertAll(series.Times, time => Holding(time.Date, target)),
                }
                : series;
        }

        string has =
            $"{Quote(series.Labels.XName)} has "
            + $"{(own is null ? "several values a day" : $"a value each {Word(own.Value)}")}";
        RawSeries? converted =
            own > target || options.Aggregate is not Aggregation how
                ? null
                : Convert(SeriesCleaner.InRange(series, options.Range), own, target, how);

        // A list of a rate's changes passes for weeks with gaps, and then no period of it is ever complete.
        double days = Frequency.UsualStep(series.Times) / TimePoint.MicrosecondsPerDay;
        if (own == SeriesFrequency.Week && days > 8 && converted is not { Times.Length: > 0 })
        {
            throw new CointegrationException(
                converted is null ? ErrorId.InvalidArgument : ErrorId.NoData,
                $"The dates of {Quote(series.Labels.XName)} are some {Show(days, 2)} days apart, too far to make "
                    + $"complete {Word(target)}s, and no value is carried forward. Leave out -Frequency and "
                    + "-Aggregate, or use data at a regular step."
            );
        }

        return converted
            ?? throw Refusal(
                own > target
                    ? $"{has}, and cannot be given one each {Word(target)}. Give -Frequency {own}."
                    : $"{has}. To get one each {Word(target)}, add -Aggregate Mean, Last or Sum."
            );
    }

    /// <summary>Null for times within a day. The series is in time order.</summary>
    private static SeriesFrequency? FrequencyOf(RawSeries series)
    {
        TimePoint[] periods = Frequency.ToDaysOrPeriods(series.Times);
        double days = Frequency.UsualStep(periods) / TimePoint.MicrosecondsPerDay;
        return periods[0].Unit switch
        {
            TimeUnit.Month => SeriesFrequency.Month,
            TimeUnit.Quarter => SeriesFrequency.Quarter,
            TimeUnit.Date => days < 0.9 ? null
            : days > 5 ? SeriesFrequency.Week
            : SeriesFrequency.Day,
            TimeUnit.Number
                when periods.All(time =>
                    double.IsInteger(time.Key) && time is { IsCount: false, Key: > 0 and < 9999 }
                ) => SeriesFrequency.Year,
            _ => throw Refusal(
                $"-Frequency needs calendar times, and those of {Quote(series.Labels.XName)} are such as "
                    + $"{periods[^1]}. Name a column of dates with -TimeColumn."
            ),
        };
    }

    private static RawSeries Convert(RawSeries series, SeriesFrequency? own, SeriesFrequency target, Aggregation how)
    {
        DateTime[] starts = Array.ConvertAll(series.Times, time => Period.Span(time).Start);
        Control[] columns = series.Columns;
        IEnumerable<int> known = Enumerable.Range(0, starts.Length).Where(series.IsComplete);
        IGrouping<TimePoint, int>[] periods = [.. known.GroupBy(i => Holding(starts[i], target))];
        Completeness calendar = new(
            own,
            target,
            starts,
            periods.Length == 0 ? 0 : periods.Select(period => period.Count()).Order().ElementAt(periods.Length / 2)
        );
        IGrouping<TimePoint, int>[] complete = Array.FindAll(periods, period =>
            calendar.IsComplete(period.Key, [.. period.Select(i => starts[i])])
        );

        double Combine(IEnumerable<double> values) =>
            how switch
            {
                Aggregation.Sum => values.Sum(),
                Aggregation.Last => values.Last(),
                _ => values.Average(),
            };
        RawSeries converted = series.Map(values =>
            Array.ConvertAll(complete, period => Combine(period.Select(i => values[i])))
        ) with
        {
            Times = Array.ConvertAll(complete, period => period.Key),
            Place = i => series.Place(complete[i].First()),
        };
        TimePoint[] leftOut = [.. periods.Except(complete).Select(period => period.Key)];
        Control[] lacking = Array.FindAll(columns, column => column.Values.Any(double.IsNaN));
        string name = ShowList((lacking.Length > 0 ? lacking : columns[..1]).Select(column => Quote(column.Name)));
        return converted.WithNote(leftOut, count =>
            $"Left out {ShowCount(count, $"incomplete {Word(target)}")} of {name}:"
        );
    }

    private static TimePoint Holding(DateTime date, SeriesFrequency frequency) =>
        frequency switch
        {
            SeriesFrequency.Year => new TimePoint(TimeUnit.Number, date.Year),
            SeriesFrequency.Quarter => TimePoint.FromQuarter(date.Year, (date.Month + 2) / 3),
            SeriesFrequency.Month => TimePoint.FromMonth(date.Year, date.Month),
            SeriesFrequency.Week => TimePoint.FromDate(date.Date.AddDays(-(((int)date.DayOfWeek + 6) % 7))),
            _ => TimePoint.FromDate(date.Date),
        };

    private static string Word(SeriesFrequency frequency) => frequency.ToString().ToLowerInvariant();

    private static CointegrationException Refusal(string message) => new(ErrorId.InvalidArgument, message);
}
