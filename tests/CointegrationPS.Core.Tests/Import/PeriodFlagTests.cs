namespace CointegrationPS.Tests.Import;

/// <summary>Each period's value is its place in time, so that a lost or shifted period shows.</summary>
public class PeriodFlagTests
{
    private static readonly string[] Months = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG"];
    private static readonly double[] Places = [1, 2, 3, 4, 5, 6, 7, 8];

    public static TheoryData<string, string, int> Flags =>
        new MatrixTheoryData<string, string, int>(
            ["years", "months"],
            ["p", " r", " (p)", "[E]", "*", " 1)", "²", " (est.)", " provisional"],
            [0, 5, 7]
        );

    [Theory, MemberData(nameof(Flags))]
    public void AFlaggedPeriodIsReadAcrossAndDown(string unit, string flag, int flagged)
    {
        var periods = Periods(unit);
        periods[flagged] += flag;
        foreach (var text in new[] { Across(periods), Down("Period", periods), Down("When", periods) })
        {
            var sample = Assert.Single(Parse(text));
            Assert.Equal(Places, sample.X);
            Assert.Equal(unit == "years" ? "2017" : "2021-08", Times(sample)[^1]);
            Assert.Contains(sample.Notes, note => note.Contains($"flag on 1 period, such as '{periods[flagged]}'"));
        }
    }

    [Theory]
    [InlineData("Year,Month,x\n2020,Nov,1\n2020,Dec (r),2\n2021p,Jan,3", "2020-11 2020-12 2021-01")]
    [InlineData("Year,Q1,Q2,Q3,Q4\n2020,,,,1\n2021p,2,3,,", "2020Q4 2021Q1 2021Q2")]
    public void AFlagMayStandOnAPartOfATime(string text, string expected)
    {
        var sample = Parse(text)[0];
        Assert.Equal(expected, string.Join(' ', Times(sample)));
        Assert.Contains(sample.Notes, note => note.Contains("has a flag on"));
    }

    [Theory]
    [InlineData("years", 0)]
    [InlineData("years", 5)]
    [InlineData("months", 5)]
    [InlineData("months", 7)]
    public void AHeadingThatIsNoPeriodCostsOnlyItsColumnAndIsNamed(string unit, int odd)
    {
        var periods = Periods(unit);
        periods[odd] += " so far";
        var sample = Assert.Single(Parse(Across(periods)));
        Assert.Equal(Places.Where(place => place != odd + 1), sample.X);
        Assert.Contains(sample.Notes, note => note.Contains("Left out") && note.Contains($"'{periods[odd]}'"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(7)]
    public void AFootnotesDigitMayTouchItsYear(int flagged)
    {
        var periods = Periods("years");
        periods[flagged] += "1";
        foreach (var text in new[] { Across(periods), Down("Year", periods) })
        {
            var sample = Assert.Single(Parse(text));
            Assert.Equal(Places, sample.X);
            Assert.Equal(Periods("years"), Times(sample));
            Assert.Contains(sample.Notes, note => note.Contains("flag on 1 period"));
        }
    }

    [Fact]
    public void AYearWithTwoMoreDigitsCostsOnlyItsColumn()
    {
        var sample = Assert.Single(Parse(Across([.. Periods("years")[..7], "201712"])));
        Assert.Equal(Places[..7], sample.X);
        Assert.Contains(sample.Notes, note => note.Contains("Left out 1 column") && note.Contains("'201712'"));
    }

    [Fact]
    public void TheNoteCountsEveryColumnOfNumbersThatIsLeftOut()
    {
        var sample = Parse(Across([.. Periods("years")[..6], "2016 Budget", "Latest"]))[0];
        Assert.Contains(sample.Notes, note => note.Contains("Left out 2 columns") && note.Contains("'Latest'"));
    }

    [Fact]
    public void ASecondBlockOfPeriodsIsNamedAndNotRead()
    {
        var sample = Parse("Series,2010,2011,2012,2013,2014,Change,2014,2015\nRate,1,2,3,4,5,,70,80")[0];
        Assert.Equal(Places[..5], sample.X);
        Assert.Contains(sample.Notes, note => note.Contains("Left out 2 columns") && note.Contains("'2014', '2015'"));
    }

    [Fact]
    public void RowsOfCodesBetweenTheSeriesAreLeftOut()
    {
        var samples = Parse("Name;2010-T1;2010-T2;2010-T3\nA;1;2;4\nCodes;A;A;P\nB;5;6;8\nCodes;A;;P");
        Assert.Equal(["A 4", "B 8"], samples.Select(sample => $"{sample.Labels.Group} {sample.X[2]}"));
        Assert.Contains(samples[0].Notes, note => note.Contains("words in place of values") && note.Contains("3, 5"));
    }

    private static string[] Periods(string unit) =>
        [.. Months.Select((month, i) => unit == "years" ? $"{2010 + i}" : $"{month} 2021")];

    private static string Across(string[] periods) =>
        $"Series,{string.Join(',', periods)}\nRate,{string.Join(',', Places)}";

    private static string Down(string name, string[] periods) =>
        $"{name},Rate\n" + string.Join('\n', periods.Select((period, i) => $"{period},{i + 1}"));
}
