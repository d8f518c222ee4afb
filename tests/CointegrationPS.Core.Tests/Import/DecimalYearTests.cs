using CointegrationPS.Data;
using CointegrationPS.Import;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

/// <summary>Each value is the number of its period, counted from the start of 2012.</summary>
public class DecimalYearTests
{
    [Theory]
    [InlineData(12, 0, "yyyy-MM")]
    [InlineData(12, 0.5, "yyyy-MM")]
    [InlineData(12, 0, "yyyy-MM-dd")]
    [InlineData(4, 0, "yyyy-MM-dd")]
    [InlineData(4, 0.5, "yyyy-MM-dd")]
    public void DecimalYearsMeetTheirMonthsAndQuarters(int parts, double phase, string format)
    {
        var (decimals, dates) = (Decimals(parts, phase), Dates(12 / parts, format));
        foreach (var sample in new[] { Join(decimals, dates), Join(dates, decimals) })
        {
            Assert.Equal(22, sample.Length);
            Assert.Equal(sample.X, sample.Y);
            Assert.Contains(sample.Notes, note => note.Contains("decimal years"));
        }

        Sample[] both = [Parse(decimals)[0], Parse(dates)[0]];
        var grid = new Grid(Assert.Single(Grid.ByFrequency(both)));
        Assert.Equal([0, 2], grid.Places.Select(places => places[0]));
        Assert.Equal(26, grid.Dates.Length);
        Assert.Equal(2, new Grid([both[1], both[0]]).Members[0].Shared.Start);
    }

    [Fact]
    public void ARangeMayBeGivenInMonths()
    {
        var options = new ReadOptions { Range = new(TimePoint.FromMonth(2013, 3), null) };
        Assert.Equal(14, Join(Decimals(12, 0), Dates(1, "yyyy-MM"), options).X[0]);
    }

    [Fact]
    public void TheAdviceOnDifferentFrequenciesWorks()
    {
        var (months, quarters) = (Decimals(12, 0), Dates(3, "yyyy-MM-dd"));
        Refuses("CannotJoin", () => Join(months, quarters), "different frequencies", "-Frequency");
        var options = new ReadOptions { Frequency = SeriesFrequency.Quarter, Aggregate = Aggregation.Last };
        Assert.Equal([8, 11, 14, 17, 20, 23], Join(months, quarters, options).X);
    }

    [Theory]
    [InlineData(52, 0)]
    [InlineData(12, 0.97)]
    public void OtherFractionsAreRefusedWithoutAdviceThatFails(int parts, double phase)
    {
        var failure = Assert.ThrowsAny<Exception>(() => Join(Decimals(parts, phase), Dates(1, "yyyy-MM")));
        Assert.Contains("Write the times of both as dates", failure.Message);
        Assert.DoesNotContain("-Frequency", failure.Message);
    }

    [Fact]
    public void TwoSeriesOfDecimalYearsKeepTheirStamps() =>
        Assert.Equal("2012.083", Times(Join(Decimals(12, 0), Decimals(12, 0.5)))[1]);

    private static Sample Join(string x, string y, ReadOptions options = null) =>
        Clean(SeriesImport.FromTables([TableOf(x), TableOf(y)], options ?? new()).Sources, options ?? new())[0];

    private static string Decimals(int parts, double phase) => Rows(0, i => $"{2012 + ((i + phase) / parts):F3}");

    private static string Dates(int months, string format) =>
        Rows(2, i => $"{new DateTime(2012, 1, 28).AddMonths(i * months).ToString(format, null)}");

    private static string Rows(int first, Func<int, FormattableString> time) =>
        "Date,v\n"
        + string.Join('\n', Enumerable.Range(first, 24).Select(i => $"{FormattableString.Invariant(time(i))},{i}"));
}
