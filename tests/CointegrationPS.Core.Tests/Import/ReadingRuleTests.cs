using System.IO.Compression;
using CointegrationPS.Data;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Tests.Import;

public class ReadingRuleTests
{
    [Theory]
    [InlineData("y;x\n1,5;2,25\n2;3", new[] { 2.25, 3 })]
    [InlineData("x\n\"1,229.80\"\n\"1,300\"", new[] { 1229.8, 1300 })]
    [InlineData("x\n1,5\n2,25\n3,5", new[] { 1.5, 2.25, 3.5 })]
    [InlineData("x,y\n1.234,1\n2.345,2", new[] { 1.234, 2.345 })]
    [InlineData("x;y\n1.234;0,5\n2.345;1,5", new[] { 1234.0, 2345 })]
    [InlineData("x\ty\n2850 d\t1\n−3\t2\n(4.5)\t3\n: c\t4", new[] { 2850, -3, -4.5 })]
    [InlineData("x,y\n$1.50,1\n-$2.00,2", new[] { 1.5, -2 })]
    [InlineData("#,y,x\n1,2.5,3\n2,2.7,4", new[] { 3.0, 4 })]
    [InlineData("# x y\n1.5 2\n2.5 3", new[] { 1.5, 2.5 })]
    [InlineData("\"x\" \"y\"\n\"1\" 5.5 2\n\"2\" 6.5 3", new[] { 5.5, 6.5 })]
    [InlineData("\"\",\"x\",\"y\"\n\"1\",5.5,2\n\"2\",6.5,3", new[] { 5.5, 6.5 })]
    [InlineData(" Year , X ,Y,\n2001,2,3,\n2000,1,3,\nTotal,3,6,", new[] { 1.0, 2 })]
    [InlineData("Version,2\nCountry,Year,x\nA,2000,7\nA,2001,8\nA,2002,9", new[] { 7.0, 8, 9 })]
    [InlineData("Country,2002,2001,2000\nA,3,2,1", new[] { 1.0, 2, 3 })]
    [InlineData("Year,Value,value,x\n1,2,3,4\n2,2,3,5", new[] { 4.0, 5 })]
    public void XIsReadAsMeant(string text, double[] expected) => Assert.Equal(expected, Parse(text).Single().X);

    [Theory]
    [InlineData("x\n\"1,234\"\n\"2,345\"", "AmbiguousNumber", "-Culture")]
    [InlineData("x;y\n1.234;1\n2.345;2", "AmbiguousNumber", "'1.234'")]
    [InlineData("x;y\n1.5;1\n2,5;2\n3.5;3", "InvalidNumber", "line 3")]
    [InlineData("x,y\nabc,1\n2,2\n3,4\n4,4", "InvalidNumber", "'abc'")]
    [InlineData("x,y\n1,1\n5 m,2\n3,4", "InvalidNumber", "'5 m'")]
    [InlineData("x,y\n0.1,1\n5%,2\n0.3,4", "InvalidNumber", "'5%'")]
    [InlineData("x,y\n1,1\n-Inf,2\n3,4", "NonFiniteValue", "line 3")]
    [InlineData("x,y\n1,1\n1e999,2\n3,4", "NonFiniteValue", "line 3")]
    [InlineData("x,y\n1,1\n2,2,5\n3,4\n4,5", "UnreadableFile", "Line 3")]
    [InlineData("x,y,z\n1,1,1\n2,2\n3,4,1\n4,5,1", "UnreadableFile", "Line 3")]
    [InlineData("x,y,note\n1,1,a\n2,2,a\n3,4,\"b\n4,5,c\n5,6,d\"\n6,7,e", "UnreadableFile", "quote")]
    [InlineData("x,y\n1,1\n2,2\n3,3\n\"4,5\n5,6", "UnreadableFile", "quote")]
    [InlineData("Year,x,y\n2000,1,.\n2001,1,1\n2002,2,2\n2003,3,.\n2004,4,4", "MissingValue", "'y' is missing at 2003")]
    [InlineData("Year,x\n2000,1\n2001,2\n2001,3", "DuplicateTime", "line 4")]
    [InlineData("Date,x\n03/04/2020,1\n04/04/2020,2", "AmbiguousDate", "'03/04/2020'")]
    [InlineData("Date,x\n2020-02-28,1\n2020-02-30,2\n2020-03-01,2", "InvalidTime", "'2020-02-30'")]
    [InlineData("Date,x\n13/01/2020,1\n14/01/2020,1\n01/15/2020,2", "InvalidTime", "line 4")]
    [InlineData("Year,gdp,co2\n2000,1,2\n2001,2,3", "AmbiguousColumn", "'Year', 'gdp', 'co2'")]
    [InlineData("Country,Year,x\nA,2000,1\nA,2001,2\n,2002,3", "MissingValue", "line 4")]
    [InlineData("", "NoData", "test.csv")]
    [InlineData("x,y\n", "NoData", "test.csv")]
    public void DoubtIsAnErrorThatNamesTheCause(string text, string id, string mention) =>
        Refuses(id, () => Parse(text), mention);

