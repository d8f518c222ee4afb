using System.IO.Compression;
using System.Text;
using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Tests.Support;

namespace CointegrationPS.Tests.Import;

/// <summary>The right values are those that each file is written from.</summary>
public class LayoutTests
{
    [Theory, ClassData(typeof(Seeds))]
    public void AMixOfLayoutsGivesTheRightSeriesOrAnError(int seed)
    {
        var read = 0;
        for (var trial = 0; trial < 40; trial++)
        {
            var (bytes, column, expected, text) = Mixed(new Random((1000 * seed) + trial));
            try
            {
                var options = new ReadOptions
                {
                    XColumns = column is null ? [] : [column],
                    Missing = MissingPolicy.Drop,
                };
                var table = new FileFormat().Read(bytes, "'test'", column is null ? [] : [column], One);
                var sample = Assert.Single(Clean(SeriesImport.FromTable(table, options).Sources, options));
                Assert.True(
                    expected.SequenceEqual(Frequency.ToPeriods(sample.Times).Zip(sample.X)),
                    $"{sample.Times[0]} {sample.Length} {text[..200]} {text[^80..]}".ReplaceLineEndings("/")
                );
                read++;
            }
            catch (CointegrationException refusal)
            {
                Report($"{refusal.Message} {text[..200].ReplaceLineEndings("/")}");
            }
        }

        Assert.InRange(read, 30, 40);
    }

    [Theory]
    [InlineData("00:00:00+01:00", "")]
    [InlineData("00:00:00-05:00", " 00:00:00+01:00")]
    [InlineData("16:00:00-05:00", "")]
    public void StampsThatStandForDaysJoinAsWritten(string xClock, string yClock)
    {
        static string File(string clock) =>
            "Date,Price\n" + string.Join('\n', Enumerable.Range(1, 6).Select(day => $"2020-03-0{day}{clock},{day}"));
        var joined = Clean(
            SeriesImport.FromTables([TableOf(File($" {xClock}")), TableOf(File(yClock))], new()).Sources,
            new()
        )[0];
        Assert.Equal([1.0, 2, 3, 4, 5, 6], joined.X);
        Assert.Equal(joined.X, joined.Y);
    }

    [Fact]
    public void MergedLabelsHoldForTheirGroups() =>
        Assert.Equal(
            ["A 3", "B 3"],
            Parse("Country,Year,Level\nA,2000,1\n,2001,2\n,2002,3\nB,2000,4\n,2001,5\n,2002,6")
                .Select(sample => $"{sample.Labels.Group} {sample.Length}")
        );

    [Fact]
    public void APriceThatEndsInNinesIsNoSentinel() =>
        Assert.Equal([49.99, 99.99, 52, 99.99], Parse("Year,Price\n2000,49.99\n2001,99.99\n2002,52\n2003,99.99")[0].X);

    [Fact]
    public void APopulationIsNoTime() =>
        Assert.Equal(
            TimeUnit.Row,
            Parse(
                "People,Output\n1262645123,1\n1271850456,3\n1280400789,2\n1288400012,5",
                new() { XColumns = ["Output"] }
            )[0]
                .TimeAt(0)
                .Unit
        );

