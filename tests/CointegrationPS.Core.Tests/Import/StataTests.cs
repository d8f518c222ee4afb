using System.Globalization;
using System.IO.Compression;
using System.Text;
using CointegrationPS.Data;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Files.Stata;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Tests.Import;

/// <summary>
/// The expected values are those that tests/data/stata/make_stata.py gave pandas, or that pandas reads.
/// </summary>
public class StataTests
{
    public static MatrixTheoryData<int, string> Formats => new([114, 115, 117, 118, 119], ["lsf", "msf"]);

    public static MatrixTheoryData<int, string> OldFormats => new([104, 105, 108, 110, 111, 113], ["lsf", "msf"]);

    [Theory, MemberData(nameof(OldFormats))]
    public void EveryTypeIsReadInEveryOldFormat(int format, string order)
    {
        var table = Read(Bytes($"types-{format}-{order}"));
        var forMissing = format >= 113 ? 26.0 : 0;
        Assert.Equal(["b", "i", "l", "f", "d", "s", "code", "day", "quarter", "annual"], table.Names);
        Assert.Equal([-127.0, 126 - forMissing, 7.0, null], table[0]);
        Assert.Equal([-32767.0, 32766 - forMissing, 258.0, null], table[1]);
        Assert.Equal([-2147483647.0, 2147483646 - forMissing, 65538.0, null], table[2]);
        Assert.Equal([-1.7e38, 1.7e38, 0.1, null], table[3]);
        Assert.Equal([-1e99, 1e99, 0.30000000000000004, null], table[4]);
        Assert.Equal(["Côte d'Ivoire", "", "Åland", "a"], table[5]);
        Assert.Equal(["Curaçao", "Carpania", "Carpania", "Borduria"], table[6]);
        Assert.Equal([new DateTime(1959, 12, 31), "1959Q4", 1959.0], [table[7][0], table[8][0], table[9][0]]);
        Assert.Equal(3, table.Find("Préço"));
    }

    [Fact]
    public void ATextbooksOldFileGivesItsYears()
    {
        var sample = Assert.Single(Series("format-108", new()));
        Assert.Equal((30, "1980", "2009"), (sample.Length, Times(sample)[0], Times(sample)[^1]));
        Assert.Equal((50.03, 91.23), (sample.X[0], sample.Y[^1]));
    }

    [Theory, MemberData(nameof(Formats))]
    public void EveryTypeIsReadInEveryFormat(int format, string order)
    {
        var table = Read(Bytes($"types-{format}-{order}"));
        Assert.Equal(["b", "i", "l", "f", "d", "s", "code", "note"], table.Names);
        Assert.Equal([-127.0, 100.0, 7.0, null, null, null], table[0]);
        Assert.Equal([-32767.0, 32740.0, 258.0, null, null, null], table[1]);
        Assert.Equal([-2147483647.0, 2147483620.0, 65538.0, null, null, null], table[2]);
        Assert.Equal([-1.7e38, 1.7e38, 0.1, null, null, null], table[3]);
        Assert.Equal([-8.9e307, 8.9e307, 0.30000000000000004, null, null, null], table[4]);
        Assert.Equal(["Côte d'Ivoire", "", format >= 118 ? "日本" : "Åland", "a", "b", "c"], table[5]);
        Assert.Equal(["Curaçao", "Carpania", "Carpania", "Curaçao", "Borduria", "Borduria"], table[6]);
        Assert.Equal(["first", "", new string('é', 100), "first", "last", "last"], table[7]);
        Assert.Equal(3, table.Find("Préço"));
        Assert.Equal(format < 118, table.Notes.Exists(note => note.Contains("Windows-1252")));
    }

    /// <summary>C5 is Å in Windows-1252 and Ĺ in Windows-1250; 80 is € in the first, and not in Latin-1.</summary>
    [Fact]
    public void OldFormatsAreWindows1252UnlessTheUserSaysOtherwise()
    {
        var bytes = Bytes("types-114-lsf");
        var czech = Read(bytes, new(Encoding: TextDecoder.Named("windows-1250")));
        Assert.Equal("Ĺland", czech[5][2]);
        Assert.Empty(czech.Notes);
        bytes[bytes.AsSpan().IndexOf("land"u8) - 1] = 0x80;
        Assert.Equal("€land", Read(bytes)[5][2]);
    }

    [Theory]
    [InlineData("td", "1959-12-30", "1960-01-02", 1, "days")]
    [InlineData("shown", "1959-12-30", "1960-01-02", 1, "days")]
    [InlineData("old", "1959-12-30", "1960-01-02", 1, "days")]
    [InlineData("oldleft", "1959-12-30", "1960-01-02", 1, "days")]
    [InlineData("tc", "1959-12-31 22:00:00.25", "1960-01-01 01:00:00.25", 1, "hours")]
    [InlineData("tm", "1959-11", "1960-02", 1, "months")]
    [InlineData("left", "1959-11", "1960-02", 1, "months")]
    [InlineData("tq", "1959Q3", "1960Q2", 1, "quarters")]
    [InlineData("th", "1959-01", "1960-07", 6, "months")]
    [InlineData("ty", "1958", "1961", 1, "years")]
    public void TimesReachTheirCalendar(string column, string first, string last, double step, string unit)
    {
        var sample = Series("dates", new() { XColumns = ["x"], TimeColumns = [column] })[0];
        Assert.Equal((first, last, (step, unit)), (Times(sample)[0], Times(sample)[^1], sample.Calendar.Step));
        Assert.DoesNotContain(sample.Labels.Notes, note => note.Contains("Stata's weeks"));
    }

