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
    private readonly Dictionary<string, List<Func<Sample>>> _byName = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether anything was piped, though it may have held no series.</summary>
    public bool WasDelivered { get; set; }

    public IReadOnlyCollection<string> Names => _byName.Keys;

    /// <summary>The screened pairs that brought their screen's series along.</summary>
    public List<(string X, string Y)> Pairs { get; } = [];

    /// <summary>Of hundreds of columns only those that are watched are read.</summary>
    public void Add(string name, Func<Sample> read) =>
        (_byName[name] = _byName.GetValueOrDefault(name) ?? []).Add(read);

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
        (string xName, string yName) = watched.Names();
        if (!watched.IsPair || !_byName.ContainsKey(xName) || !_byName.ContainsKey(yName))
        {
            return null;
        }

        (Sample ofX, Sample ofY) = (Joined(xName), Joined(yName));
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

    /// <summary>A series may come several times, as in each of its pairs, but only with the same values.</summary>
    private Sample Joined(string name)
    {
        Sample[] copies = [.. _byName[name].Select(read => read())];
        if (copies is [Sample only])
        {
            return only;
        }

        SortedDictionary<double, (TimePoint Time, double Value)> points = [];
        foreach ((TimePoint time, double value) in copies.SelectMany(copy => copy.Times.Zip(copy.X)))
        {
            if (!points.TryAdd(time.Key, (time, value)) && points[time.Key].Value != value)
            {
                throw new CointegrationException(
                    ErrorId.DuplicateTime,
                    $"The data have two different series called {Quote(name)}: they differ at {time}. Pipe in one."
                );
            }
        }

        return new(
            [.. points.Values.Select(point => point.Value)],
            [],
            copies[0].Labels,
            [.. points.Values.Select(point => point.Time)]
        );
    }
}
