using CointegrationPS.Import;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

/// <summary>Long tables in which no time repeats.</summary>
public class InterleavedTests
{
    private static readonly string[] Names = ["north", "south", "east"];
    private static readonly DateTime Start = new(2022, 3, 1);

    [Fact]
    public void SeriesStampedMomentsApartAreGroups() =>
        Assert.Equal(
            ["north 40 100", "south 40 200", "east 40 300"],
            Parse(Polled(300, 4)).Select(sample => $"{sample.Labels.Group} {sample.Length} {sample.X[0]}")
        );

    [Fact]
    public void SeriesThatTakeEvenTurnsAreRefused()
    {
        var text = Polled(300, 100);
        Refuses("AmbiguousColumn", () => Parse(text), "-GroupBy 'name'");
        Assert.Equal([40, 40, 40], Parse(text, new() { GroupColumns = ["name"] }).Select(sample => sample.Length));
    }

    [Fact]
    public void TheDaysOfTheWeekAreNoSeries()
    {
        var rows = Enumerable
            .Range(0, 70)
            .Select(i => (Day: Start.AddDays(i), Price: 100 + i + (i % 3)))
            .Where(row => row.Day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday))
            .Select(row => $"{row.Day:s},{row.Day.DayOfWeek},{row.Price}");
        Assert.Empty(Assert.Single(Parse($"Date,Weekday,Price\n{string.Join('\n', rows)}")).Notes);
    }

    [Fact]
    public void AScreenCanTakeTheirLastValueEachDay()
    {
        ReadOptions daily = new() { Frequency = SeriesFrequency.Day, Aggregate = Aggregation.Last };
        Assert.Equal([10, 10, 10], Clean(Screened(Polled(21600, 4), daily), daily).Select(sample => sample.Length));
        Assert.Equal(3, Screened(Polled(86400, 4), new()).Length);
    }

    private static SeriesSource[] Screened(string text, ReadOptions options)
    {
        var table = TableOf(text);
        return EverySeries.Of(new(table, options), [], options, _ => { });
    }

    private static string Polled(int step, int secondsApart)
    {
        var rows =
            from i in Enumerable.Range(0, 40)
            from k in Enumerable.Range(0, 3)
            select $"{Names[k]},{Start.AddSeconds((step * i) + (secondsApart * k)):s},{(100 * (k + 1)) + (i % 7)}";
        return $"name,stamp,level\n{string.Join('\n', rows)}";
    }
}