    /// <summary>Against .NET's shortest text, for any bits, short decimals, and halves that are ties.</summary>
    [Fact]
    public void AFloatIsItsShortestDecimal()
    {
        var random = Stream(1);
        var floats = Enumerable
            .Range(0, 30_000)
            .SelectMany(i =>
                new[]
                {
                    BitConverter.Int32BitsToSingle(random.NextIndex(0x7F00_0000)),
                    (float)(random.NextIndex(10_000_000) / -Math.Pow(10, i % 16)),
                    float.ScaleB(random.NextIndex(1 << 24), -(i % 12)),
                    float.ScaleB(1, (i % 100) - 60),
                }
            );
        Assert.All(floats, single =>
            Assert.Equal(
                double.Parse(FormattableString.Invariant($"{single}"), CultureInfo.InvariantCulture),
                NumberCells.Shortest(single)
            )
        );
    }

    [Fact]
    public void DatesComeBeforeACounterCalledTime() =>
        Assert.Equal("2001Q1", Times(Series("panel", new() { XColumns = ["rgdp"] })[0])[0]);

    [Fact]
    public void TimesWithLeapSecondsStayCounts()
    {
        var sample = Series("dates", new() { XColumns = ["x"], TimeColumns = ["leap"] })[0];
        Assert.Equal(
            (new DateTime(1972, 6, 30, 23, 59, 59) - new DateTime(1960, 1, 1)).TotalMilliseconds,
            sample.Times[0].Key
        );
        Assert.Contains(sample.Labels.Notes, note => note.Contains("cofC()"));
    }

    [Fact]
    public void ACountBeyondTheCalendarIsRefused() =>
        Refuses(
            "InvalidTime",
            () => Series("dates", new() { XColumns = ["x"], TimeColumns = ["wrong"] }),
            "out of range",
            "row 1 of"
        );

    [Fact]
    public void AWeekIsReadAsItsFirstDayWithANote()
    {
        var sample = Series("dates", new() { XColumns = ["x"], TimeColumns = ["tw"] })[0];
        Assert.Equal(["1959-12-17", "1959-12-24", "1960-01-01", "1960-01-08"], Times(sample));
        Assert.Contains(sample.Labels.Notes, note => note.Contains("Stata's weeks"));
    }

    [Fact]
    public void TheLongLastWeekIsOneStep()
    {
        var sample = Series("weeks", new())[0];
        Assert.Equal((1, "weeks"), sample.Calendar.Step);
        Assert.Equal(["2019-12-24", "2020-01-01"], Times(sample)[51..53]);
        Assert.Equal(Enumerable.Range(0, 104).Select(step => (long)step), sample.Calendar.Positions(sample.Times));
    }

    /// <summary>The weeks are numbered 1 to 104.</summary>
    [Fact]
    public void FiftyTwoWeeksMakeAWholeYear() =>
        Assert.Equal(
            [26.5, 78.5],
            Series("weeks", new() { Frequency = SeriesFrequency.Year, Aggregate = Aggregation.Mean })[0].X
        );

    /// <summary>Day 21,915 is 1 January 2020 in Stata, and would be 31 December 1959 in a spreadsheet.</summary>
    [Theory]
    [InlineData("business", "250", "business calendar ('%tbnyse')")]
    [InlineData("unformatted", "21915", "give them a format in Stata")]
    public void CountsThatCannotBeDatedOrderTheRows(string file, string first, string note)
    {
        var sample = Series(file, new())[0];
        Assert.Equal((first, "x"), (Times(sample)[0], sample.Labels.XName));
        Assert.Contains(sample.Labels.Notes, given => given.Contains(note));
    }

    /// <summary>pandas reads the business days 1850 to 2049.</summary>
    [Fact]
    public void DeclaredCountsAreNoYears()
    {
        var sample = Series("business-days", new())[0];
        Assert.Equal(("1850", "2049", (1, "points")), (Times(sample)[0], Times(sample)[^1], sample.Calendar.Step));
        Refuses(
            "InvalidArgument",
            () => Series("business-days", new() { Frequency = SeriesFrequency.Year }),
            "calendar times"
        );
    }

    [Theory]
    [InlineData(null, "Aland|Borduria|Carpania")]
    [InlineData("id", "Aland|Borduria|Carpania")]
    [InlineData("few", "1|Borduria|3")]
    [InlineData("twins", "Congo (1)|Congo (2)|Chad")]
    public void GroupsShowTheirLabels(string? column, string groups)
    {
        var panel = Series("panel", new() { XColumns = ["rgdp"], GroupColumns = column is null ? [] : [column] });
        Assert.Equal(groups.Split('|'), panel.Select(sample => sample.Labels.Group));
        Assert.Equal([2.1, 2.2, 2.4, 2.3], panel[1].X);
    }