    /// <summary>
    /// The weekdays from Wednesday 15 January to Tuesday 14 April 2020, each with its day of the month.
    /// </summary>
    [Theory]
    [InlineData(SeriesFrequency.Month, Aggregation.Last, 2, 28)]
    [InlineData(SeriesFrequency.Week, Aggregation.Sum, 12, 110)]
    [InlineData(SeriesFrequency.Week, Aggregation.Mean, 12, 22)]
    public void OnlyCompletePeriodsAreAggregated(SeriesFrequency frequency, Aggregation how, int count, double first)
    {
        var days = Enumerable
            .Range(0, 91)
            .Select(day => new DateTime(2020, 1, 15).AddDays(day))
            .Where(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));
        var sample = Parse(
            "Date,Price\n" + string.Join('\n', days.Select(day => $"{day:O},{day.Day}")),
            new() { Frequency = frequency, Aggregate = how }
        )[0];
        Assert.Equal((count, first), (sample.Length, sample.X[0]));
        Assert.Contains(sample.Notes, note => note.Contains("Left out 2 incomplete"));
    }

    [Theory]
    [InlineData("$FL2@(#) IBM\u0002\0")]
    [InlineData("PAR1\u0015\0")]
    [InlineData("RDX3\nX\n\0\0")]
    [InlineData("%PDF-1.4\n1 0 obj\n2 0 obj\n3 0 obj")]
    public void OtherFormatsAreRefused(string head) =>
        Refuses(
            "UnreadableFile",
            () => new FileFormat().Read(Gzip(Encoding.Latin1.GetBytes(head)), "'test'", [], One),
            "Save its data as CSV"
        );

    [Fact]
    public void AnArchiveThatWasCutShortIsRefused()
    {
        var packed = Gzip(File.ReadAllBytes(DataFile("simulated-500.csv")));
        Refuses(
            "UnreadableFile",
            () => new FileFormat().Read(packed[..(packed.Length / 2)], "'test'", [], One),
            "cut short"
        );
    }

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Fastest))
        {
            stream.Write(bytes);
        }

        return packed.ToArray();
    }

    /// <summary>Three years of months with two holes, in a random layout.</summary>
    private static (byte[] Bytes, string? Column, (TimePoint, double)[] Expected, string Text) Mixed(Random random)
    {
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var separator = Pick(",", ";", "\t", "  ");
        string Line(params IEnumerable<object> fields) =>
            string.Join(
                separator,
                fields
                    .Select(field => FormattableString.Invariant($"{field}"))
                    .Select(text => text.Contains(' ') ? $"\"{text}\"" : text)
            );
        var months = Enumerable.Range(0, 36).Select(i => new DateTime(2001, 1, 1).AddMonths(i)).ToArray();
        var values = Array.ConvertAll(months, _ => 300 + (random.Next(4000) / 100.0));
        var hole = Pick("-99.99", "-9999", "***", "#DIV/0!", "NA");
        object Value(int i) => i is 7 or 20 ? hole : values[i];
        var stamp = Pick<Func<DateTime, FormattableString>>(
            month => $"{month:yyyy-MM}",
            month => $"{month:yyyy MMM}",
            month => $"{month:M/d/yyyy}",
            month => $"{month:yyyyMM}",
            month => $"{month.Year + (month.Month / 100m):0.##}",
            month => $"{month:yyyy-MM-dd}T00:00:00+01:00",
            month => $"{(month - DateTime.UnixEpoch).TotalMilliseconds}"
        );
        string Stamp(DateTime month) => FormattableString.Invariant(stamp(month));
        var rows = months.Select((month, i) => Line(Stamp(month), i + 0.5, Value(i)));

        (string? Column, string[] Lines) table = random.Next(5) switch
        {
            0 => (
                null,
                [
                    Line([
                        "Year",
                        .. months[..12].Select(month => FormattableString.Invariant($"{month:MMM}")),
                        "Annual",
                    ]),
                    .. Enumerable
                        .Range(0, 3)
                        .Select(year => Line([2001 + year, .. Enumerable.Range(12 * year, 12).Select(Value), 1.5])),
                ]
            ),
            1 => (
                null,
                [
                    Line([
                        "Country",
                        .. months.Select(month => FormattableString.Invariant($"{month:yyyy-MM}")),
                        "Growth",
                    ]),
                    Line(["Aland", .. Enumerable.Range(0, 36).Select(Value), 1.5]),
                ]
            ),
            _ => (
                Pick("Price", "P1"),
                [
                    .. Pick<string[]>(
                        [Line("Date", "Other", "Price"), Line("Id", "O1", "P1")],
                        [Line("Id", "O1", "P1"), Line("Transform:", 5, 5), Line("Date", "Other", "Price")],
                        [
                            Line("Date", "Other", "Price"),
                            Line("Start", "2001-01-01", "2001-01-01"),
                            Line("Count", 36, 36),
                            "",
                            Line("Id", "O1", "P1"),
                        ],
                        [Line("Date", "Other", "Price"), Line("Id", "O1", "P1"), Line("Unit", "%", "%")]
                    ),
                    .. Pick(true, false) ? rows : rows.Reverse(),
                    .. Pick<string[]>(
                        [],
                        ["", "Yearly", Line("Year", "Other", "Price"), Line(2001, 1, 2), Line(2002, 3, 4)],
                        [Line(2001, 1, 2), Line(2002, 3, 4)]
                    ),
                ]
            ),
        };
        string[] above = Pick<string[]>(
            [],
            ["Monthly prices"],
            ["# the Price of goods", "#"],
            ["#          Price Other", "# (-99.99 is no value)"]
        );
        var text = string.Join('\n', [.. above, .. table.Lines, .. Pick<string[]>([], ["", "Copyright 2004"])]);
        var bytes = Encoding.UTF8.GetBytes(text);
        var expected = months
            .Select((month, i) => (TimePoint.FromMonth(month.Year, month.Month), values[i]))
            .Where((_, i) => i is not (7 or 20));
        return (Pick(true, false) ? Gzip(bytes) : bytes, table.Column, [.. expected], text);
    }
}
