using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Tests.Support;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests;

public class CalendarTests
{
    private static readonly DateTime Monday = new(2021, 3, 1);

    /// <summary>Each with the period of its seasons, and the time of its nth step.</summary>
    private static (int Period, Func<int, TimePoint> At)[] Kinds { get; } =
    [
        (4, n => new(TimeUnit.Row, n + 1)),
        (3, n => new(TimeUnit.Number, 1700 + n)),
        (12, n => new(TimeUnit.Number, Math.Round(1990 + (n / 12.0), 3))),
        (4, n => new(TimeUnit.Quarter, 7800 + n)),
        (12, n => TimePoint.FromDate(Monday.AddMonths(n + 1).AddDays(-1))),
        (13, n => TimePoint.FromDate(Monday.AddDays(7 * n))),
        (7, n => TimePoint.FromDate(Monday.AddDays(n).AddHours(16))),
        (24, n => TimePoint.FromDate(Monday.AddHours(n))),
        (3, n => TimePoint.FromDate(Monday.AddMonths(4 * n))),
        (24, n => TimePoint.FromDate(Monday.AddMonths(n / 2).AddDays(14 * (n % 2)))),
        (36, n =>
            TimePoint.FromDate(
                n % 3 == 2
                    ? Monday.AddMonths((n / 3) + 1).AddDays(-1)
                    : Monday.AddMonths(n / 3).AddDays(9 + (10 * (n % 3)))
            )
        ),
        (12, n => new(TimeUnit.Number, Math.Round(1958 + ((n + 0.5) / 12), 4))),
    ];

    /// <summary>The planted trend is 0.3 a step, and season s adds s.</summary>
    [Theory, ClassData(typeof(Seeds))]
    public void TrendAndSeasonsAreRecoveredWithRowsMissing(int seed)
    {
        var random = Stream(seed);
        var (period, at) = Kinds[seed % Kinds.Length];
        int[] kept =
        [
            .. Enumerable
                .Range(0, 400)
                .Where(n => n == 0 || (random.NextUniform() > 0.25 && n is not (> 200 and < 231))),
        ];
        var x = Walk(random, kept.Length);
        var y = kept.Select((n, row) => (2 * x[row]) + (0.3 * n) + (n % period) + (1e-6 * random.NextUniform()));
        var fit = Helpers.Fit(
            new Sample(x, [.. y], null, [.. kept.Select(at)]),
            new TermChoice
            {
                Trend = true,
                Seasonal = true,
                Period = period,
            }
        );
        Close([2, 0.3], fit.Fitted.Coefficients[1..3], 1e-5);
        Assert.InRange(fit.Residuals.Max(Math.Abs), 0, 1e-5);
    }

    [Fact]
    public void AYearIsATimeIndexAcrossAGap()
    {
        double[] years =
        [
            .. Enumerable.Range(1900, 80).Where(year => year is < 1939 or > 1945).Select(year => (double)year),
        ];
        Assert.True(new Control("Year", years).IsDeterministic);
        var trend = years.Zip(Noise(Stream(1), years.Length), (year, noise) => (5 * year) + noise);
        Sample sample = new([.. trend], [], null, [.. years.Select(year => Row((int)year))]);
        Assert.DoesNotContain(sample.Notes, note => note.Contains("jumps"));
    }

    [Fact]
    public void LaterTimesContinueEachKind() => Assert.All(Kinds, kind =>
        {
            TimePoint[] times = [.. Enumerable.Range(0, 130).Select(kind.At)];
            Assert.Equal(times[100..], Calendar.Of(times[..100]).After(times[99], 30));
        });

