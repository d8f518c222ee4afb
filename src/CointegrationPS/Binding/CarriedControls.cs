using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Binding;

/// <summary>
/// An observation carries each control as a property of that name, so that Export-Csv keeps it. Type names say which
/// properties those are, because they also come through a job or Clixml.
/// </summary>
internal static class CarriedControls
{
    private const string View = "CointegrationPS.Data.ObservationWithControls";
    private const string Marker = "CointegrationPS.Control#";

    private static readonly HashSet<string> Taken = new(
        typeof(Observation).GetProperties().Select(property => property.Name).Append(""),
        StringComparer.OrdinalIgnoreCase
    );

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
            carrier.TypeNames.Add(Marker + control.Name);
        }

        return carrier;
    }

    public static string[] NamesOf(PSObject item) =>
        [
            .. item
                .TypeNames.Select(name => name.Split(Marker, 2))
                .Where(parts => parts.Length == 2)
                .Select(parts => parts[1]),
        ];
}
