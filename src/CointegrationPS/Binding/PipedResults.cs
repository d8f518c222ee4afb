using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Import.Series;
using CointegrationPS.Saving;

namespace CointegrationPS.Binding;

/// <summary>
/// The results piped into an exporter: live ones, saved ones, and observations, which become their series.
/// </summary>
internal sealed class PipedResults
{
    private readonly List<object> _items = [];
    private readonly ResultReader _reader = new();
    private readonly PipedInput _withY = new(new(new ReadOptions(), NeedsY: true, TakesControls: false));
    private readonly PipedInput _withoutY = new(new(new ReadOptions(), NeedsY: false, TakesControls: false));

    public void Add(object? input)
    {
        foreach (PSObject item in Arguments.Objects(input))
        {
            if (item.TypeNames.Any(name => name.EndsWith(typeof(Observation).FullName!, StringComparison.Ordinal)))
            {
                (item.Properties[nameof(Observation.Y)]?.Value is null ? _withoutY : _withY).Add(item);
            }
            else if (SavedResults.Revive(item, _reader) is object result)
            {
                _items.Add(result);
            }
        }
    }

    public object[] Read() =>
        [
            .. _items,
            .. new[] { _withY, _withoutY }
                .Where(points => !points.IsEmpty)
                .SelectMany(points => points.Read())
                .Select(source => SeriesCleaner.Clean(source.Read(), new ReadOptions())),
        ];
}
