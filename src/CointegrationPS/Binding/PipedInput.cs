using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Binding;

/// <summary>
/// Everything piped into a cmdlet. The module's own observations keep their names, times and notes and skip all
/// parsing; anything else is read as a table, exactly like a file.
/// </summary>
internal sealed class PipedInput(ReadOptions options, bool needsY, bool takesControls)
{
    private readonly List<PSObject> _observations = [];
    private readonly PipedLists _lists = new();
    private PipedRows? _rows;
    private string[]? _carried;
    private bool? _native;
    private bool _takesYForX;

    public bool IsEmpty => _observations.Count == 0 && _lists.IsEmpty && _rows is not { IsEmpty: false };

    /// <summary>Those that the user names, or else those that the observations carry.</summary>
    private string[] ControlNames =>
        !takesControls ? []
        : options.ControlColumns.Length > 0 ? options.ControlColumns
        : _carried ?? [];

    private PipedRows Rows =>
        _rows ??= new PipedRows(options with { ControlColumns = Array.ConvertAll(ControlNames, PropertyOf) }, needsY);

    public void Add(PSObject? item)
    {
        if (PipedLists.Accepts(item))
        {
            _lists.Add(item!);
            return;
        }

        AddListedValues();
        _carried ??= item is null ? null : CarriedControls.NamesOf(item);
        _native ??= item?.BaseObject is Observation && UsesOwnColumns(item);
        if (_native == true && item?.BaseObject is Observation)
        {
            _observations.Add(item);
            return;
        }

        _native = false;
        _observations.ForEach(earlier => Rows.Add(earlier));
        _observations.Clear();
        Rows.Add(item);
    }

    public SeriesSource[] Read()
    {
        if (_observations.Count == 0 && _rows is not { IsEmpty: false } && _lists.AreRows)
        {
            return _lists.Read(options with { ControlColumns = ControlNames }, needsY);
        }

        AddListedValues();
        SeriesSource[] sources =
            _native == true
                ?
                [
                    .. _observations
                        .GroupBy(item => PointOf(item).Group)
                        .Select(group => new SeriesSource(group.Key, () => Gather([.. group]))),
                ]
            : !Rows.IsEmpty ? Rows.Read()
            : throw new CointegrationException(
                ErrorId.NoData,
                $"There are no data. Pipe objects in, or give -X{(needsY ? " and -Y" : "")}."
            );
        string ignored = $"This cmdlet looks at y against x alone, without the controls ({ShowList(_carried ?? [])}).";
        return needsY && !takesControls && _carried is [_, ..]
            ? Array.ConvertAll(sources, source =>
                source.Relabelled(labels => labels with { Notes = [.. labels.Notes, ignored] })
            )
            : sources;
    }

    private bool IsCarried(string name) => _carried?.Contains(name, StringComparer.OrdinalIgnoreCase) == true;

    private string PropertyOf(string control) => IsCarried(control) ? CarriedControls.PropertyOf(control) : control;

    private static Observation PointOf(PSObject item) => (Observation)item.BaseObject;

    /// <summary>A window of an import gets only the notes that concern it.</summary>
    private static IEnumerable<string> NotesOn(Sample sample, Observation[] points)
    {
        if (sample.Labels.DatedNotes.Count == 0)
        {
            return sample.Labels.Notes;
        }

        int[] rows = [.. points.Where(point => point.Sample == sample).Select(point => point.Index)];
        return rows.Length == sample.Length
            ? sample.Labels.Notes
            : sample.Labels.Within(sample.TimeAt(rows.Min()), sample.TimeAt(rows.Max())).Notes;
    }

    private void AddListedValues()
    {
        foreach (object? value in _lists.IsEmpty ? [] : _lists.TakeValues())
        {
            Add(value is null ? null : PSObject.AsPSObject(value));
        }
    }

    /// <summary>Add-Member can put another value in front of an observation's own.</summary>
    private bool UsesOwnColumns(PSObject first)
    {
        static bool IsDefault(string name, params string?[] given) =>
            given.Length <= 1 && given.All(other => other?.Equals(name, StringComparison.OrdinalIgnoreCase) ?? true);

        Sample sample = PointOf(first).Sample;
        bool IsCalled(string name) => IsDefault(name, options.XColumn);
        _takesYForX =
            !needsY
            && sample.Y.Length > 0
            && !IsCalled("X")
            && (IsCalled("Y") || IsCalled(sample.Columns()[1].OriginalName));
        return (IsCalled("X") || _takesYForX || (!needsY && IsCalled(sample.Columns()[0].OriginalName)))
            && IsDefault("Y", options.YColumn)
            && IsDefault("Time", options.TimeColumns)
            && IsDefault("Group", options.GroupColumns)
            && ControlNames.All(IsCarried)
            && first.Properties.All(property =>
                property.MemberType == PSMemberTypes.Property
                || _carried!.Any(name => PropertyOf(name) == property.Name)
            );
    }

    private RawSeries Gather(PSObject[] items)
    {
        Observation[] points = Array.ConvertAll(items, PointOf);
        Sample[] samples = [.. points.Select(point => point.Sample).Distinct()];
        if (needsY && samples.Any(sample => sample.Y.Length == 0))
        {
            throw new CointegrationException(
                ErrorId.ColumnNotFound,
                $"Only one series ({Quote(samples[0].Labels.XName)}) was imported, and y is needed too. "
                    + "Import with -YColumn or -YPath."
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

        if (
            takesControls
            && options.ControlColumns.Length == 0
            && samples.Any(sample => sample.Controls.Length != ControlNames.Length)
        )
        {
            throw new CointegrationException(
                ErrorId.ColumnNotFound,
                "The observations come from series with different controls. "
                    + "Name those to use with -ControlColumn, or pipe each kind alone."
            );
        }

        // A script may have changed a control's property, so that is what counts.
        static double ValueOf(PSObject item, string name) =>
            Arguments.TryNumber(item.Properties[name]?.Value, out double value)
            && Math.Abs(value) <= Sample.LargestMagnitude
                ? value
                : double.NaN;
        SeriesLabels labels = samples[0].Labels;
        return new RawSeries(
            (
                _takesYForX ? labels with { XName = labels.YName, XIsLogged = labels.YIsLogged, LaterX = null } : labels
            ) with
            {
                Notes = [.. samples.SelectMany(sample => NotesOn(sample, points))],
            },
            Array.ConvertAll(points, point => point.Sample.TimeAt(point.Index)),
            Array.ConvertAll(points, point => _takesYForX ? point.Y ?? double.NaN : point.X),
            needsY ? Array.ConvertAll(points, point => point.Sample.Y[point.Index]) : null,
            i => $"row {i + 1} of the input"
        )
        {
            Controls = Array.ConvertAll(ControlNames, name => new Control(
                name,
                Array.ConvertAll(items, item => ValueOf(item, PropertyOf(name)))
            )
            {
                IsLogged = samples[0].Controls.Any(control => control.Name == name && control.IsLogged),
            }),
        };
    }
}
