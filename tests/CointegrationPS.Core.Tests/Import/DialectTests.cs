using System.Globalization;
using System.Text;
using System.Text.Json;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Tests.Support;

namespace CointegrationPS.Tests.Import;

/// <summary>
/// Seeded properties: a series reads back the same in any dialect, and damage never gives a crash or a hang.
/// </summary>
public class DialectTests
{
    private static readonly ReadOptions Options = new() { XColumns = ["Größe"], YColumns = ["price"] };

    [Theory, ClassData(typeof(Seeds))]
    public void AnyDialectReadsBackTheSame(int seed)
    {
        for (var trial = 0; trial < 25; trial++)
        {
            var (bytes, expected, text) = Write(new Random((1000 * seed) + trial));
            var failure = Record.Exception(() =>
            {
                var sample = Read(bytes);
                Assert.Equal([.. expected.X, .. expected.Y], sample.X.Concat(sample.Y));
                Assert.Equal(Times(expected), Times(sample));
            });
            Assert.True(failure is null, $"{JsonSerializer.Serialize(text[..200])} {failure}");
        }
    }

    [Theory, ClassData(typeof(Seeds))]
    public void DamageGivesAClearErrorOrFiniteValues(int seed)
    {
        var random = new Random(seed);
        var refused = 0;
        for (var trial = 0; trial < 60; trial++)
        {
            var bytes = Write(random).Bytes.ToList();
            for (var hit = random.Next(1, 6); hit > 0 && bytes.Count > 0; hit--)
            {
                var at = random.Next(bytes.Count);
                switch (random.Next(4))
                {
                    case 0:
                        bytes[at] = (byte)random.Next(256);
                        break;
                    case 1:
                        bytes.Insert(at, "\",;\n\t .-e#:/"u8[random.Next(12)]);
                        break;
                    case 2:
                        bytes.RemoveRange(at, Math.Min(random.Next(1, 30), bytes.Count - at));
                        break;
                    default:
                        bytes.RemoveRange(at, bytes.Count - at);
                        break;
                }
            }

            try
            {
                var sample = Read([.. bytes]);
                Assert.All(sample.X.Concat(sample.Y), value => Assert.True(double.IsFinite(value)));
                Assert.All(sample.Notes, Assert.NotEmpty);
            }
            catch (CointegrationException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 1, 59);
    }

    private static Sample Read(byte[] bytes) =>
        Clean(
            SeriesImport.FromTable(new FileFormat().Read(bytes, "'test'", Options.Names, One), Options).Sources,
            Options
        )[0];

    private static (byte[] Bytes, Sample Expected, string Text) Write(Random random)
    {
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (separator, comma, thousands, quoteAll) = (
            Pick(",", ";", "\t", "|", "   "),
            Pick(true, false),
            Pick(true, false, false),
            Pick(true, false, false)
        );
        var numbers = new NumberFormatInfo
        {
            NumberDecimalSeparator = comma ? "," : ".",
            NumberGroupSeparator = Pick(comma ? "." : ",", "'", "\u00A0"),
        };
        string Field(string text) => quoteAll || text.Contains(separator[0]) || text.Length == 0 ? $"\"{text}\"" : text;
        string Line(params string[] fields) => string.Join(separator, fields.Select(Field));

        var dayFormat = Pick(
            "yyyy-MM-dd",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "dd.MM.yyyy",
            "d MMM yyyy",
            "MMMM d, yyyy",
            "yyyyMMdd",
            "dd-MMM-yy",
            "yyyy-MM-ddTHH:mm:ssZ"
        );
        var (monthFormat, quarterFormat) = (
            Pick("yyyy-MM", "MMM yyyy", "yyyy'M'MM", "MM/yyyy", "MM.yyyy"),
            Pick("{0}Q{1}", "{0}-q{1}", "Q{1} {0}")
        );
        var start = new DateTime(1999, 12, 20);
        var clock = Pick<Func<int, (TimePoint Point, string Text)>>(
            i => (new(TimeUnit.Number, 1980 + i), $"{1980 + i}"),
            i =>
                (
                    TimePoint.FromQuarter(1990 + (i / 4), 1 + (i % 4)),
                    string.Format(CultureInfo.InvariantCulture, quarterFormat, 1990 + (i / 4), 1 + (i % 4))
                ),
            i =>
                (
                    TimePoint.FromMonth(start.AddMonths(i).Year, start.AddMonths(i).Month),
                    start.AddMonths(i).ToString(monthFormat, CultureInfo.InvariantCulture)
                ),
            i =>
                (
                    TimePoint.FromDate(start.AddDays(i)),
                    start.AddDays(i).ToString(dayFormat, CultureInfo.InvariantCulture)
                )
        );
        double[] Column() => [.. Enumerable.Range(0, 30).Select(_ => random.Next(-300_000, 300_000) / 100.0)];
        var expected = new Sample(Column(), Column(), times: [.. Enumerable.Range(0, 30).Select(i => clock(i).Point)]);

        string Number(double value) => value.ToString(thousands ? "N2" : "F2", numbers);
        var missing = Pick(".", ":", "..", "NA", "#N/A", "null", "");
        var rows = Enumerable
            .Range(0, 31)
            .Select(i =>
                Line(clock(i).Text, i < 30 ? Number(expected.X[i]) : missing, Number(i < 30 ? expected.Y[i] : 1.25))
            )
            .ToList();
        if (Pick(true, false))
        {
            rows.Reverse();
        }

        rows.Insert(random.Next(1, 30), "");
        string[] above = Pick<string[]>(
            [],
            ["#TYPE Selected.System.Object"],
            ["Prices and sizes, 30 periods", ""],
            [Line("Last updated", "2020-01-05"), "# a comment"],
            [$"sep={separator[0]}"]
        );
        string[] lines =
        [
            .. above,
            Line(Pick("Date", "period", "when"), Pick("Größe", "GRÖßE"), Pick("Price", "PRICE")),
            .. Pick<string[]>([], ["(provisional figures)"]),
            .. rows,
            .. Pick<string[]>([], ["", "Source: a statistics office"]),
        ];
        var text = string.Join(Pick("\n", "\r\n", "\r"), lines) + Pick("", "\n");
        var encoding = Pick(
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            new UnicodeEncoding(false, false),
            Encoding.UTF32,
            TextDecoder.Legacy
        );
        return ([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], expected, text);
    }
}
