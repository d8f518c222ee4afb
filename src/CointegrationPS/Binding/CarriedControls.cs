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
            if (control.Name.Length == 0 || carrier.Properties[control.Name] is not null)
            {
                throw new CointegrationException(
                    ErrorId.AmbiguousColumn,
                    $"A control cannot be called {Quote(control.Name)}: "
                        + "observations have that property already. Rename its column."
                );
            }

            carrier.Properties.Add(new PSNoteProperty(control.Name, control.Values[point.Index]));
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