    [Theory]
    [InlineData("1960q2", "1960Q2")]
    [InlineData("2Q1960", "1960Q2")]
    [InlineData("1960 [YR1960]", "1960")]
    [InlineData("1990m7", "1990-07")]
    [InlineData("199007", "1990-07")]
    [InlineData("43832", "2020-01-02")]
    [InlineData("Jul-90", "1990-07")]
    [InlineData("2020-W02", "2020-01-06")]
    [InlineData("01jan2020", "2020-01-01")]
    [InlineData("Monday 3rd February 2020", "2020-02-03")]
    [InlineData("03.04.2020", "2020-04-03")]
    [InlineData("1/31/2020 4:05 PM", "2020-01-31 16:05:00")]
    [InlineData("2020-03-29T02:30:00.25+02:00", "2020-03-29 00:30:00.25")]
    public void TimesAreRecognised(string text, string expected) =>
        Assert.Equal(expected, Times(Parse($"Date;x\n{text};1")[0])[0]);

    [Fact]
    public void ACodePageIsNoted()
    {
        Table Read(byte[] bytes) => new FileFormat().Read(bytes, "'test'", [], One);
        Assert.Contains("Windows-1252", Read(TextDecoder.Legacy.GetBytes("Größe,y\n1,2")).Notes.Single());
    }

    [Fact]
    public void TimeMayBeSplitOverColumns()
    {
        Assert.Equal(["1999-12", "2000-01"], Times(Parse("Year,Month,x\n2000,Jan,1\n1999,Dec,2")[0]));
        Assert.Equal(["2000-01-31", "2000-02-01"], Times(Parse("day,month,year,x\n1,2,2000,1\n31,1,2000,2")[0]));
        Assert.Equal(
            ["2000-01-31 09:00:00", "2000-01-31 09:01:00"],
            Times(Parse("Date,Time,x\n2000-01-31,09:01,1\n2000-01-31,09:00,2")[0])
        );
    }

    [Fact]
    public void TwoDigitYearsFormOneRun() =>
        Assert.Equal(["1945-01", "1975-01", "2005-01"], Times(Parse("Date,x\nJan-45,1\nJan-75,2\nJan-05,3")[0]));

    [Theory, Trait("Kind", "Culture")]
    [InlineData("en-US", 1234, "2020-03-04")]
    [InlineData("fr-FR", 1.234, "2020-04-03")]
    public void ACultureSettlesWhatTheColumnCannot(string culture, double x, string date)
    {
        var sample = Parse("Date;x\n03/04/2020;1,234", new() { Culture = new(culture) })[0];
        Assert.Equal((x, date), (sample.X[0], Times(sample)[0]));
    }

    [Theory]
    [InlineData(MissingPolicy.Drop, new[] { 1.0, 7 }, "Dropped 1 point")]
    [InlineData(MissingPolicy.Interpolate, new[] { 1.0, 3, 7 }, "Interpolated 1 point")]
    public void MissingValuesAreHandledAsAskedAndReported(MissingPolicy policy, double[] expected, string note)
    {
        var sample = Parse("Year,x\n2000,\n2001,1\n2002,NA\n2004,7", new() { Missing = policy })[0];
        Assert.Equal(expected, sample.X);
        Assert.Collection(
            sample.Notes,
            first => Assert.Contains("trimmed", first),
            second => Assert.Contains(note, second)
        );
    }

