using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>
/// Places rows on the calendar of a monitor's history, so that a period is one row however it is stamped.
/// </summary>
internal sealed class DeliveredTimes(Sample history, bool inUtc, int horizon, HashSet<TimePoint> held)
{
    private const double YearsOfATypo = 25;

    /// <summary>Fewer rows may be scattered corrections that are evenly spaced by chance.</summary>
    private const int FewestForFrequency = 8;

    private readonly HashSet<TimePoint> _ofHistory = [.. history.Times];
    private readonly List<TimePoint> _leftOut = [];

    /// <summary>A new row that leaps past it is misdated. It allows for any time zone.</summary>
    private readonly double _tomorrow = TimePoint.FromDate(DateTime.UtcNow.AddDays(2)).Coordinate;

    /// <summary>The times of rows that are none of the calendar's, or lie absurdly far ahead.</summary>
    public IReadOnlyList<TimePoint> LeftOut => _leftOut;

    private Calendar Calendar => history.Calendar;

    public double Of(TimePoint time) => Calendar.PeriodOf(time);

    /// <summary>The rows with the history's kind of stamp, one for each period.</summary>
    public Row[] Align(Row[] delivered)
    {
        if (delivered[0].Time.Unit != history.TimeAt(0).Unit)
        {
            throw Mismatch.Of(
                $"The monitor has times such as {history.TimeAt(0)}, and the data such as {delivered[0].Time}."
            );
        }

        Row[] read = Array.ConvertAll(delivered, row => row with { Time = row.Time.Read(inUtc) });
        RequireOwnFrequency(read);
        return
        [
            .. read.Select(Stamped)
                .OfType<Row>()
                .DistinctBy(row => _ofHistory.Contains(row.Time) ? (row.Time.Key, 0) : (Of(row.Time), 1)),
        ];
    }

    /// <summary>The rows after the history, one for each period, up to any that cannot belong to the series.</summary>
    public Row[] Plausible(IEnumerable<Row> watched)
    {
        List<Row> kept = [];
        TimePoint latest = history.Times[^1];
        foreach (
            Row row in watched
                .Where(row => Of(row.Time) > Of(history.Times[^1]))
                .DistinctBy(row => Of(row.Time))
                .OrderBy(row => row.Time.Key)
        )
        {
            if (IsAbsurd(latest, row.Time))
            {
                _leftOut.Add(row.Time);
                continue;
            }

            kept.Add(row);
            latest = row.Time;
        }

        return [.. kept];
    }

    public Row OnCycle(Row row) =>
        Calendar is MonthCalendar months ? row with { Time = months.OnCycle(row.Time) } : row;

    private bool IsAbsurd(TimePoint latest, TimePoint time) =>
        Calendar.Advance(latest, time) > (history.Positions[^1] + horizon) * (time.Unit == TimeUnit.Date ? 2 : 10)
        || (
            Calendar.Step.Unit != "points"
            && (
                time.Coordinate > Math.Max(latest.Coordinate, _tomorrow) + YearsOfATypo
                || (
                    !held.Contains(time)
                    && latest.Coordinate <= _tomorrow
                    && time.Coordinate > _tomorrow
                    && Calendar.Advance(latest, time) > 1
                )
            )
        );

    private Row? Stamped(Row row)
    {
        TimePoint? stamp = _ofHistory.Contains(row.Time) ? row.Time : Calendar.Stamp(row.Time);
        if (stamp is null)
        {
            _leftOut.Add(row.Time);
        }

        return stamp is TimePoint time ? row with { Time = history.AsOwn(time) } : null;
    }

    /// <summary>
    /// A download may end in a second, provisional row of its last period. Any other repeat is a finer frequency.
    /// </summary>
    private void RequireOwnFrequency(Row[] rows)
    {
        int repeat = Enumerable
            .Range(1, Math.Max(0, rows.Length - 2))
            .FirstOrDefault(row =>
                Of(rows[row].Time) == Of(rows[row - 1].Time) && !_ofHistory.Contains(rows[row].Time)
            );
        if (repeat > 0)
        {
            throw Mismatch.Of(
                $"The monitor's points are {Calendar.Step.Unit}, and the data are finer "
                    + $"({rows[repeat - 1].Time}, {rows[repeat].Time}). -Frequency and -Aggregate convert them on "
                    + "import."
            );
        }

        Calendar? own = rows.Length < FewestForFrequency ? null : Calendar.Of(Array.ConvertAll(rows, row => row.Time));
        if (own?.UsualStep > Calendar.UsualStep && own.Step.Unit != "points" && !own.Matches(Calendar))
        {
            throw Mismatch.Of(
                $"The monitor's points are {Calendar.Step.Unit}, and the data are coarser "
                    + $"({rows[0].Time}, {rows[1].Time}). Read them as at calibration."
            );
        }
    }
}
