using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Binding;

/// <summary>
/// An observation carries each control as a property of that name, and the names of all its columns. So it is the same
/// series after Select-Object *, CSV, JSON, Clixml or a job.
/// </summary>
internal static class CarriedColumns
{
    private const string View = "CointegrationPS.Data.ObservationWithControls";

    /// <summary>Version 1 named the controls in type names, which its Clixml files still have.</summary>
    private const string Marker = "CointegrationPS.Control#";

    private static readonly HashSet<string> Taken = new(
        typeof(Observation).GetProperties().Select(property => property.Name).Append(""),
        StringComparer.OrdinalIgnoreCase
    );

    public static string[] OfNames { get; } =
    [nameof(Observation.XName), nameof(Observation.YName), nameof(Observation.ControlNames)];

    /// <summary>Income is often called y, which an observation has already.</summary>
    public static string PropertyOf(string control) =>
        Taken.Contains(control) ? $"Control {control}".TrimEnd() : control;

    public static object Attach(Observation point)
    {
        if (point.Sample.Controls.Length == 0)
        {
            return point;
        }

        PSObject carrier = new(point);
        carrier.TypeNames.Insert(0, View);
        foreach (Control control in point.Sample.Controls)
        {
            string property = PropertyOf(control.Name);
            if (carrier.Properties[property] is not null)
            {
                throw new CointegrationException(
                    ErrorId.AmbiguousColumn,
                    $"Two controls would be the property {Quote(property)} of an observation. Rename the column of one."
                );
            }

            carrier.Properties.Add(new PSNoteProperty(property, control.Values[point.Index]));
        }

        return carrier;
    }

    /// <summary>The controls that a row lists and still has.</summary>
    public static string[] ControlsOf(PSObject row) =>
        [
            .. Listed(Arguments.NamesOf(row), Arguments.ValueOf(row, nameof(Observation.ControlNames)))
                .Select(ControlIn),
            .. row.TypeNames.SelectMany(name => name.Split(Marker, 2).Skip(1)),
        ];

    /// <summary>The columns of the controls, if the file was exported from observations.</summary>
    public static string[] ControlsOf(Table file) =>
        file.RowCount > 0 && OfNames.All(file.Names.Contains)
            ? [.. Listed(file.Names, file[file.Find(nameof(Observation.ControlNames))][0])]
            : [];

    /// <summary>Gives a series that was read from former observations the names that one of them has.</summary>
    public static RawSeries Named(RawSeries series, PSObject row)
    {
        string NameOf(string property) =>
            property is "X" or "Y" && Arguments.ValueOf(row, $"{property}Name") is string { Length: > 0 } name
                ? name
                : ControlIn(property);
        (string x, string y) = (NameOf(series.Labels.XName), NameOf(series.Labels.YName));
        return series with
        {
            Labels = series.Labels with
            {
                XName = x,
                YName = y,
                XIsLogged = Control.NamesLogarithm(x),
                YIsLogged = series.Y is not null && Control.NamesLogarithm(y),
            },
            Controls = Array.ConvertAll(series.Controls, control => new Control(NameOf(control.Name), control.Values)
            {
                IsLogged = Control.NamesLogarithm(NameOf(control.Name)),
            }),
        };
    }

    /// <summary>The list is not split, since a name may hold "; ".</summary>
    private static IEnumerable<string> Listed(IEnumerable<string> properties, object? list) =>
        properties.Where(property =>
            !Taken.Contains(property) && $"; {list}; ".Contains($"; {ControlIn(property)}; ", StringComparison.Ordinal)
        );

    private static string ControlIn(string property) =>
        property.Split(' ', 2) is ["Control", string name] && Taken.Contains(name) ? name : property;
}
