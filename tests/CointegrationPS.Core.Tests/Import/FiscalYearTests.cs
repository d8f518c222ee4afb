namespace CointegrationPS.Tests.Import;

public class FiscalYearTests
{
    [Theory]
    [InlineData("{0}/{1:D2}", 1975)]
    [InlineData("{0}/{1:D2}", 1997)]
    [InlineData("{0}-{1:D2}", 2003)]
    [InlineData("{0}–{1:D2}", 1975)]
    [InlineData("{0}/{2}", 1975)]
    [InlineData("FY {0}/{1:D2}", 1975)]
    public void AYearThatSpansTwoIsReadAsItsFirst(string format, int first)
    {
        var years = Enumerable.Range(first, 6).ToArray();
        var labels = years.Select(year => string.Format(null, format, year, (year + 1) % 100, year + 1));
        var sample = Parse("FY,v\n" + string.Join('\n', labels.Select((label, i) => $"{label},{i}")))[0];
        Assert.Equal(years.Select(year => $"{year}"), Times(sample));
        Assert.Contains(sample.Notes, note => note.Contains("fiscal years") && note.Contains($"as {first}"));
    }

    [Fact]
    public void TheyMayRunAcross() =>
        Assert.Equal(["1988", "1989", "1990"], Times(Parse("Name,1988/89,1989/90,1990/91\nRate,1,2,4")[0]));

    [Fact]
    public void MonthsStayMonths() =>
        Assert.Equal(["2001-01", "2001-02", "2001-03"], Times(Parse("Date,v\n2001/01,1\n2001/02,2\n2001/03,4")[0]));

    [Theory]
    [InlineData("Year,Month,v\n2001/02,4,1\n2001/02,5,2\n2002/03,4,3\n2002/03,5,4")]
    [InlineData("FY,Quarter,v\n1981/82,Q1,1\n1981/82,Q2,2\n1982/83,Q1,3\n1982/83,Q2,4")]
    public void TheirPartsAreRefused(string text) => Refuses("InvalidTime", () => Parse(text), "fiscal years");
}