    /// <summary>Each pattern is a filter on all hours, written with the framework's own calendar.</summary>
    [Theory]
    [InlineData("last business day")]
    [InlineData("first business day after New Year")]
    [InlineData("third Friday")]
    [InlineData("last Wednesday of a quarter")]
    [InlineData("the 15th or the next business day")]
    [InlineData("Tuesday and Thursday")]
    [InlineData("every other Friday")]
    [InlineData("Sunday evening to Friday evening")]
    [InlineData("the same with a daily break")]
    [InlineData("a session across midnight")]
    [InlineData("a lunch break")]
    public void PatternsHaveNoGapsAndGoOn(string pattern)
    {
        static bool Business(DateTime day) => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday);
        static DateTime From(DateTime day, Func<DateTime, bool> holds) =>
            holds(day) ? day : From(day.AddDays(1), holds);
        static DateTime On(DateTime month, int day) => new(month.Year, month.Month, day);
        bool IsDate(DateTime t) =>
            pattern switch
            {
                "last business day" => Business(t) && From(t.AddDays(1), Business).Month != t.Month,
                "first business day after New Year" => t == From(On(t, 1), day => Business(day) && day.DayOfYear > 1),
                "third Friday" => t is { DayOfWeek: DayOfWeek.Friday, Day: >= 15 and <= 21 },
                "last Wednesday of a quarter" => t.DayOfWeek == DayOfWeek.Wednesday
                    && t.Month % 3 == 0
                    && t.AddDays(7).Month != t.Month,
                "the 15th or the next business day" => t == From(On(t, 15), Business),
                "Tuesday and Thursday" => t.DayOfWeek is DayOfWeek.Tuesday or DayOfWeek.Thursday,
                "every other Friday" => (t - Monday).Days % 14 == 4,
                _ => false,
            };
        bool IsPoint(DateTime t) =>
            pattern switch
            {
                "Sunday evening to Friday evening" => Business(t.AddHours(2)),
                "the same with a daily break" => Business(t.AddHours(6)) && t.Hour != 17,
                "a session across midnight" => Business(t.AddHours(1)) && t.Hour is 23 or < 6,
                "a lunch break" => Business(t) && t.Hour is >= 9 and <= 15 and not 12,
                _ => t.Hour == 0 && IsDate(t),
            };
        TimePoint[] times =
        [
            .. Enumerable
                .Range(0, 24 * 365 * 30)
                .Select(hour => Monday.AddHours(hour))
                .Where(IsPoint)
                .Take(700)
                .Select(TimePoint.FromDate),
        ];
        var known = times[..(2 * times.Length / 3)];
        var calendar = Calendar.Of(known);
        Assert.Equal(Enumerable.Range(0, times.Length).Select(row => (long)row), calendar.Positions(times));
        Assert.Equal(times[known.Length..], calendar.After(known[^1], times.Length - known.Length));
        Assert.True(calendar.Foresees(known));
    }

    [Theory, InlineData(1), InlineData(2), InlineData(30)]
    public void LaterHoursAreThoseSinceTheClocksChanged(int daysSince)
    {
        TimePoint[] times =
        [
            .. from day in Enumerable.Range(0, 120).Where(day => day % 7 < 5).Index()
            from hour in Enumerable.Range(day.Index < 40 ? 14 : 13, 7)
            select TimePoint.FromDate(Monday.AddDays(day.Item).AddHours(hour)),
        ];
        var known = times[..(7 * (40 + daysSince))];
        Assert.Equal(times[known.Length..][..21], Calendar.Of(known).After(known[^1], 21));
        Assert.Equal(known.Length - 1, Calendar.Of(known).Positions(known)[^1]);
    }

    [Fact]
    public void NightsWeekendsAndSummerTimeAreNoGaps()
    {
        TimePoint[] times =
        [
            .. from day in Enumerable.Range(0, 60)
            where day % 7 < 5 && day != 16
            from hour in Enumerable.Range(day is > 20 and < 45 ? 13 : 14, 7)
            select TimePoint.FromDate(Monday.AddDays(day).AddHours(hour)),
        ];
        Assert.Equal(Enumerable.Range(0, times.Length).Select(row => (long)row), Calendar.Of(times).Positions(times));
    }
}
