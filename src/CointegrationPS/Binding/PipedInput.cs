using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Binding;

/// <summary>
/// Everything piped into a cmdlet. The module's own observations keep their names, times and notes and skip all
/// parsing; anything else is read as a table, exactly like a file.
/// </summary>
internal sealed class PipedInput(ReadOptions options, bool needsY)
{
    private readonly List<Observation> _observations = [];
    private readonly PipedRows _rows = new(options, needsY);
    private bool? _native;

    public void Add(PSObject? item)
    {
        _native ??= item?.BaseObject is Observation && UsesOwnColumns(item);
        if (_native == true && item?.BaseObject is Observation observation)
        {
            _observations.Add(observation);
            return;
        }

        _native = false;
        _observations.ForEach(earlier => _rows.Add(PSObject.AsPSObject(earlier)));
        _observations.Clear();
        _rows.Add(item);
    }

    public SeriesSource[] Read() =>
        _native == true
            ?
            [
                .. _observations
                    .GroupBy(observation => observation.Group)
                    .Select(group => new SeriesSource(group.Key, () => Gather([.. group]))),
            ]
        : !_rows.IsEmpty ? _rows.Read()
        : throw new CointegrationException(
            ErrorId.NoData,
            needsY
                ? "There are no data. Pipe objects in, or give -X and -Y."
                : "There are no data. Pipe objects in, or give -X."
        );

    /// <summary>Add-Member can put another value in front of an observation's own.</summary>
    private bool UsesOwnColumns(PSObject first)
    {
        static bool IsDefault(string name, params string?[] given) =>
            given.Length <= 1 && given.All(other => other?.Equals(name, StringComparison.OrdinalIgnoreCase) ?? true);
        return IsDefault("X", options.XColumn)
            && IsDefault("Y", options.YColumn)
            && IsDefault("Time", options.TimeColumns)
            && IsDefault("Group", options.GroupColumns)
            && first.Properties.All(property => property.MemberType == PSMemberTypes.Property);
    }

    private RawSeries Gather(Observation[] points)
    {
        Sample[] samples = [.. points.Select(point => point.Sample).Distinct()];
        if (needsY && samples.Any(sample => sample.Y.Length == 0))
        {
            throw new CointegrationException(
                ErrorId.ColumnNotFound,
                $"Only one series ({Quote(samples[0].Labels.XName)}) was "
                    + "imported, and y is needed too. Import with -YColumn or -YPath."
            );
        }

        if (samples.DistinctBy(sample => sample.TimeAt(0).Unit).Count() > 1)
        {
            throw new CointegrationException(
                ErrorId.InvalidTime,
                "The observations come from series with different kinds of time, such as years and dates; "
                    + "pipe in one kind."
            );
        }

        return new RawSeries(
            samples[0].Labels with
            {
                Notes = [.. samples.SelectMany(sample => sample.Labels.Notes)],
            },
            Array.ConvertAll(points, point => point.Sample.TimeAt(point.Index)),
            Array.ConvertAll(points, point => point.X),
            needsY ? Array.ConvertAll(points, point => point.Sample.Y[point.Index]) : null,
            i => $"row {i + 1} of the input"
        );
    }
}
