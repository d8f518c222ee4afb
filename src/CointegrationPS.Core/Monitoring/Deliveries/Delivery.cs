using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>
/// A download, whole or only its new rows, set against the points that a monitor holds: align it on the calendar, check
/// its basis, find the revisions, and merge.
/// </summary>
internal sealed class Delivery
{
    private readonly Sample _held;
    private readonly DeliveredTimes _times;
    private readonly bool _acceptsRevisions;
    private readonly List<TimePoint> _revised = [];
    private readonly List<TimePoint> _fresh = [];
    private readonly List<Row> _history;
    private readonly List<Row> _watched;
    private Basis[] _bases = [];

    public Delivery(WatchedSeries series, Sample? delivered, bool acceptsRevisions)
    {
        (_held, _acceptsRevisions) = (series.ToSample(), acceptsRevisions);
        _times = new DeliveredTimes(
            _held.Slice(..series.HistoryLength),
            series.StampsInUtc,
            series.Horizon ?? AlarmLevel.UsualSpan,
            [.. _held.Times]
        );
        Row[] rows = Row.Of(_held.Times, _held.Columns());
        (_history, _watched) = (
            [.. rows[..series.HistoryLength]],
            [.. _times.Plausible(rows[series.HistoryLength..].Select(_times.OnCycle))]
        );
        if (delivered is not null)
        {
            Take(_times.Align(Row.Of(delivered.Times, Mismatch.Matching(_held.Columns(), delivered.Columns()))));
        }

        Merged = ToSample([.. _history, .. _times.Plausible(_watched)]);
        NewTimes = [.. _fresh.Intersect(Merged.Times)];
    }

    public Sample Merged { get; }

    public int HistoryLength => _history.Count;

    /// <summary>
    /// Whether it reaches the latest point held. One that ends earlier may be old or cut, and only fills gaps.
    /// </summary>
    public bool IsCurrent { get; private set; }

    /// <summary>Whether values of the history were replaced or added, other than by a change of basis.</summary>
    public bool HistoryChanged => Revises && _revised.Any(time => time.Key <= _history[^1].Time.Key);

    public bool HasChanged =>
        NewTimes.Count > 0 || IsRebased || (Revises && RevisedRows > 0) || Merged.Length != _held.Length;

    public HashSet<TimePoint> NewTimes { get; }

    public int RevisedRows => _revised.Count;

    private bool Revises => _acceptsRevisions && IsCurrent;

    private bool IsRebased => _bases.Any(basis => basis != Basis.Same);

    public IEnumerable<string> Notes()
    {
        static string Listed(IEnumerable<TimePoint> times) => ShowList(times.Select(time => time.ToString()), 3);
        foreach ((Control column, Basis basis) in _held.Columns().Zip(_bases).Where(pair => pair.Second != Basis.Same))
        {
            yield return $"{basis.InWords(column)}. The monitor follows the new basis.";
        }

        if (RevisedRows > 0)
        {
            yield return $"The data were revised at {ShowCount(RevisedRows, "point")} ({Listed(_revised)}). "
                + (
                    !IsCurrent
                        ? "The delivery ends before the latest point held, so it may be old or cut, and the "
                            + "monitor keeps its own values."
                    : !_acceptsRevisions
                        ? "The monitor keeps the values that it saw first; -AcceptRevisions takes the new ones."
                    : HistoryChanged
                        ? "The new values were taken, and the monitor was calibrated again on its revised history."
                    : "The new values were taken."
                );
        }

        if (_times.LeftOut.Count > 0)
        {
            yield return $"Left out {ShowCount(_times.LeftOut.Count, "row")} ({Listed(_times.LeftOut)}) as "
                + $"provisional or misdated: the monitor's points are {Merged.Calendar.Step.Unit}, up to "
                + $"{Merged.Times[^1]}.";
        }
    }

