using System.Text.Json;
using CointegrationPS.Data;
using CointegrationPS.Monitoring;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Tests.Support;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests;

[Trait("Kind", Slow)]
public class DeliveryTests
{
    private const int History = 120;
    private const int Length = 220;
    private static readonly DateTime Start = new(2001, 1, 1);

    /// <summary>The period of the seasons, and the ways in which the nth time may be written.</summary>
    private static readonly (int Period, Func<int, string>[] Stamps)[] Feeds =
    [
        (7, [n => $"{Start.AddDays(n):yyyy-MM-dd}T21:30:00-05:00", n => $"{Start.AddDays(n):yyyy-MM-dd}"]),
        (
            12,
            [
                n => $"{Start.AddMonths(n):yyyy-MM-dd}",
                n => $"{Start.AddMonths(n + 1).AddDays(-1):yyyy-MM-dd}T00:00:00+01:00",
            ]
        ),
        (
            6,
            [
                n => $"{Start.AddHours(n + 2):s}+02:00",
                n => $"{Start.AddHours(n - 5):s}-05:00",
                n => $"{Start.AddHours(n):s}Z",
            ]
        ),
        (5, [n => $"{Start.AddDays((7 * (n / 5)) + (n % 5)):yyyy-MM-dd}T01:00:00+09:00"]),
    ];

    /// <summary>
    /// The expected state is that of one whole delivery. Half of the series shift, so that alarms are compared too.
    /// </summary>
    [Theory, ClassData(typeof(Seeds))]
    public void AnyPiecesInAnyOrderEndInTheStateOfOneDelivery(int seed)
    {
        var random = Stream(seed);
        var (period, stamps) = Feeds[seed % Feeds.Length];
        var (x, u) = Pair(random, Length, 0, 0.5, _ => 0.5);
        double Y(int n) => 100 + x[n] + u[n] + (0.2 * n) + (n % period) + (seed % 8 >= 4 && n > 170 ? 6 : 0);
        int[] existing = [.. Enumerable.Range(0, Length).Where(n => n < 2 || random.NextUniform() > 0.05)];
        Sample Read(IEnumerable<int> rows, Func<int, string> stamp) =>
            Parse(
                "Time,X,Y\n"
                    + string.Join(
                        '\n',
                        rows.Select(n => FormattableString.Invariant($"{stamp(n)},{100 + x[n]:R},{Y(n):R}"))
                    )
            )[0];
        var terms = new TermChoice
        {
            Trend = true,
            Seasonal = true,
            Period = period,
        };
        var settings = new MonitorSettings(new(), terms, 0.05, 39, 1);
        var request = new WatchRequest();
        var calibrated = new NewSeries(Read(existing.Where(n => n < History), stamps[0]), terms, false)
            .Begin(settings, request, One)
            .Series;
        WatchedSeries Deliver(WatchedSeries series, Sample rows) =>
            SeriesUpdate.Of(series, settings, rows, request, One).Series;

        List<int[]> pieces = [.. existing.Where(n => n >= History).Chunk(1 + random.NextIndex(9))];
        pieces.AddRange(
            Enumerable
                .Range(0, 15)
                .Select(_ => existing.Skip(random.NextIndex(existing.Length)).Take(1 + random.NextIndex(30)).ToArray())
        );
        var piecemeal = pieces
            .OrderBy(_ => random.NextUniform())
            .Aggregate(calibrated, (series, piece) =>
                Deliver(series, Read(piece, stamps[random.NextIndex(stamps.Length)]))
            );

        // Only a delivery that is up to date moves an alarm that a gap has caused.
        piecemeal = Deliver(piecemeal, Read(existing[^1..], stamps[0]));
        var whole = Deliver(calibrated, Read(existing, stamps[0]));
        Assert.Equal(existing.Length, whole.Points.X.Length);
        Assert.Equal(JsonSerializer.Serialize(whole), JsonSerializer.Serialize(piecemeal));
    }
}
