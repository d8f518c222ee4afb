using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Screening;

namespace CointegrationPS.Binding;

/// <summary>
/// What is piped to a monitor of screened pairs, which knows the names of its series: a screen, imported points, files,
/// or the rows of a wide or a long table.
/// </summary>
internal sealed class PipedSingles(ReadOptions given)
{
    private readonly PipedResults _points = new();
    private readonly PipedRelations _relations = new();
    private readonly List<RelatedPair> _pairs = [];
    private readonly List<string> _files = [];

    public bool IsEmpty { get; private set; } = true;

    /// <summary>Series of one table have their own holidays, and the monitor names any gap.</summary>
    private ReadOptions Options { get; } =
        given with
        {
            Missing = given.Missing == MissingPolicy.Error ? MissingPolicy.Drop : given.Missing,
            LogX = false,
        };

    private PipedRows Rows => field ??= new(Options);

    /// <summary>False for a result with a model, which must be checked against the monitor's.</summary>
    public bool TryAdd(PSObject? input)
    {
        IEnumerable<object?> listed = input?.BaseObject is System.Collections.IList ? Arguments.Items(input) : [input];
        (PSObject Item, IHasRelation? Result)[] items =
        [
            .. listed.OfType<object>().Select(PSObject.AsPSObject).Select(item => (item, _relations.Find(item))),
        ];
        if (items.Any(entry => entry.Result is not (null or RelatedPair)))
        {
            return false;
        }

        IsEmpty &= items.Length == 0;
        Array.ForEach(items, entry => Add(entry.Item, entry.Result as RelatedPair));
        return true;
    }

    public void AddTo(SingleSeries singles, Work work)
    {
        singles.WasDelivered = !IsEmpty;
        singles.Pairs.AddRange(_pairs.Select(pair => (pair.XName, pair.YName)));
        IEnumerable<Sample> ofPairs = _pairs.Select(pair => pair.Screened).Distinct().SelectMany(series => series);
        foreach (Sample sample in _points.Read().Cast<Sample>().Concat(ofPairs))
        {
            singles.Add(sample);
        }

        Table[] ofRows = Rows.IsEmpty ? [] : [Rows.ToTable()];
        foreach (Table table in _files.Select(file => new FileFormat().Read(file, [], work)).Concat(ofRows))
        {
            table.Work = work;
            AddColumns(table, singles);
        }
    }

    private void Add(PSObject item, RelatedPair? pair)
    {
        if (item.BaseObject is Observation)
        {
            _points.Add(item);
        }
        else if (item.BaseObject is FileInfo file)
        {
            _files.Add(file.FullName);
        }
        else if (pair is not null)
        {
            _pairs.Add(pair);
        }
        else
        {
            Rows.Add(item);
        }
    }

    private void AddColumns(Table table, SingleSeries singles)
    {
        foreach (
            SeriesSource source in EverySeries.Of(
                new(table, Options),
                Options.XColumns,
                Options,
                ScreenedSeries.RequireFewEnough
            )
        )
        {
            singles.Add(source.Group!, () => SeriesCleaner.Clean(SeriesCleaner.OnOwnCalendar(source.Read()), Options));
        }
    }
}
