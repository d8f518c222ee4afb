using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

public class RepeatedTimeTests
{
    [Theory]
    [InlineData("Ticker")]
    [InlineData(null)]
    public void ARowThatRepeatsTimeAndValuesIsReadOnce(string? groupBy)
    {
        var rows =
            from ticker in "AB"
            from year in Enumerable.Range(2000, 12)
            from dividend in Enumerable.Range(1, year == 2005 ? 2 : 1)
            select $"{year},{ticker},{dividend},{year - 2000}";
        var text = $"Year,Ticker,Dividend,Price\n{string.Join('\n', rows)}";
        ReadOptions options = new() { XColumns = ["Price"], GroupColumns = groupBy is null ? [] : [groupBy] };

        var samples = Parse(text, options);
        Assert.Equal(["A", "B"], samples.Select(sample => sample.Labels.Group));
        Assert.Equal(Enumerable.Range(0, 12).Select(i => (double)i), samples[1].X);
        Assert.Contains(samples[1].Notes, note => note.Contains("Left out 1 row") && note.Contains("2005"));
        Refuses("DuplicateTime", () => Parse(text, options with { YColumns = ["Dividend"] }), "line 7", "line 8");
    }

    [Fact]
    public void EqualRowsAreNotMergedInASum() =>
        Refuses("DuplicateTime", () =>
            Parse(
                "Period,Sales\n2000Q1,1\n2000Q2,2\n2000Q2,2\n2000Q3,3\n2000Q4,4",
                new() { Frequency = SeriesFrequency.Year, Aggregate = Aggregation.Sum }
            )
        );

    [Theory]
    [InlineData("2022-10-30 02:00", 60, false)]
    [InlineData("2022-10-30 02:00", 15, false)]
    [InlineData("2022-10-30 02:00", 15, true)]
    [InlineData("2022-11-06 01:00", 60, true)]
    [InlineData("2023-04-02 02:00", 30, false)]
    public void TheHourThatTheClocksRepeatIsKeptInItsOrder(string hour, int minutes, bool newestFirst)
    {
        var sample = Assert.Single(Parse(AroundAChange(hour, minutes, newestFirst)));
        Assert.Equal(Enumerable.Range(0, 73 * 60 / minutes).Select(i => (double)i), sample.X);
        Assert.Equal(Day(hour).AddDays(-1), sample.TimeAt(0).Date);
        Assert.Equal(Day(hour).AddDays(2).AddMinutes(-minutes), sample.Times[^1].Date);
        Assert.Contains(sample.Notes, note => note.Contains("clocks went back"));
        Assert.DoesNotContain(sample.Notes, note => note.Contains("gap"));
    }

    [Fact]
    public void TheLongDayHasAllItsHours()
    {
        ReadOptions options = new() { Frequency = SeriesFrequency.Day, Aggregate = Aggregation.Sum };
        var sums = Parse(AroundAChange("2022-10-30 02:00", 60, false), options)[0].X;
        Assert.Equal(Enumerable.Range(24, 25).Sum(), sums[1]);
    }

    [Theory]
    [InlineData("2022-10-23 02:00")]
    [InlineData("2022-10-30 14:00")]
    public void AnHourRepeatedAtAnotherTimeIsRefused(string hour) =>
        Refuses("DuplicateTime", () => Parse(AroundAChange(hour, 60, false, zones: false)), hour);

    private static DateTime Day(string hour) => Instant(hour).Date;

    private static DateTime Instant(string hour) =>
        DateTime.Parse(hour, System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>Three days by the wall clock, on which this hour comes twice. The values count the steps.</summary>
    private static string AroundAChange(string hour, int minutes, bool newestFirst, bool zones = true)
    {
        string Row(int step)
        {
            var summer = Day(hour).AddDays(-1).AddMinutes(step * minutes);
            var isWinter = summer >= Instant(hour).AddHours(1);
            return $"{summer.AddHours(isWinter ? -1 : 0):s},{(zones && isWinter ? "winter" : "summer")},{step}";
        }

        var rows = Enumerable.Range(0, 73 * 60 / minutes).Select(Row);
        return $"Date,Zone,Load\n{string.Join('\n', newestFirst ? rows.Reverse() : rows)}";
    }
}
