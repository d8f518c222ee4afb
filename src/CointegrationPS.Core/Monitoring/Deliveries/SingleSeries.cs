using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Screening;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>
/// Delivered series by name, from which a monitor's screened pairs are put together: in the monitor's direction and
/// units, however they were read.
/// </summary>
internal sealed class SingleSeries
{
    private readonly Dictionary<string, Func<Sample>> _byName = new(StringComparer.OrdinalIgnoreCase);

    public bool IsEmpty => _byName.Count == 0;

    /// <summary>Of hundreds of columns only those that are watched are read.</summary>
    public void Add(string name, Func<Sample> read) => _byName.TryAdd(name, read);

    /// <summary>A lone x answers to its group; the columns of a wider series to their own names.</summary>
    public void Add(Sample sample)
    {
        if (sample is { Y: [], Labels.Group: string group })
        {
            Add(group, () => sample);
            return;
        }

        foreach (Control column in sample.Columns().Where(column => column.Values.Length > 0))
        {
            Add(column.OriginalName, () =>
                new(
                    column.Values,
                    [],
                    sample.Labels with
                    {
                        XName = column.Name,
                        XIsLogged = column.IsLogged,
                    },
                    sample.Times
                )
            );
        }
    }

    /// <summary>Null if the watched series is no pair, or one of its two was not delivered.</summary>
    public Sample? PairOf(WatchedSeries watched)
    {
        if (
            watched.AsPair() is not (string xName, string yName)
            || !_byName.TryGetValue(xName, out Func<Sample>? readX)
            || !_byName.TryGetValue(yName, out Func<Sample>? readY)
        )
        {
            return null;
        }

        (Sample ofX, Sample ofY) = (readX(), readY());
        (double[] x, double[] y, TimePoint[] times) = RelatedPair.OnCommonDates(ofX, ofY);

        // The screen may have left points out of the history, which are no revisions when they come again.
        TimePoint[] history = watched.Points.Times[..watched.HistoryLength];
        HashSet<TimePoint> held = [.. history];
        int[] rows =
        [
            .. Enumerable
                .Range(0, times.Length)
                .Where(row => times[row].Key > history[^1].Key || held.Contains(times[row])),
        ];
        double[] InUnitsHeld(Sample own, double[] values, string name, bool isLogged) =>
            Array.ConvertAll(rows, row => isLogged == own.Labels.XIsLogged ? values[row]
                : !isLogged ? Math.Exp(values[row])
                : values[row] > 0 ? Math.Log(values[row])
                : throw new CointegrationException(
                    ErrorId.NonPositiveLog,
                    $"{Quote(name)} is {Show(values[row], 10)} at {times[row]}, and the monitor watches "
                        + "its logarithm. Leave that row out."
                ));
        return rows.Length == 0
            ? null
            : new Sample(
                InUnitsHeld(ofX, x, xName, watched.Logged[0]),
                InUnitsHeld(ofY, y, yName, watched.Logged[1]),
                watched.ToSample().Labels with
                {
                    Notes = [.. ofX.Labels.Notes.Union(ofY.Labels.Notes)],
                },
                Array.ConvertAll(rows, row => times[row])
            );
    }
}
