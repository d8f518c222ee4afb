using CointegrationPS.Import;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

/// <summary>A is the number of its period and B a hundred more, so that a wrong pairing shows.</summary>
public class SideBySideTests
{
    private static readonly ReadOptions Both = new() { XColumns = ["A"], YColumns = ["B"] };

    [Theory]
    [InlineData("Date,A,,Date,B", "2021-03-{0:D2},{0},,2021-03-{1:D2},{2}")]
    [InlineData("Date,A,Date,B", "2021-03-{0:D2},{0},2021-03-{1:D2},{2}")]
    [InlineData("Date_x,A,Date_y,B", "2021-03-{0:D2},{0},2021-03-{1:D2},{2}")]
    [InlineData("Date,A,Date.1,B", "2021-03-{0:D2},{0},202103{1:D2},{2}")]
    [InlineData("A date,A,B date,B", "2021-{0:D2},{0},2021-{1:D2},{2}")]
    [InlineData("Date,A,,Traded,B", "2021-{0:D2},{0},,2021-{1:D2},{2}")]
    [InlineData("Oil,,Gas,\nDate,A,Date,B", "2021-{0:D2},{0},2021-{1:D2},{2}")]
    [InlineData("Year,A,Year,B", "20{0:D2},{0},20{1:D2},{2}")]
    [InlineData("Year,Month,A,Year.1,Month.1,B", "2021,{0},{0},2021,{1},{2}")]
    [InlineData("Month,Year,A,Month,Year,B", "{0},2021,{0},{1},2021,{2}")]
    [InlineData("Date,Time,A,Date,Time,B", "2021-03-01,{0:D2}:00,{0},2021-03-01,{1:D2}:00,{2}")]
    [InlineData("A,Date,,B,Date", "{0},2021-{0:D2},,{2},2021-{1:D2}")]
    [InlineData("Country,Date,A,Date,B", "Chile,2021-{0:D2},{0},2021-{1:D2},{2}")]
    public void EachSeriesKeepsItsOwnTimes(string header, string row)
    {
        var sample = Assert.Single(Parse(Shifted(header, row), Both));
        Assert.Equal([3, 4, 5, 6, 7, 8], sample.X);
        Assert.Equal([103, 104, 105, 106, 107, 108], sample.Y);
        Assert.Single(sample.Notes, note => note.Contains("side by side"));
    }

    [Theory]
    [InlineData("Date")]
    [InlineData("1")]
    [InlineData("4")]
    public void NamingOneColumnOfTimesDoesNotPairByRow(string name) =>
        Assert.Equal([3, 4, 5, 6, 7, 8], Parse(Months, Both with { TimeColumns = [name] })[0].X);

    [Fact]
    public void ASeriesAloneAndAControlHaveTheirOwnTimes()
    {
        Assert.Equal("2021-03", Times(Parse(Months, new() { XColumns = ["B"] })[0])[0]);
        var text = Shifted("Date,A,C,Date,B", "2021-{0:D2},{0},{0},2021-{1:D2},{2}");
        var sample = Parse(
            text,
            new()
            {
                XColumns = ["A"],
                YColumns = ["C"],
                ControlColumns = ["B"],
            }
        )[0];
        Assert.Equal(sample.X.Select(x => x + 100), sample.Controls[0].Values);
    }

    [Fact]
    public void AScreenGetsEachSeriesOnItsOwnTimes()
    {
        var table = TableOf(Months);
        var samples = Clean(EverySeries.Of(new(table, new()), [], new(), _ => { }), new());
        Assert.Equal(["A 2021-01", "B 2021-03"], samples.Select(one => $"{one.Labels.Group} {Times(one)[0]}"));
    }

    [Theory]
    [InlineData("Date", "2021-0")]
    [InlineData("Year", "200")]
    public void EitherSeriesMayEndFirst(string name, string stem)
    {
        string Block(int period, int value) => period > 7 ? "," : $"{stem}{period},{value}";
        string Text(int a, int b) =>
            $"{name},A,,{name},B\n"
            + string.Join('\n', Enumerable.Range(0, 7).Select(i => $"{Block(a + i, a + i)},,{Block(b + i, b + i)}"));
        foreach (var sample in new[] { Parse(Text(4, 1), Both)[0], Parse(Text(1, 4), Both)[0] })
        {
            Assert.Equal([4, 5, 6, 7], sample.X);
            Assert.Equal(sample.X, sample.Y);
        }
    }

    [Theory]
    [InlineData("Date,A,Date,B", "2021-{0:D2},{0},2015-{1:D2},{2}", "CannotJoin", "share no time")]
    [InlineData("Date,A,Date,B", "2021-{0:D2},{0},2021-03-{1:D2},{2}", "CannotJoin", "different frequencies")]
    [InlineData("A,Date,B,Date", "{0},2021-{0:D2},{2},2021-{1:D2}", "AmbiguousColumn", "before its values")]
    public void WhatCannotBeJoinedIsRefused(string header, string row, string id, string mention) =>
        Refuses(id, () => Parse(Shifted(header, row), Both), mention);

    [Theory]
    [InlineData("Date,A,,Date,B", "2021-{0:D2},{0},,2021-{0:D2},{2}")]
    [InlineData("Date,End,A,B", "2021-{0:D2}-01,2021-{0:D2}-28,{0},{2}")]
    [InlineData("Date,A,End date,B", "2021-{0:D2}-01,{0},2021-{0:D2}-28,{2}")]
    [InlineData("Date,A,Period,B", "2021-{0:D2}-01,{0},2021M{0:D2},{2}")]
    [InlineData("Date,A,Updated,B", "2021-{0:D2}-01,{0},2022-01-15,{2}")]
    [InlineData("Date,A,B,Released", "2021-{0:D2}-01,{0},{2},2021-{1:D2}-15")]
    public void OtherTimesOfOneRowChangeNothing(string header, string row)
    {
        var sample = Parse(Shifted(header, row), Both)[0];
        Assert.Equal(8, sample.Length);
        Assert.Empty(sample.Labels.Notes);
    }

    [Fact]
    public void TimesThatMayBeASeriesOwnAreRefusedUntilOneColumnIsNamed()
    {
        var text = Shifted("Date,A,Settled,B", "2021-{0:D2},{0},2021-{1:D2},{2}");
        Refuses("AmbiguousColumn", () => Parse(text, Both), "'B'", "'Settled'");
        Assert.Equal(8, Parse(text, Both with { TimeColumns = ["Date"] })[0].Length);
    }

    private static string Months => Shifted("Date,A,,Date,B", "2021-{0:D2},{0},,2021-{1:D2},{2}");

    /// <summary>The row is given A's period, B's period, which is two later, and B.</summary>
    private static string Shifted(string header, string row) =>
        $"{header}\n"
        + string.Join('\n', Enumerable.Range(1, 8).Select(i => string.Format(null, row, i, i + 2, i + 102)));
}
