using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Panels;

/// <summary>Series of one frequency on one grid. They may start and end at different dates.</summary>
internal sealed class Panel(IReadOnlyList<Sample> series)
{
    private readonly Grid _grid = new(series);

    public Sample[] Members => _grid.Members;

    public TimePoint[] Dates => _grid.Dates;

    /// <summary>
    /// The mean at each date, over the series that have the column. It is chained from mean steps, so that it does not
    /// jump when a series enters or leaves. A step across dates that only others have is spread over them.
    /// </summary>
    public static double[] Mean(IEnumerable<(double[] Values, int[] Places)> columns, int dates)
    {
        (double[] sums, int[] counts) = (new double[dates], new int[dates]);
        foreach ((double[] values, int[] places) in columns)
        {
            for (int row = places[0] == 0 ? 0 : 1; row < values.Length; row++)
            {
                (double earlier, int earlierPlace) = row == 0 ? (0, -1) : (values[row - 1], places[row - 1]);
                for (int place = earlierPlace + 1; place <= places[row]; place++)
                {
                    sums[place] += (values[row] - earlier) / (places[row] - earlierPlace);
                    counts[place]++;
                }
            }
        }

        double[] levels = new double[dates + 1];
        Vectors.Accumulate([.. sums.Zip(counts, (sum, count) => sum / Math.Max(1, count))], levels);
        return levels[1..];
    }

    /// <summary>The column of a control, which a series may lack.</summary>
    public static Func<Sample, double[]?> Control(string name) =>
        member => Array.Find(member.Controls, control => control.Name == name)?.Values;

    public double[] Mean(Func<Sample, double[]?> column) => Mean(Having(column), Dates.Length);

    /// <summary>
    /// Whether series have the same value at every date that they share, as they do of a world price.
    /// </summary>
    public bool IsShared(Func<Sample, double[]?> column)
    {
        IGrouping<int, double>[] byDate =
        [
            .. Having(column)
                .SelectMany(own => own.Places.Zip(own.Values))
                .GroupBy(point => point.First, point => point.Second),
        ];
        return byDate.Any(date => date.Count() > 1) && byDate.All(date => date.Min() == date.Max());
    }

    /// <summary>The mean series, which stands for the panel in a result.</summary>
    public Sample MeanSeries() =>
        new(
            Mean(member => member.X),
            Mean(member => member.Y),
            Members[0].Labels with
            {
                Group = null,
                XName = SharedName(0, "x"),
                YName = SharedName(1, "y"),
                Notes = [],
                DatedNotes = [],
            },
            Dates
        )
        {
            Controls =
            [
                .. Members
                    .SelectMany(member => member.Controls)
                    .DistinctBy(control => control.Name)
                    .Select(control => control with { Values = Mean(Control(control.Name)) }),
            ],
        };

    /// <summary>Where each series has its own column, as in a wide table, none of their names stands for all.</summary>
    private string SharedName(int column, string general) =>
        Members.Select(member => member.Columns()[column].Name).Distinct().ToArray() is [string only]
            ? only
            : Members[0].Columns()[column].GeneralName(general);

    private IEnumerable<(double[] Values, int[] Places)> Having(Func<Sample, double[]?> column) =>
        Members.Select(member => (Values: column(member)!, member.Shared!.Places)).Where(own => own.Values is not null);
}
