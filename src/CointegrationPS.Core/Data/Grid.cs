using CointegrationPS.Data.Calendars;
using CointegrationPS.Numerics;

namespace CointegrationPS.Data;

/// <summary>
/// Several series on one row of dates. Whatever sets series side by side does it here: two stamps are one date if they
/// stand for the same period.
/// </summary>
internal sealed class Grid
{
    private readonly IReadOnlyList<Sample> _series;
    private readonly Sample[] _dated;

    /// <summary>The series are in time order, and of one frequency.</summary>
    public Grid(IReadOnlyList<Sample> series)
    {
        _dated = OnOneScale(series);
        double[][] periods = Array.ConvertAll(Agreed([.. _dated.Select(own => (own.Times, own.Calendar))]), KeptApart);
        Dictionary<double, TimePoint> stamps = [];
        foreach ((double[] own, Sample sample) in periods.Zip(_dated))
        {
            for (int row = 0; row < own.Length; row++)
            {
                stamps.TryAdd(own[row], sample.Times[row]);
            }
        }

        double[] all = [.. stamps.Keys.Order()];
        _series = series;
        Dates = Array.ConvertAll(all, period => stamps[period]);
        Places = Array.ConvertAll(periods, own => CommonRows(all, own).First);
    }

    /// <summary>Each as the first series that has it writes it.</summary>
    public TimePoint[] Dates { get; }

    /// <summary>For each series, where each of its rows lies among the dates.</summary>
    public int[][] Places { get; }

    /// <summary>The series, each knowing its places.</summary>
    public Sample[] Members =>
        field ??= [
            .. _series.Select(
                (sample, i) => sample.On(new(Places[i], Dates.Length) { Start = StepsTo(Places[i][0], _dated[i]) })
            ),
        ];

    /// <summary>The sets of series that can share a grid, the largest first.</summary>
    public static Sample[][] ByFrequency(IReadOnlyList<Sample> series)
    {
        // Irregular times match any step, so they must not be the ones that a set is known by.
        List<Calendar> kinds = [];
        Dictionary<Sample, int> kindOf = [];
        IEnumerable<(Sample Series, Calendar Calendar)> calendars = series.Zip(
            OnOneScale(series).Select(dated => dated.Calendar)
        );
        foreach (
            (Sample sample, Calendar calendar) in calendars.OrderBy(one => one.Calendar.UsualStep ?? double.MaxValue)
        )
        {
            int known = kinds.FindIndex(kind => kind.Matches(calendar) && kind.Division == calendar.Division);
            kindOf[sample] = known < 0 ? kinds.Count : known;
            kinds.AddRange(known < 0 ? [calendar] : []);
        }

        return
        [
            .. series
                .GroupBy(sample => kindOf[sample])
                .Select(alike => alike.ToArray())
                .OrderByDescending(alike => alike.Length),
        ];
    }

    /// <summary>
    /// The rows of two series that stand for the same periods; null if their frequencies differ. Division names the
    /// periods, if they are weeks or the like. Where the two do not share such, their stamps must agree.
    /// </summary>
    public static (int[] First, int[] Second, string? Division)? Pair(TimePoint[] first, TimePoint[] second)
    {
        (Calendar one, Calendar other) = (Calendar.Of(first), Calendar.Of(second));
        if (!one.Matches(other))
        {
            return null;
        }

        double[][] periods = Agreed([(first, one), (second, other)]);
        (double[] ofFirst, double[] ofSecond) = (periods[0], periods[1]);
        bool byDivision = one.Division == other.Division && !Repeats(ofFirst) && !Repeats(ofSecond);
        (int[] inFirst, int[] inSecond) = byDivision
            ? CommonRows(ofFirst, ofSecond)
            : CommonRows(PeriodsOf(first), PeriodsOf(second));
        return (inFirst, inSecond, byDivision ? one.Division : null);
    }

    /// <summary>Where two rising lists have the same entry.</summary>
    public static (int[] First, int[] Second) CommonRows<T>(T[] first, T[] second)
        where T : IComparable<T>
    {
        (List<int> inFirst, List<int> inSecond) = ([], []);
        (int i, int j) = (0, 0);
        while (i < first.Length && j < second.Length)
        {
            int order = first[i].CompareTo(second[j]);
            if (order == 0)
            {
                inFirst.Add(i);
                inSecond.Add(j);
            }

            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        return ([.. inFirst], [.. inSecond]);
    }

    /// <summary>Beside months, quarters or dates, decimal years are dated by the periods that they stand for.</summary>
    private static Sample[] OnOneScale(IReadOnlyList<Sample> series)
    {
        bool areAllNumbers = series.All(sample => sample.TimeAt(0).Unit == TimeUnit.Number);
        Sample Dated(Sample sample) =>
            !areAllNumbers && sample.Calendar is DecimalYearCalendar { HasPlainPeriods: true } decimals
                ? new(sample.X, [], null, Array.ConvertAll(sample.Times, decimals.AsPlainPeriod))
                : sample;
        return [.. series.Select(Dated)];
    }

    private static double[] PeriodsOf(TimePoint[] times) =>
        Array.ConvertAll(Frequency.ToDaysOrPeriods(times), period => period.Key);

    /// <summary>Each series' periods. No stamp is taken to have slipped if that would part it from its equal.</summary>
    private static double[][] Agreed((TimePoint[] Times, Calendar Calendar)[] series)
    {
        double[][] Periods(Func<Calendar, TimePoint, double> periodOf) =>
            Array.ConvertAll(series, own =>
                own.Calendar.Division is null
                    ? PeriodsOf(own.Times)
                    : Array.ConvertAll(own.Times, time => periodOf(own.Calendar, time))
            );

        Dictionary<double, double> ofStamp = [];
        bool Agrees(TimePoint time, double period) => ofStamp.TryAdd(time.Key, period) || ofStamp[time.Key] == period;

        double[][] periods = Periods((calendar, time) => calendar.PeriodOf(time));
        bool allAgree = series
            .Zip(periods)
            .Where(own => own.First.Calendar.Division is not null)
            .All(own => own.First.Times.Zip(own.Second, Agrees).All(agrees => agrees));
        return allAgree ? periods : Periods((calendar, time) => calendar.PeriodAsWritten(time));
    }

    /// <summary>Date by date, so that a holiday is no step. Stamps of one week may be days apart.</summary>
    private long StepsTo(int place, Sample member)
    {
        (Calendar calendar, TimePoint start) = (member.Calendar, member.Times[0]);
        double From(TimePoint first, TimePoint later) => calendar.PeriodOf(later) - calendar.PeriodOf(first);
        return place == 0 || calendar.UsualStep is null ? place
            : calendar.Division is null ? calendar.Positions(Dates[..(place + 1)])[^1]
            : (long)Math.Round(From(Dates[0], start) / Math.Max(1, From(start, calendar.Next(start))));
    }

    private static bool Repeats(double[] periods) => Vectors.Differences(periods).Contains(0);

    /// <summary>A second stamp in one period, as a provisional last row is, becomes a date of its own.</summary>
    private static double[] KeptApart(double[] periods)
    {
        for (int row = 1; row < periods.Length; row++)
        {
            periods[row] = Math.Max(periods[row], Math.BitIncrement(periods[row - 1]));
        }

        return periods;
    }
}
