using CointegrationPS.Data;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>One time with its values of x, y and the controls.</summary>
internal sealed record Row(TimePoint Time, double[] Values)
{
    public static Row[] Of(TimePoint[] times, Control[] columns) =>
        [.. times.Select((time, row) => new Row(time, Array.ConvertAll(columns, column => column.Values[row])))];
}
