using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Screening;

namespace CointegrationPS.Binding;

/// <summary>
/// What is piped to a monitor of screened pairs, which knows the names of its series: a screen, imported points, or the
/// rows of a wide or a long table.
/// </summary>
internal sealed class PipedSingles(ReadOptions options)
{
    private readonly PipedResults _points = new();
    private readonly PipedRelations _results = new();
    private readonly PipedRows _rows = new(options, needsY: false) { KeepsAll = true };

    public bool IsEmpty { get; private set; } = true;

    public void Add(PSObject? input)
    {
        IEnumerable<object?> items = input?.BaseObject is System.Collections.IList ? Arguments.Items(input) : [input];
        foreach (PSObject item in items.OfType<object>().Select(PSObject.AsPSObject))
        {
            IsEmpty = false;
            if (item.BaseObject is Observation)
            {
                _points.Add(item);
            }
            else if (!_results.TryAdd(item))
            {
                _rows.Add(item);
            }
        }
    }

    public void AddTo(SingleSeries singles, Work work)
    {
        IEnumerable<Sample> ofResults = _results
            .All.Select(result => (result as RelatedPair)?.Screened ?? [result.ToRelation().Data])
            .Distinct()
            .SelectMany(series => series);
        foreach (Sample sample in _points.Read().Cast<Sample>().Concat(ofResults))
        {
            singles.Add(sample);
        }

        if (_rows.IsEmpty)
        {
            return;
        }

        Table table = _rows.ToTable();
        table.Work = work;
        string[] columns = options.XColumn is null ? [] : [options.XColumn];
        foreach (
            SeriesSource source in EverySeries.Of(
                table,
                new TableSeries(table, options),
                columns,
                ScreenedSeries.RequireFewEnough
            )
        )
        {
            singles.Add(source.Group!, () => SeriesCleaner.Clean(SeriesCleaner.OnOwnCalendar(source.Read()), options));
        }
    }
}
