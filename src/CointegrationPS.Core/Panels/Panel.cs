using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Panels;

/// <summary>Series on one calendar. They may start and end at different dates.</summary>
internal sealed class Panel
{
    /// <summary>The series are of one frequency.</summary>
    public Panel(IReadOnlyList<Sample> series)
    {
        Grid grid = new(series);
        Dates = grid.Dates;
        Members = [.. series.Zip(grid.Places, (sample, places) => sample.On(new SharedDates(places, Dates.Length)))];
    }

    /// <summary>Each knows its places among the dates.</summary>
    public Sample[] Members { get; }

    public TimePoint[] Dates { get; }

    /// <summary>
    /// The mean over the series at each date. It is chained from mean steps, so that it does not jump when a series
    /// enters or leaves.
    /// </summary>
    public double[] Mean(Func<Sample, double[]> column)
    {
        (double[] sums, int[] counts) = (new double[Dates.Length], new int[Dates.Length]);
        foreach (Sample member in Members)
        {
            (double[] values, int[] places) = (column(member), member.Shared!.Places);
            for (int row = places[0] == 0 ? 0 : 1; row < values.Length; row++)
            {
                if (row == 0 || places[row] == places[row - 1] + 1)
                {
                    sums[places[row]] += values[row] - (row == 0 ? 0 : values[row - 1]);
                    counts[places[row]]++;
                }
            }
        }

        double[] levels = new double[Dates.Length + 1];
        Vectors.Accumulate([.. sums.Zip(counts, (sum, count) => sum / Math.Max(1, count))], levels);
        return levels[1..];
    }

    /// <summary>The mean series, which stands for the panel in a result.</summary>
    public Sample MeanSeries() =>
        new(
            Mean(member => member.X),
            Mean(member => member.Y),
            Members[0].Labels with
            {
                Group = null,
                Notes = [],
                DatedNotes = [],
            },
            Dates
        );
}
