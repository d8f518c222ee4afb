using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

/// <summary>Each period's value is its place in time, and a whole year's is 500 and more.</summary>
public class AnnualRowTests
{
    private const string Months = "M01 M02 M03 M04 M05 M06 M07 M08 M09 M10 M11 M12";

    [Theory]
    [InlineData("Period", Months, "M13", 3, "2003-12")]
    [InlineData("Period", Months, "M13", 1, "2001-12")]
    [InlineData("Code", Months, "M13", 3, "2003-12")]
    [InlineData("Period", "Q01 Q02 Q03 Q04", "Q05", 3, "2003Q4")]
    [InlineData("Quarter", "Q01 Q02 Q03 Q04", "Q05", 3, "2003Q4")]
    [InlineData("Period", "S01 S02", "S03", 3, "2003-07")]
    [InlineData("Period", "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec", "Annual", 3, "2003-12")]
    public void AWholeYearAmongItsPartsIsLeftOut(string name, string parts, string whole, int years, string last)
    {
        var sample = Assert.Single(Parse(Text(name, parts, whole, years)));
        Assert.Equal(Enumerable.Range(1, years * parts.Split(' ').Length).Select(place => (double)place), sample.X);
        Assert.Equal(last, Times(sample)[^1]);
        Assert.Contains(sample.Notes, note => note.Contains("years. The") && note.Contains("-Frequency"));
    }

    [Fact]
    public void TheYearsCanBeAskedFor()
    {
        var options = new ReadOptions { Frequency = SeriesFrequency.Year };
        var sample = Assert.Single(Parse(Text("Period", Months, "M13", 3), options));
        Assert.Equal([500, 501, 502], sample.X);
        Assert.Contains(sample.Notes, note => note.Contains("The years were read"));
    }

    [Fact]
    public void AnUnknownPeriodMakesNoPanel() =>
        Refuses("InvalidTime", () => Parse(Text("Period", Months, "M14", 3)), "M14");

    [Theory]
    [InlineData("M1 M2", "M3")]
    [InlineData("Q01 Q02 Q03 Q04", "Q05")]
    public void CodesOfSeriesStayGroups(string parts, string last) =>
        Assert.Equal(parts.Split(' ').Length + 1, Parse(Text("Measure", parts, last, 4)).Length);

    private static string Text(string name, string parts, string whole, int years)
    {
        var codes = parts.Split(' ');
        IEnumerable<string> Rows(int year) =>
            codes
                .Select((code, i) => $"AB1,{2001 + year},{code},{(year * codes.Length) + i + 1}")
                .Append($"AB1,{2001 + year},{whole},{500 + year}");
        return $"Series ID,Year,{name},Value\n" + string.Join('\n', Enumerable.Range(0, years).SelectMany(Rows));
    }
}
