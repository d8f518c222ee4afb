using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Binding;

/// <summary>
/// Everything piped into a cmdlet. The module's own observations keep their names, times and notes and skip all
/// parsing; anything else is read as a table, exactly like a file.
/// </summary>
internal sealed class PipedInput(ColumnChoice choice, bool asTable = false)
{
    private readonly List<PSObject> _observations = [];
    private readonly PipedLists _lists = new();

    /// <summary>Of rows that once were observations, the first of each group.</summary>
    private readonly Dictionary<string, PSObject> _named = [];
    private PipedRows? _rows;
    private string[]? _carried;
    private bool _hasNames;
    private bool? _native;

    public bool IsEmpty => _observations.Count == 0 && _lists.IsEmpty && _rows is not { IsEmpty: false };

    private ReadOptions Options => choice.Options;

    /// <summary>Those that the user names, or else those that the observations carry.</summary>
    private string[] ControlNames =>
        !choice.TakesControls ? []
        : Options.ControlColumns.Length > 0 ? Options.ControlColumns
        : [.. (_carried ?? []).Except(Options.Names, StringComparer.OrdinalIgnoreCase)];

    /// <summary>For the rows that were piped, with the controls that they carry.</summary>
    public ReadOptions OfRows =>
        Options with
        {
            ControlColumns = Array.ConvertAll(ControlNames, PropertyOf),
            NeedsY = asTable ? null : choice.NeedsY,
            // Former observations have passed the import already.
            AsWritten = Options.AsWritten || _hasNames,
            MissingValues = _hasNames && Options.MissingValues is [] ? ["NA"] : Options.MissingValues,
        };

    private PipedRows Rows => _rows ??= new(OfRows);

    public void Add(PSObject? item)
    {
        if (PipedLists.Accepts(item))
        {
            _lists.Add(item!);
            return;
        }

        AddListedValues();
        if (_carried is null && item is not null)
        {
            _carried = CarriedColumns.ControlsOf(item);

            // Add-Member can put another value in front of an observation's own.
            bool IsOwn(string name) =>
                item.BaseObject is not Observation || item.Properties[name].MemberType == PSMemberTypes.Property;
            _hasNames = CarriedColumns.OfNames.All(Arguments.NamesOf(item).Contains) && IsOwn("X") && IsOwn("Y");
        }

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
        if (_hasNames && item is not null)
        {
            _named.TryAdd($"{Arguments.ValueOf(item, nameof(Observation.Group))}", item);
        }
    }

    public SeriesSource[] Read() =>
        _native == true && _lists.IsEmpty
            ?
            [
                .. _observations
                    .GroupBy(item => PointOf(item).Group)
                    .SelectMany(group => choice.Sources(PointOf(group.First()).Sample, one => Gather([.. group], one))),
            ]
            : Completed(SeriesImport.FromTable(ToTable(), OfRows)).Sources;

    public Table ToTable()
    {
        if (_observations.Count == 0 && _rows is not { IsEmpty: false } && _lists.AreRows)
        {
            return _lists.ToTable(Options.MissingValues);
        }

        AddListedValues();
        return Rows.IsEmpty
            ? throw new CointegrationException(
                ErrorId.NoData,
                $"There are no data. Pipe objects in, or give -X{(choice.NeedsY ? " and -Y" : "")}."
            )
            : Rows.ToTable(NamesOf);
    }

    /// <summary>Gives back what the rows said of themselves.</summary>
    public FoundSeries Completed(FoundSeries found) => found.Each(source => source.Then(Completed));

    /// <summary>What all former observations call their X, or their Y.</summary>
    private string[] NamesOf(string property) =>
        property is "X" or "Y"
        && _named.Values.Select(row => $"{Arguments.ValueOf(row, $"{property}Name")}").Distinct().ToArray()
            is [_] shared
            ? shared
            : [];

    private RawSeries Completed(RawSeries series)
    {
        series = series with { Labels = choice.WithoutControls(series.Labels, _carried ?? []) };
        return _hasNames
            ? CarriedColumns.Named(series, _named.GetValueOrDefault($"{series.Labels.Group}", _named.Values.First()))
            : series;
    }

    private bool IsCarried(string name) => _carried?.Contains(name, StringComparer.OrdinalIgnoreCase) == true;

    private string PropertyOf(string control) => IsCarried(control) ? CarriedColumns.PropertyOf(control) : control;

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

    private bool UsesOwnColumns(PSObject first) =>
        !asTable
        && choice.IsWithin(PointOf(first).Sample)
        && Options is { TimeColumns: [] or ["Time" or "time"], GroupColumns: [] or ["Group" or "group"] }
        && Options is { MissingValues: [], NewestFirst: false }
        && first.Properties.All(property =>
            property.MemberType == PSMemberTypes.Property || _carried!.Any(name => PropertyOf(name) == property.Name)
        );

    private RawSeries Gather(PSObject[] items, ColumnChoice one)
    {
        Observation[] points = Array.ConvertAll(items, PointOf);
        Sample[] samples = [.. points.Select(point => point.Sample).Distinct()];
        if (samples.DistinctBy(sample => sample.TimeAt(0).Unit).Count() > 1)
        {
            throw new CointegrationException(
                ErrorId.InvalidTime,
                "The observations come from series with different kinds of time, such as years and dates; "
                    + "pipe in one kind."
            );
        }

        if (
            choice is { TakesControls: true, Options.ControlColumns: [] }
            && samples.Any(sample =>
                !sample.Controls.Select(control => control.Name).ToHashSet().SetEquals(ControlNames)
            )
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
        Control[] own = samples[0].Columns();
        return one.From(
            [
                own[0] with
                {
                    Values = Array.ConvertAll(points, point => point.X),
                },
                own[1] with
                {
                    Values = samples.Any(sample => sample.Y is [])
                        ? []
                        : Array.ConvertAll(points, point => point.Y!.Value),
                },
                .. own[2..]
                    .Select(control =>
                        control with
                        {
                            Values = Array.ConvertAll(items, item =>
                                ValueOf(item, CarriedColumns.PropertyOf(control.Name))
                            ),
                        }
                    ),
            ],
            Array.ConvertAll(points, point => point.Sample.TimeAt(point.Index)),
            samples[0].Labels with
            {
                Notes = [.. samples.SelectMany(sample => NotesOn(sample, points))],
            }
        );
    }
}
