using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Series;

/// <summary>
/// Brings a series to the frequency that the user asked for. A period that is not complete is left out.
/// </summary>
internal static class FrequencyConverter
{
    /// <summary>Weekends and holidays close a market for up to so many days.</summary>
    private const double LongestClosure = 10;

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

        series = series.InTimeOrder();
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
        return own > target
                ? throw Refusal($"{has}, and cannot be given one each {Word(target)}. Give -Frequency {own}.")
            : options.Aggregate is not Aggregation how
                ? throw Refusal($"{has}. To get one each {Word(target)}, add -Aggregate Mean, Last or Sum.")
            : Convert(SeriesCleaner.InRange(series, options.Range), own, target, how);
    }

    /// <summary>Null for times within a day. The series is in time order.</summary>
    public static SeriesFrequency? FrequencyOf(RawSeries series)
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
            TimeUnit.Number when periods.All(time => double.IsInteger(time.Key) && time.Key is > 0 and < 9999) =>
                SeriesFrequency.Year,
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
        int[] known =
        [
            .. Enumerable.Range(0, starts.Length).Where(i => columns.All(column => !double.IsNaN(column.Values[i]))),
        ];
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
        string name = Quote(series.Labels.XName);
        return leftOut.Length == 0
            ? converted
            : converted.WithNote(leftOut, times =>
                $"Left out {ShowCount(times.Length, $"incomplete {Word(target)}")} of {name}: "
                + $"{ShowList(times.Select(time => time.ToString()), 3)}."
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

    /// <summary>What a complete period looks like in one series. Its times include those of missing values.</summary>
    private sealed record Completeness(SeriesFrequency? Own, SeriesFrequency Target, DateTime[] Times, int UsualCount)
    {
        private bool HasWeekends { get; } = 10 * Times.Count(IsWeekend) > Times.Length;

        public bool IsComplete(TimePoint period, DateTime[] held)
        {
            (DateTime start, DateTime end) = Period.Span(period);
            end = Target == SeriesFrequency.Week ? start.AddDays(7) : end;
            if (Own >= SeriesFrequency.Month)
            {
                int months = (12 * (end.Year - start.Year)) + end.Month - start.Month;
                return held.Length == months / (Own == SeriesFrequency.Month ? 1 : 3);
            }

            DateTime[] marks = [start.AddDays(-1), .. held.Select(time => time.Date), end];
            double longestGap = marks.Zip(marks[1..], (a, b) => (b - a).TotalDays).Max();
            if (Own == SeriesFrequency.Week || (HasWeekends && Own is not null))
            {
                return longestGap <= (Own == SeriesFrequency.Week ? 7 : 1);
            }

            // Inside the series a short gap is a holiday. At its ends, a working day that is lacking is lacking.
            bool isOuter = start <= Times[0] || end > Times[^1];
            return longestGap <= LongestClosure
                && !HasWorkingDay(start, Times[0].Date)
                && !HasWorkingDay(Times[^1].Date.AddDays(1), end)
                && !(isOuter && Own is null && held.Length < (Target == SeriesFrequency.Day ? 1 : 0.85) * UsualCount);
        }

        private static bool IsWeekend(DateTime day) => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

        private bool HasWorkingDay(DateTime from, DateTime until) =>
            Enumerable
                .Range(0, Math.Clamp((until - from).Days, 0, 7))
                .Select(days => from.AddDays(days))
                .Any(day => HasWeekends || !(IsWeekend(day) || day.DayOfYear == 1));
    }
}