    private void Take(Row[] delivered)
    {
        Func<Row, (List<Row> Rows, int Index)?> placeOf = Index();
        (Row Now, (List<Row> Rows, int Index)? Place)[] matched = [.. delivered.Select(row => (row, placeOf(row)))];
        (Row Held, Row Now)[] shared =
        [
            .. matched
                .Where(match => match.Place is not null)
                .Select(match => (match.Place!.Value.Rows[match.Place.Value.Index], match.Now)),
        ];
        Row[] unknown = [.. matched.Where(match => match.Place is null).Select(match => match.Now)];
        Row[] later = Array.FindAll(unknown, row => row.Time.Key > _history[^1].Time.Key);
        Row[] fresh = [.. _times.Plausible([.. _watched, .. later]).Intersect(later)];
        Row latest = _watched.LastOrDefault(_history[^1]);
        IsCurrent = IsUpToDate([
            .. shared.Select(pair => pair.Held).Concat(fresh).Select(row => row.Time).OrderBy(time => time.Key),
        ]);
        Swaps.Refuse(_held.Columns(), shared, latest, Array.Find(fresh, row => row.Time.Key > latest.Time.Key));
        Basis[] bases = Bases(shared, fresh);
        if (!IsCurrent && bases.Any(basis => basis != Basis.Same))
        {
            _revised.AddRange(shared.Select(pair => pair.Now.Time));
            return;
        }

        Rebase(bases);
        foreach ((Row now, (List<Row> Rows, int Index)? place) in matched)
        {
            // A download breaks off in its last line, which is the first point if the file runs backwards.
            bool mayBeCut = now == delivered[0] || now == delivered[^1];
            if (place is (List<Row> rows, int index) && Differs(rows[index], now, mayBeCut))
            {
                _revised.Add(now.Time);
                rows[index] = Revises ? rows[index] with { Values = now.Values } : rows[index];
            }
        }

        AddToHistory([.. unknown.Except(later).Where(row => row.Time.Key > _history[0].Time.Key)]);
        _watched.AddRange(fresh);
        _fresh.AddRange(fresh.Select(row => row.Time));
    }

    private bool IsUpToDate(TimePoint[] delivered)
    {
        TimePoint[] held = [.. _history.Concat(_watched).Select(row => row.Time)];
        TimePoint latest = held[StrayEnd.LastSolidRow(held, _held.Calendar)];
        return delivered.Contains(latest)
            || (delivered.Length > 0 && delivered[StrayEnd.LastSolidRow(delivered, _held.Calendar)].Key > latest.Key);
    }

    /// <summary>Finds the row held at the same time, or else in the same period.</summary>
    private Func<Row, (List<Row> Rows, int Index)?> Index()
    {
        (List<Row> Rows, int Index)[] places =
        [
            .. new[] { _history, _watched }.SelectMany(rows => rows.Select((_, index) => (rows, index))),
        ];
        ILookup<double, (List<Row> Rows, int Index)> byPeriod = places.ToLookup(place =>
            _times.Of(place.Rows[place.Index].Time)
        );
        return row =>
            byPeriod[_times.Of(row.Time)]
                .OrderBy(place => place.Rows[place.Index].Time != row.Time)
                .Cast<(List<Row>, int)?>()
                .FirstOrDefault();
    }

    private Basis[] Bases((Row Held, Row Now)[] shared, Row[] fresh)
    {
        Basis OfColumn(Control column, int j) =>
            Basis.Of(
                column,
                Array.ConvertAll(shared, pair => (pair.Held.Values[j], pair.Now.Values[j])),
                fresh.FirstOrDefault()?.Values[j],
                _acceptsRevisions,
                _held.TimeAt(0).Unit == TimeUnit.Row
            );
        return [.. _held.Columns().Select(OfColumn)];
    }

    private void Rebase(Basis[] bases)
    {
        _bases = bases;
        foreach (Row row in _history.Concat(_watched))
        {
            for (int j = 0; j < _bases.Length; j++)
            {
                row.Values[j] = _bases[j].Apply(row.Values[j]);
            }
        }
    }

    /// <summary>Prices on a new basis are rounded anew, which is no revision.</summary>
    private bool Differs(Row held, Row now, bool mayBeCut) =>
        Enumerable
            .Range(0, _bases.Length)
            .Any(j =>
                Math.Abs(held.Values[j] - now.Values[j])
                    > (_bases[j] == Basis.Same ? 1e-9 : 1e-3) * Math.Abs(held.Values[j])
                && !(mayBeCut && IsCut(held.Values[j], now.Values[j], _held.Columns()[j].IsLogged))
            );

    /// <summary>Whether the value is the first digits of the one held.</summary>
    private static bool IsCut(double held, double now, bool isLogged)
    {
        string Digits(double value) =>
            (isLogged ? Math.Exp(value) : value).ToString(
                "0.############",
                System.Globalization.CultureInfo.InvariantCulture
            );
        return Digits(held).StartsWith(Digits(now), StringComparison.Ordinal);
    }

    private void AddToHistory(Row[] rows)
    {
        _revised.AddRange(rows.Select(row => row.Time));
        _revised.Sort((a, b) => a.Key.CompareTo(b.Key));
        _history.AddRange(Revises ? rows : []);
        _history.Sort((a, b) => a.Time.Key.CompareTo(b.Time.Key));
    }

    private Sample ToSample(Row[] rows)
    {
        Control[] columns =
        [
            .. _held
                .Columns()
                .Select((column, j) => column with { Values = Array.ConvertAll(rows, row => row.Values[j]) }),
        ];
        TimePoint[] times = Array.ConvertAll(rows, row => row.Time);
        return new Sample(columns[0].Values, columns[1].Values, _held.Labels, times)
        {
            Controls = columns[2..],
            Calendar = Calendar.Of(times[..HistoryLength]),
        };
    }
}
