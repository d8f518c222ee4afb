using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

/// <summary>The right values are those that each file is written from.</summary>
public class TroubleTests
{
    private const int Trials = 100;

    private static readonly ReadOptions Options = new()
    {
        XColumns = ["Prix é"],
        YColumns = ["Y"],
        Missing = MissingPolicy.Drop,
    };

    public static TheoryData<Trouble> Troubles => [.. Enum.GetValues<Trouble>()];

    [Theory, MemberData(nameof(Troubles))]
    public void ATableWithOneTroubleGivesTheCleanResultOrAnError(Trouble trouble)
    {
        var refusals = new List<string>();
        for (var seed = 0; seed < Trials; seed++)
        {
            var table = new TroubledTable(trouble, new Random((1000 * (int)trouble) + seed));
            var bytes = table.Write();
            try
            {
                var found = SeriesImport.FromTable(new FileFormat().Read(bytes, "'test'", Options.Names, One), Options);
                var read = Clean(found.Sources, Options).OrderBy(sample => sample.Labels.Group).SelectMany(Points);
                var expected = table
                    .Clean.Where(row => !double.IsNaN(row.Y))
                    .Select(row => table.HasTimes ? row : row with { Time = default });
                Assert.True(
                    expected.SequenceEqual(read),
                    $"Seed {seed}: {table.Text[..150]} ... {table.Text[^80..]}".ReplaceLineEndings("/")
                );
            }
            catch (CointegrationException refusal)
            {
                refusals.Add($"{refusal.Message} {table.Text[..100].ReplaceLineEndings("/")}");
            }
        }

        // These have only one reading.
        if (trouble is Trouble.None or Trouble.MonthsWithDots or Trouble.BracketedMark or Trouble.YearAboveMonths)
        {
            Assert.Empty(refusals);
        }
    }

    private static IEnumerable<(string Group, DateTime Time, double X, double Y)> Points(Sample sample) =>
        sample.Times.Select(
            (time, i) =>
                (
                    sample.Labels.Group,
                    time.Unit == TimeUnit.Row ? default : Period.Span(time).Start,
                    sample.X[i],
                    sample.Y[i]
                )
        );
}
