using System.Text;
using CointegrationPS.Import.Files;

namespace CointegrationPS.Tests.Import;

public class SectionTests
{
    [Theory]
    [InlineData("% Year, Month, Level", "\n% By the second way\n%\n% Year, Month, Level\n", null, 12)]
    [InlineData("# Year Month Level", "# By the second way", 1, 8)]
    [InlineData("Year Month Level", "\nYear Month Level", null, 9)]
    public void TimesThatStartAgainUnderAHeadingAreAnotherTable(
        string header,
        string between,
        int? headerRow,
        int firstRow
    )
    {
        var text = $"{header}\n{Months(2000, "1.5")}\n{between}\n{Months(2000, "2.5")}";
        var sample = Assert.Single(Parse(text));
        Assert.Equal(Enumerable.Repeat(1.5, 5), sample.X);
        var advice = $"; {(headerRow is null ? "" : $"-HeaderRow {headerRow} ")}-FirstRow {firstRow} ";
        Assert.Contains(sample.Notes, note => note.Contains(advice));

        var second = new FileFormat { Rows = new(headerRow, firstRow) }.Read(
            Encoding.UTF8.GetBytes(text),
            "'t'",
            [],
            One
        );
        Assert.Equal(Enumerable.Repeat("2.5", 5), second[second.Find("Level")]);
    }

    [Theory]
    [InlineData("% The gauge was moved in this year")]
    [InlineData("# The gauge was moved in this year")]
    [InlineData("\nYear Month Level")]
    public void TimesThatGoOnAreTheSameTable(string between) =>
        Assert.Equal(10, Parse($"Year Month Level\n{Months(2000, "1.5")}\n{between}\n{Months(2001, "2.5")}")[0].Length);

    [Theory]
    [InlineData("0.5", "1.5")]
    [InlineData("A", "B")]
    public void TimesThatStartAgainUnderAnotherLabelAreAGroup(string first, string second)
    {
        static string Part(string label, int level) =>
            "Term,Year,x\n" + string.Concat(Enumerable.Range(1, 4).Select(i => $"{label},200{i},{level}.{i}\n"));
        var groups = Parse(Part(first, 1) + Part(second, 2), new() { XColumns = ["x"], GroupColumns = ["Term"] });
        Assert.Equal([(first, 1.4), (second, 2.4)], groups.Select(group => (group.Labels.Group!, group.X[^1])));
    }

    [Fact]
    public void TimesThatStartAgainEarlierAreAnotherTable() =>
        Assert.Equal(
            [1.5, 1.6, 1.7],
            Parse(
                "Year,x\n2001,1.5\n2002,1.6\n2003,1.7\n# Revised\n2000,2.5\n2001,2.6\n2002,2.7",
                new() { AsWritten = true }
            )[0].X
        );

    [Fact]
    public void ASecondRowOfPeriodsIsNoSeriesAndLendsNoneItsValues()
    {
        const string Text =
            "Land,2010,2011,2012\nA,1,2,4\nLand,2010,2011,2012\nB,5,6,8\n\nLand,2013,2014,2015\nC,7,8,6";
        Refuses("AmbiguousColumn", () => Parse(Text), "line 6", "-AsWritten");
        var samples = Parse(Text, new() { AsWritten = true });
        Assert.Equal(["A", "B"], samples.Select(sample => sample.Labels.Group));
        Assert.Contains(samples[0].Notes, note => note.Contains("-HeaderRow 6 reads the next"));

        var next = new FileFormat { Rows = new(Header: 6) }.Read(Encoding.UTF8.GetBytes(Text), "'t'", [], One);
        Assert.Equal(["2013", "2014", "2015"], next[next.Find("Time")]);
    }

    [Theory]
    [InlineData("Period,,x\n2010,November,1\n,December,2\n2011,January,3\n,February,4", "2010-11", "2011-02")]
    [InlineData("Year,Quarter,x\n2010,3,1\n,4,2\n2011,1,3\n,2,4", "2010Q3", "2011Q2")]
    [InlineData("Country,Year,,x\nA,2011,Q2,4\nA,,Q1,3\nA,2010,Q4,2\nA,,Q3,1", "2010Q3", "2011Q2")]
    public void AYearThatIsWrittenOnceHoldsForItsMonths(string text, string first, string last)
    {
        var sample = Assert.Single(Parse(text));
        Assert.Equal([1, 2, 3, 4], sample.X);
        Assert.Equal((first, last), (Times(sample)[0], Times(sample)[^1]));
    }

    [Fact]
    public void AYearIsNotCarriedIntoTheNext() =>
        Refuses(
            "InvalidTime",
            () => Parse("Year,Month,x\n2010,Nov,1\n,Dec,2\n,Jan,3\n,Feb,4"),
            "'Year' is empty in line 3"
        );

    private static string Months(int year, string level) =>
        string.Join('\n', Enumerable.Range(1, 5).Select(month => $"{year} {month} {level}"));
}
