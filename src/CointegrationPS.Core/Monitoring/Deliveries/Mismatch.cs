using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Monitoring.Deliveries;

internal static class Mismatch
{
    public static CointegrationException Of(string reason) =>
        new(
            ErrorId.StateMismatch,
            $"{reason} Give the data as they were at calibration, or calibrate anew with New-RelationMonitor -Force."
        );

    /// <summary>The delivered columns in the monitor's order. Logarithms show in the names.</summary>
    public static Control[] Matching(Control[] held, Control[] delivered)
    {
        static bool Same(Control a, Control b) => a.Name.Equals(b.Name, StringComparison.OrdinalIgnoreCase);
        static string Names(Control[] columns) => ShowList(columns.Select(column => Quote(column.Name)));
        Control[] ordered =
        [
            delivered[0],
            delivered[1],
            .. delivered[2..].OrderBy(control => Array.FindIndex(held, 2, other => Same(control, other))),
        ];
        return ordered.Length == held.Length && held.Zip(ordered, Same).All(same => same)
            ? ordered
            : throw Of($"The monitor watches {Names(held)}, and the data are {Names(delivered)}.");
    }
}
