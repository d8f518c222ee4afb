using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>The times of a table's rows, in the one unit that holds for all of them.</summary>
internal sealed class TimeColumn
{
    private static readonly TimeUnit[] FinestFirst = [TimeUnit.Date, TimeUnit.Month, TimeUnit.Quarter, TimeUnit.Number];

    private readonly TimeCells _cells;
    private readonly TimePoint?[] _points;
    private readonly TimeUnit _unit;

    /// <summary>Whether the column has the same stretch of time at several frequencies.</summary>
    private readonly bool _isStacked;

    /// <summary>Several columns are a year with its quarter, month and day, or a date with its time of day.</summary>
    public TimeColumn(Table table, int[] columns, ReadOptions options)
    {
        _cells = TimeCells.Of(table, columns);
        _points = _cells.AreNumbers ? NumericTime.Read(_cells, options.Culture) : SpelledDates.Read(_cells, options);
        Dictionary<TimeUnit, int> counts = new(
            _points.Where(point => point.HasValue).CountBy(point => point!.Value.Unit)
        );
        TimeUnit[] units = Array.FindAll(FinestFirst, counts.ContainsKey);
        TimeUnit? asked = options.Frequency is SeriesFrequency frequency ? FrequencyConverter.UnitOf(frequency) : null;
        bool IsMarked(TimeUnit unit) => unit == TimeUnit.Number && AnnualRows.AreIn(table, columns);
        _isStacked = units.Length > 1 && units.Skip(1).All(unit => IsMarked(unit) || Summarises(unit, units[0]));
        _unit = _isStacked
            ? units.FirstOrDefault(unit => unit == asked, units[0])
            : counts.OrderByDescending(count => count.Value).FirstOrDefault().Key;
        if (_isStacked && (asked is null || units.Any(IsMarked)))
        {
            _cells.Notes.Add(
                $"{table.Source} has rows for {ShowList(units.Select(Frequency.Plural))}. "
                    + $"The {Frequency.Plural(_unit)} were read; -Frequency picks others."
            );
        }
    }

    public IReadOnlyList<string> Notes => _cells.Notes;

    public TimePoint this[int row] =>
        _points[row] is TimePoint point && point.Unit == _unit ? point : throw UnknownTimes.Refusal(_cells, row);

    /// <summary>A time that a parameter gives.</summary>
    public static TimePoint ParseOne(object? cell, string parameter, CultureInfo? culture)
    {
        Table table = new(
            "the parameters",
            [parameter],
            [
                [cell],
            ]
        )
        {
            IsOnlyValues = true,
        };
        TimePoint time = new TimeColumn(table, [0], new() { Culture = culture })[0];
        bool hasClock = cell is DateTime || Cell.TextOf(cell).Contains(':');
        return time with { IsInstant = time.Unit == TimeUnit.Date && hasClock };
    }

    /// <summary>Null where the row has no valid time.</summary>
    public double? KeyAt(int row) => _points[row]?.Key;

    public bool Uses(int column) => _cells.Columns.Contains(column);

    public bool MayRepeat(int row) => _points[row] is TimePoint point && ClockChange.MayRepeat(point);

    public bool IsOtherFrequency(int row) => _isStacked && _points[row] is TimePoint point && point.Unit != _unit;

    /// <summary>A stray year is a typing error, and years that only precede the quarters are of the series.</summary>
    private bool Summarises(TimeUnit coarse, TimeUnit fine)
    {
        TimePoint[] Of(TimeUnit unit) => [.. _points.OfType<TimePoint>().Where(point => point.Unit == unit)];
        (TimePoint first, TimePoint last) = (Of(fine).MinBy(point => point.Key), Of(fine).MaxBy(point => point.Key));
        return Of(fine).Length > 3
            && Of(coarse).Count(point => !Period.IsBefore(point, first) && !Period.IsAfter(point, last)) >= 2;
    }
}
