using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Monitoring;
using CointegrationPS.Studies;
using CointegrationPS.Tests.Support;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests;

/// <summary>
/// The truth is planted: a line with errors whose standard deviation is 1, to which each test adds its own.
/// </summary>
public class TrackTests
{
    private const int History = 150;
    private const int Length = 500;

    private static Track Follow(int seed, Func<int, double> added, Func<int, double> ofX = null, int length = Length)
    {
        var random = Stream(seed);
        double[] x = [.. Walk(random, Length).Select((value, t) => value + (ofX?.Invoke(t) ?? 0))];
        double[] errors = [.. Filtered(Noise(random, Length), 0.6).Select((value, t) => (0.8 * value) + added(t))];
        return MonitorStudy.Follow(Line((x, errors)).Slice(..length), 1, new(History, null, 0.05));
    }

    private static double Far(int t) => 2 * Math.Max(0, t - History);

    [Theory, ClassData(typeof(Seeds))]
    public void AShiftIsFoundWhereXHasGoneFar(int seed)
    {
        Assert.Null(Follow(seed, _ => 0, Far).AlarmRow);
        Assert.InRange(Follow(seed, t => t >= 380 ? 8 : 0, Far).AlarmRow.Value, 380, 440);
    }

    [Theory, ClassData(typeof(Seeds))]
    public void ASlowDriftIsNotAbsorbed(int seed) =>
        Assert.NotNull(Follow(seed, t => 15.0 * Math.Max(0, t - History) / (Length - History)).AlarmRow);

    [Theory, ClassData(typeof(Seeds))]
    public void NoValueDependsOnALaterPoint(int seed)
    {
        static double Shift(int t) => t > 300 ? 7 : 0;
        var (whole, part) = (Follow(seed, Shift), Follow(seed, Shift, length: 333));
        Assert.Equal(whole.Path[..part.Path.Length], part.Path, (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(whole.OutsideFrom(332), part.OutsideFrom(332));
    }

    [Theory, ClassData(typeof(Seeds))]
    public void OutsideTakesThreePointsOnOneSideAndEndsWhenTheyReturn(int seed)
    {
        var track = Follow(seed, t => t switch
            {
                200 or 201 or 250 or 252 or (>= 300 and <= 303) => 30,
                251 => -30,
                _ => 0,
            });
        Assert.Equal([302, 303], Enumerable.Range(0, Length).Where(row => track.OutsideFrom(row) == 300));
        Assert.Equal(2, Enumerable.Range(0, Length).Count(row => track.OutsideFrom(row) is not null));
    }

    [Theory, ClassData(typeof(Seeds))]
    public void ABadTickNeitherRingsNorBlindsTheWatch(int seed)
    {
        var track = Follow(seed, t => t == 170 ? 1e4 : 0);
        Assert.Null(track.AlarmRow);
        Assert.InRange(track.Current.Spread, 0.8, 1.2);
    }

    [Theory]
    [InlineData("2020-01-01", 1, 11, 13)]
    [InlineData("2020-01-03", 7, 17, 18)]
    [InlineData("2020-01", 0, 75, 78)]
    public void RowsAreOverdueByTheCalendarFromTheLastRunThatBroughtSome(
        string start,
        int days,
        int onTime,
        int overdue
    )
    {
        string Time(int n) =>
            days == 0
                ? $"{2020 + (n / 12)}-{1 + (n % 12):00}"
                : $"{DateTime.Parse(start, null).AddDays(n * days):yyyy-MM-dd}";
        Sample points = Parse(
            "Time,X,Y\n" + string.Join('\n', Enumerable.Range(0, 40).Select(n => $"{Time(n)},{n % 7},{n % 5}"))
        )[0];
        var request = new WatchRequest();
        Assert.False(request.IsStale(points, request.Now.AddDays(-onTime)));
        Assert.True(request.IsStale(points, request.Now.AddDays(-overdue)));
    }
}