    [Fact]
    public void SeriesKeepTheirNumbers()
    {
        var panel = Series("panel", new() { XColumns = ["aid"], YColumns = ["crisis"] });
        Assert.Equal([5, -1, 7.5, 8], panel[0].X);
        Assert.Equal([0, 1, 1, 0], panel[0].Y);
        Assert.Equal(
            [true, false, false],
            panel.Select(sample => sample.Labels.Notes.Any(note => note.Contains("-1 for 'not reported'")))
        );
    }

    [Fact]
    public void ALabelledNumberCanBeMarkedMissing()
    {
        var options = new ReadOptions { XColumns = ["aid"], Missing = MissingPolicy.Interpolate };
        var sample = Load(PathOf("panel"), options, new() { MissingValues = ["-1"] })[0];
        Assert.Equal([5, 6.25, 7.5, 8], sample.X);
        Assert.DoesNotContain(sample.Labels.Notes, note => note.Contains("labelled"));
    }

    [Fact]
    public void EncodedNumbersAreReadFromTheirLabels()
    {
        var sample = Series("panel", new() { XColumns = ["encoded"], TimeColumns = ["encoded"] })[0];
        Assert.Equal([1990, 1991, 1992, 1993], sample.X);
        Assert.Equal("1990", Times(sample)[0]);
    }

    [Fact]
    public void AColumnAnswersToItsLabelUnlessThatIsAName()
    {
        var table = Read(Bytes("panel"));
        Assert.Equal((2, 4), (table.Find("real gdp"), table.Find("crisis")));
        Refuses("ColumnNotFound", () => table.Find("output"), "'rgdp' ('Real GDP')");
    }

    [Fact]
    public void TheLayoutGivesRolesAndLabels()
    {
        var columns = LayoutSurvey.Of(PathOf("panel"), new(), new() { XColumns = ["rgdp"] }, One);
        Assert.Equal(
            [("Group", "Aland", null), ("Time", "2001Q1", null), ("Value", "1.1", "Real GDP")],
            columns.Take(3).Select(column => (column.Role, column.First, column.Label))
        );
    }

    [Fact]
    public void YearsAcrossTheVariablesAreAPanel()
    {
        var sample = Series("wide", new())[1];
        Assert.Equal(("Borduria", "1993", 13.5), (sample.Labels.Group, Times(sample)[^1], sample.X[^1]));
    }

    [Fact]
    public void FirstAndLastRowCountObservations()
    {
        Assert.Equal([3.0, 4.0], Read(Bytes("weeks"), new() { Rows = new(First: 3, Last: 4) })[1]);
        Refuses("NoData", () => Read(Bytes("weeks"), new() { Rows = new(First: 105) }), "104 observations");
    }

    [Fact]
    public void APackedFileIsRead()
    {
        using MemoryStream gzip = new(),
            zip = new();
        using (var packer = new GZipStream(gzip, CompressionMode.Compress))
        {
            packer.Write(Bytes("panel"));
        }

        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create))
        {
            archive.CreateEntryFromFile(PathOf("panel"), "misnamed.csv");
        }

        Assert.All([gzip, zip], packed => Assert.Equal("Carpania", Read(packed.ToArray())[0][^1]));
    }

    /// <summary>The weeks' rows, of 10 bytes, are repeated until they are more than the head of a text file.</summary>
    [Fact]
    public void TheNamesOfALargeFileAreFound()
    {
        const int Copies = 300;
        var small = Bytes("weeks");
        byte[] large = [.. small, .. Enumerable.Repeat(small[^1040..], Copies - 1).SelectMany(rows => rows)];
        BitConverter.TryWriteBytes(large.AsSpan(6), 104 * Copies);
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, large);
            var head = new FileFormat().Read(path, [], One, headOnly: true);
            Assert.Equal(["t", "x"], head.Names);
            Assert.InRange(head.RowCount, 1, 1000);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void OtherFormatsAreNamedWithTheWayOut()
    {
        var (older, newer) = (Bytes("types-114-lsf"), Bytes("types-118-lsf"));
        older[0] = 103;
        Encoding.ASCII.GetBytes("120", newer.AsSpan("<stata_dta><header><release>".Length));
        Refuses("UnreadableFile", () => Read(older), "format 103", "saveold");
        Refuses("UnreadableFile", () => Read(newer), "format 120", "saveold");
    }

    private static string PathOf(string name) => DataFile($"stata/{name}.dta");

    private static byte[] Bytes(string name) => File.ReadAllBytes(PathOf(name));

    private static Table Read(byte[] bytes, FileFormat? format = null) =>
        (format ?? new()).Read(bytes, "'test.dta'", [], One);

    private static Sample[] Series(string name, ReadOptions options) => Load(PathOf(name), options);
}