    [Fact]
    public void ARangeKeepsWholePeriods() =>
        Assert.Equal(
            [2, 3],
            Parse(
                "Date,x\n2004-03-31,1\n2004-04-01,2\n2005-12-31,3\n2006-01-01,4",
                new() { Range = TimeRange.Parse("2004Q2", 2005.0, null) }
            )[0].X
        );

    [Fact]
    public void FilesAreJoinedOnTimeAndGroupNotPosition()
    {
        Sample[] Join(string x, string y) =>
            Clean(SeriesImport.FromTables([TableOf(x), TableOf(y)], new()).Sources, new());
        var panel = Join(
            "Country,Year,gdp\nA,2000,1\nA,2001,2\nB,2000,3\nB,2001,4",
            "Nation,Year,co2\nb,2002,9\nb,2001,40\na,2001,20\na,2000,10"
        );
        Assert.Equal(
            [
                [10, 20],
                [40],
            ],
            panel.Select(sample => sample.Y)
        );
        Assert.Equal(
            [
                [1, 2],
                [4],
            ],
            panel.Select(sample => sample.X)
        );
        Assert.Equal([7, 8], Join("Date,a\n2000-01-01,1\n2000-04-01,2", "Period,b\n2000Q1,7\n2000Q2,8")[0].Y);
        Refuses("CannotJoin", () => Join("a\n1\n2", "b\n3\n4"), "-TimeColumn");
        Refuses(
            "CannotJoin",
            () => Join("Date,a\n2000-01-01,1\n2000-01-02,2", "Year,b\n2000,7\n2001,8"),
            "frequencies"
        );
    }

    [Fact]
    public void IndicatorsInOneLongFileCanBeXAndY()
    {
        var sample = Parse(
                "Country,Series,Year,Value\nA,gdp,2000,1\nA,gdp,2001,2\nA,co2,2000,5\nA,co2,2001,6",
                new() { XColumns = ["gdp"], YColumns = ["co2"] }
            )
            .Single();
        Assert.Equal([1, 2, 5, 6], sample.X.Concat(sample.Y));
    }

    [Fact]
    public void ARepeatedHeaderMattersOnlyWhenItIsAskedFor()
    {
        const string Text = "Year,Value,value\n1,2,3";
        Refuses("AmbiguousColumn", () => Parse(Text, new() { XColumns = ["Value"] }), "number 3");
        Assert.Equal([3], Parse(Text, new() { XColumns = ["3"] })[0].X);
    }

    [Fact]
    public void GapsAndATimeIndexAreNotedButWeekendsAreNot()
    {
        var notes = Parse("Year,x\n2000,1\n2001,2\n2002,3\n2005,4\n2006,5")[0].Notes;
        Assert.Collection(
            notes,
            gap => Assert.Contains("between 2002 and 2005", gap),
            index => Assert.Contains("time index", index)
        );
        Assert.Empty(Parse("Date,x\n2024-01-03,1\n2024-01-04,3\n2024-01-05,2\n2024-01-08,5\n2024-01-09,4")[0].Notes);
    }

    [Fact]
    public void OversizedInputIsRefused()
    {
        Refuses("LimitExceeded", () => Parse("x\n" + new string('1', ImportLimits.LineCharacters + 1)), "one line");
        Refuses("LimitExceeded", () => Parse("x" + new string('\n', 2 * ImportLimits.Rows)), "lines");

        var path = Path.GetTempFileName();
        using (var file = File.OpenWrite(path))
        {
            file.SetLength(ImportLimits.FileBytes + 1);
        }

        Refuses("LimitExceeded", () => Load(path), "bytes");
        File.Delete(path);
    }

    [Fact]
    public void AWorkbookThatWouldUnpackTooFarOrIsDamagedIsRefused()
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            using var entry = archive.CreateEntry("xl/worksheets/sheet1.xml").Open();
            entry.Write(new byte[100]);
        }

        var bytes = stream.ToArray();
        Refuses("UnreadableFile", () => new FileFormat().Read(bytes[..40], "'cut.xlsx'", [], One), "cut.xlsx");

        // The unpacked size stands 24 bytes into the central directory's entry.
        BitConverter.GetBytes(2_000_000_000).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        Refuses("LimitExceeded", () => new FileFormat().Read(bytes, "'bomb.xlsx'", [], One), "unpacked");
    }
}
