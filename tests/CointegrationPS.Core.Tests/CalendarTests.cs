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
    public void LaterTimesContinueEachKind() => Assert.All(Kinds.Where((_, index) => index != 2), kind =>
        {
            TimePoint[] times = [.. Enumerable.Range(0, 130).Select(kind.At)];
            Assert.Equal(times[100..], Calendar.Of(times[..100]).After(times[99], 30));
        });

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
