using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Panels;

/// <summary>Series on one calendar. They may start and end at different dates.</summary>
internal sealed class Panel
{
    private Panel(Sample[] members, TimePoint[] dates) => (Members, Dates) = (members, dates);

    /// <summary>Each knows its places among the dates.</summary>
    public Sample[] Members { get; }

    public TimePoint[] Dates { get; }

    /// <summary>The calendar is that of most series; one that has another is left out, with the reason.</summary>
    public static Panel Of(IReadOnlyList<Sample> series, Action<Sample, string> leaveOut)
    {
        static (TimeUnit, double, string) Kind(Sample sample) =>
            (sample.TimeAt(0).Unit, Math.Round(sample.Calendar.Step.Count, 1), sample.Calendar.Step.Unit);
        Sample longest = series.GroupBy(Kind).MaxBy(kind => kind.Count())!.MaxBy(sample => sample.Length)!;
        SortedDictionary<double, TimePoint> dates = [];
        List<(Sample Sample, double[] Periods)> aligned = [];
        foreach (Sample sample in series)
        {
            double[] periods =
                Kind(sample) == Kind(longest) ? Array.ConvertAll(sample.Times, longest.Calendar.PeriodOf) : [];
            if (periods.Length == 0 || Vectors.Differences(periods).Contains(0))
            {
                leaveOut(sample, "Its times are of another kind or frequency than those of the other series.");
                continue;
            }

            aligned.Add((sample, periods));
            for (int row = 0; row < periods.Length; row++)
            {
                dates.TryAdd(periods[row], sample.Times[row]);
            }
        }

        double[] all = [.. dates.Keys];
        Sample Placed((Sample Sample, double[] Periods) entry) =>
            new(entry.Sample.X, entry.Sample.Y, entry.Sample.Labels, entry.Sample.Times)
            {
                Controls = entry.Sample.Controls,
                Shared = new(Array.ConvertAll(entry.Periods, period => Array.BinarySearch(all, period)), all.Length),
            };
        return new Panel([.. aligned.Select(Placed)], [.. dates.Values]);
    }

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

        double level = 0;
        return [.. sums.Zip(counts, (sum, count) => level += sum / Math.Max(1, count))];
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
